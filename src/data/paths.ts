/** The step from a list to any of its items. */
export const eachItem = Symbol('each item')

export type Step = string | typeof eachItem

/** Longer paths are not followed, which bounds the work for each use. */
const mostSteps = 64

/** A place in a recipient's data. Within one walk, each place is one object. */
export class DataPath {
  private readonly children = new Map<Step, DataPath>()

  constructor(
    readonly parent?: DataPath,
    readonly steps: readonly Step[] = []
  ) {}

  /** Nothing where the path would be too long. */
  child(step: Step): DataPath | undefined {
    if (!this.children.has(step) && this.steps.length < mostSteps)
      this.children.set(step, new DataPath(this, [...this.steps, step]))
    return this.children.get(step)
  }

  /** Whether this is the other path, or a place inside it. */
  isWithin(other: DataPath): boolean {
    return this === other || (this.parent?.isWithin(other) ?? false)
  }
}

/** The longer of two paths, where it includes the other. */
export function innerOf(first: DataPath | undefined, second: DataPath | undefined): DataPath | undefined {
  if (!first || !second) return undefined
  return first.isWithin(second) ? first : second.isWithin(first) ? second : undefined
}
