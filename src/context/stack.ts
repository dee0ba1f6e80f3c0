/** The elements that are open. Closing one closes those inside it, and never needs a search. */
export class Stack {
  readonly names: string[] = []
  private readonly counts = new Map<string, number>()

  get top(): string {
    return this.names.at(-1) ?? ''
  }

  has(name: string): boolean {
    return Boolean(this.counts.get(name))
  }

  push(name: string): void {
    this.names.push(name)
    this.counts.set(name, (this.counts.get(name) ?? 0) + 1)
  }

  pop(): string {
    const name = this.names.pop()!
    this.counts.set(name, this.counts.get(name)! - 1)
    return name
  }

  /** Gives whether there was such an element. */
  close(name: string): boolean {
    if (!this.has(name)) return false
    while (this.pop() !== name);
    return true
  }
}

/** The elements that have no content, and so no closing tag. */
export const voidElements: ReadonlySet<string> = new Set(
  'area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr'.split(' ')
)
