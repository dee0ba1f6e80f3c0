import type {Position} from 'unist'
import {limitOf} from '../language/limits.js'
import type {Resolved} from '../lower/nodes.js'
import type {Facts} from '../messages/catalogue.js'
import type {Report} from '../messages/report.js'
import type {Level} from '../messages/rule.js'
import type {MailOptions} from '../options/types.js'
import {member, memberAt, textOf} from '../runtime/data.js'
import type {SendOptions} from '../runtime/options.js'
import type {Variable} from '../tree/nodes.js'
import {pathOf, rootOf, splitLastKey, tagPosition} from '../tree/query.js'
import {isLengthKey, prepareOrigin, type Origin, type Origins} from './origins.js'

export interface RenderOptions extends MailOptions, SendOptions {
  /** Makes a missing variable, or a value of the wrong kind, an error instead of a warning. */
  strict?: boolean | undefined
}

/** The state of one mail. */
export interface Run {
  data: unknown
  /** The value of each name: at first what the data has, and then what a loop or a `setvar` gives it. */
  slots: unknown[]
  output: string
  turns: number
  /** Nothing where no one listens. */
  report: Report | undefined
  /** Kept only where someone listens. */
  origins?: Origins
}

export type Read<Result = unknown> = (run: Run) => Result

/** Ends a mail. It reports itself, since a mail has a file only where someone listens. */
export class Abort extends Error {
  constructor(readonly explain: (report: Report) => void) {
    super()
  }
}

function limitReached(position: Position | undefined, facts: Facts<'limit-exceeded'>): Abort {
  return new Abort((report) => report('limit-exceeded', position, facts))
}

export function tooLong(node: Resolved, limit: number): Abort {
  return limitReached(tagPosition(node), {what: 'characters of output', limit, option: 'outputSize'})
}

/** What a function of the options gave, which must not be mailed unless it is a text. */
export function answerOf(answer: unknown, option: string, position: Position | undefined): string {
  if (typeof answer === 'string') return answer
  throw new Abort((report) =>
    report('invalid-option', position, {option, why: 'expected it to return a string, at once'})
  )
}

/** What is known while a template is turned into functions. */
export class Preparation {
  /** For each slot, the name in the data that it starts with. A loop's item has none. */
  readonly roots: Array<string | undefined> = []
  private readonly slots = new Map<string, number>()
  private readonly prepared = new Map<string, unknown>()

  constructor(
    readonly options: RenderOptions,
    readonly report: Report
  ) {}

  /** The level of messages about the data. */
  get level(): Level {
    return this.options.strict ? 'error' : 'warning'
  }

  /** Gives the function that counts work on a list's items towards the limit of loop turns. */
  turns(position: Position | undefined): (run: Run, count: number) => void {
    const limit = limitOf(this.options, 'loopTurns')
    return (run, count) => {
      if ((run.turns += count) > limit) throw limitReached(position, {what: 'loop turns', limit, option: 'loopTurns'})
    }
  }

  /** Gives a loop's item a new slot, and gives the function that ends this. */
  bind(root: string): [slot: number, release: () => void] {
    const outer = this.slots.get(root)
    const slot = this.roots.push(undefined) - 1
    this.slots.set(root, slot)
    return [slot, () => (outer === undefined ? this.slots.delete(root) : this.slots.set(root, outer))]
  }

  slotOf(root: string): number {
    if (!this.slots.has(root)) this.slots.set(root, this.roots.push(root) - 1)
    return this.slots.get(root)!
  }

  /** Makes something once for all commands with the same settings, since `Intl` is slow to set up. */
  once<Made>(settings: readonly unknown[], make: () => Made): Made {
    const key = JSON.stringify(settings)
    if (!this.prepared.has(key)) this.prepared.set(key, make())
    return this.prepared.get(key) as Made
  }

  read(variable: Variable): Read {
    const key = pathOf(variable).at(-1)!
    return variable.name.includes('.') && isLengthKey(key) ? this.readLength(variable, key) : this.readPath(variable)
  }

  /** Nearly all paths have one or two parts, and those are read without a loop. */
  private readPath(variable: Variable): Read {
    const [root, ...keys] = pathOf(variable)
    const key = keys[0] && asKey(keys[0])
    const slot = this.slotOf(root)
    if (key === undefined) return (run) => run.slots[slot]
    return keys.length === 1 ? (run) => member(run.slots[slot], key) : (run) => memberAt(run.slots[slot], keys)
  }

  /** A record may have such a key, but a list never has, so this is reported even where a value may be missing. */
  private readLength(variable: Variable, key: string): Read {
    const readOwner = this.readPath(splitLastKey(variable)[0])
    const missing = this.missing(variable)
    return (run) => {
      const record = readOwner(run)
      if (Array.isArray(record)) missing(run)
      return member(record, key)
    }
  }

  /** Gives the function that says which data a variable stands for at that moment. */
  origin(variable: Variable): Read<Origin> {
    return prepareOrigin(variable, this.slotOf(rootOf(variable)))
  }

  /** Gives the function that reports a variable's data as missing, with the name that the data has instead. */
  missing(variable: Variable): Read<void> {
    const origin = this.origin(variable)
    const {level} = this
    return (run) => {
      if (!run.report) return
      const {name, position, suggestion} = origin(run)
      run.report('missing-variable', position, {actual: name, suggestion, level})
    }
  }

  unfit(run: Run, variable: Variable, value: unknown, wanted: string): void {
    const facts = {name: variable.name, actual: describe(value), wanted, level: this.level}
    run.report?.('invalid-value', variable.position, facts)
  }

  ambiguous(run: Run, variable: Variable, actual: string, why: string): void {
    run.report?.('ambiguous-value', variable.position, {actual, why, level: this.level})
  }
}

/** The same text, as the engine keeps the names of properties. A piece of a template takes longer to look up. */
export function asKey(name: string): string {
  return Object.keys({[name]: true})[0]!
}

/** A value as a message shows it. */
function describe(value: unknown): string {
  return textOf(value) ?? (Array.isArray(value) ? '[…]' : typeof value === 'function' ? 'a function' : '{…}')
}
