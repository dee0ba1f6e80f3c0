import type {Position} from 'unist'
import {isLogic, type Placeholder} from '../../transforms/safeguard/placeholders.js'

export type Refuse = (why: string, position: Position | undefined) => void

const pattern = /(mc\d{10}mc)/
/** Code that does more than print a value, in one of the targets. */
const statement = /\{%|#\{?(?:set|if|else|elseif|end|foreach|break|macro|define)\b/

/** The commands of a mail, as they are found in pieces of its text by their placeholders. */
export class Commands {
  private readonly byText: ReadonlyMap<string, Placeholder>
  /** For each command outside running text, what it stands in. */
  private readonly surroundings = new Map<Placeholder, string>()

  constructor(
    private readonly all: readonly Placeholder[],
    readonly refuse: Refuse
  ) {
    this.byText = new Map(all.map((command) => [command.text, command]))
  }

  split(text: string): Array<string | Placeholder> {
    if (!text.includes('mc')) return [text]
    const pieces: Array<string | Placeholder> = []
    let from = 0
    const search = new RegExp(pattern, 'g')
    for (let match; (match = search.exec(text));) {
      const command = this.byText.get(match[0])
      if (command) {
        pieces.push(text.slice(from, match.index), command)
        from = search.lastIndex
      } else search.lastIndex = match.index + 1
    }
    return [...pieces, text.slice(from)]
  }

  in(text: string): Placeholder[] {
    return this.split(text).filter((piece) => typeof piece !== 'string')
  }

  without(text: string): string {
    return this.replace(text, () => '')
  }

  withoutLogic(text: string): string {
    return this.replace(text, (command) => (isLogic(command.node) ? '' : command.text))
  }

  /** What a text has whichever branches are taken. */
  outsideBlocks(text: string): string {
    let outside = ''
    let depth = 0
    for (const piece of this.split(text)) {
      if (typeof piece === 'string') outside += depth === 0 ? piece : ''
      else depth += piece.part === 'opener' ? 1 : piece.part === 'closer' ? -1 : 0
    }
    return outside
  }

  /** The blocks that a text opens and does not close. */
  openIn(text: string): Placeholder[] {
    const open: Placeholder[] = []
    for (const command of this.in(text)) {
      if (command.part === 'opener') open.push(command)
      else if (command.part === 'closer') open.pop()
    }
    return open
  }

  /** Whether a text starts in the first branch of one `if`, and ends in that of another with the same condition. */
  bridgesOneCondition(text: string): boolean {
    const found = this.in(text)
    const [second, more] = this.openIn(text)
    if (second?.node.type !== 'if' || more || found.some(({node}) => node.type === 'setvar')) return false
    const first = this.openIn(
      this.all
        .slice(0, this.all.indexOf(found[0]!))
        .map(({text}) => text)
        .join('')
    ).at(-1)
    if (first?.source !== second.source) return false
    const rest = text.slice(text.indexOf(second.text) + second.text.length)
    const skipped = this.all.slice(this.all.indexOf(first) + 1, this.all.indexOf(found[0]!))
    return (
      this.isMovable(skipped.map(({text}) => text).join('')) &&
      this.isWhole(rest) &&
      this.isWhole(first.text + text.slice(0, text.indexOf(second.text)))
    )
  }

  /** Two texts with the same source give the same for all data. */
  sourceOf(text: string): string {
    return this.replace(text, ({source}) => source)
  }

  /** What has to stay of a text that the reader does not see. */
  logicOf(text: string): string {
    let logic = ''
    for (const {node, position, text: placeholder} of this.in(text)) {
      if (isLogic(node)) logic += placeholder
      else if (node.type === 'code' && statement.test(node.value))
        this.refuse('this code stands where no text does, and the text may depend on it', position)
    }
    return logic
  }

  /** Whether each block in a text is whole, and no `break` leaves the text. */
  isWhole(text: string): boolean {
    const open: string[] = []
    for (const {part, node} of this.in(text)) {
      if (part === 'opener') open.push(node.type)
      else if (node.type === 'break' ? !open.includes('for') : part !== 'whole' && open.length === 0) return false
      else if (part === 'closer') open.pop()
    }
    return open.length === 0
  }

  /** Whether a text can change places with another. */
  isMovable(text: string): boolean {
    return this.isWhole(text) && !this.in(text).some(({node}) => node.type === 'setvar')
  }

  standIn(text: string, surrounding: string): void {
    for (const command of this.in(text))
      this.surroundings.set(command, (this.surroundings.get(command) ?? '') + surrounding)
  }

  /** Where all tags of a block stand in the same kind of place, what follows reads the same after every branch. */
  checkBlocks(): void {
    const open: Placeholder[] = []
    const refused = new Set<Placeholder>()
    for (const command of this.all) {
      const {part, node} = command
      if (part === 'opener') open.push(command)
      if (part === 'opener' || (part === 'whole' && node.type !== 'break')) continue
      const opener = part === 'whole' ? open.findLast((block) => block.node.type === 'for') : open.at(-1)
      if (part === 'closer') open.pop()
      if (!opener || refused.has(opener) || this.surroundings.get(opener) === this.surroundings.get(command)) continue
      refused.add(opener)
      this.refuse('this block holds only a part of a tag, a comment or a hidden element', opener.position)
    }
  }

  checkNoneLost(text: string): void {
    const found = new Set(this.in(text))
    const lost = this.all.find((command) => isLogic(command.node) && !found.has(command))
    if (lost) this.refuse('this command stands in HTML that is not complete', lost.position)
  }

  private replace(text: string, write: (command: Placeholder) => string): string {
    return this.split(text)
      .map((piece) => (typeof piece === 'string' ? piece : write(piece)))
      .join('')
  }
}
