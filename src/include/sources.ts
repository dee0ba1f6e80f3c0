import type {Position} from 'unist'
import {limitOf} from '../language/limits.js'
import {nearest} from '../language/suggest.js'
import type {Facts, RuleId} from '../messages/catalogue.js'
import type {Report} from '../messages/report.js'
import type {IncludeOptions, Input} from '../options/types.js'
import {parseReporting} from '../parse/index.js'
import {toFile} from '../parse/input.js'
import type {Root} from '../tree/nodes.js'

export interface Parsed {
  tree: Root
  /** In bytes. */
  size: number
  /** What the parser found, to be reported where the file is included. */
  faults: Array<[id: RuleId, place: Position | undefined, facts: Facts<RuleId>]>
}

/** A file to include. Whoever gives the same one for many templates has it parsed once for all of them. */
export class Source {
  private parsed: Parsed | undefined

  constructor(
    readonly path: string,
    readonly value: string | Uint8Array
  ) {}

  parse(options: IncludeOptions): Parsed {
    if (this.parsed) return this.parsed
    const faults: Parsed['faults'] = []
    const record = (...fault: Parsed['faults'][0]): void => {
      report.full = faults.push(fault) > limitOf(options, 'messages')
    }
    const report = Object.assign(record, {full: false}) as Report
    const {value} = this
    const size = typeof value === 'string' ? new TextEncoder().encode(value).length : value.length
    return (this.parsed = {tree: parseReporting(toFile({value}), options, report), size, faults})
  }
}

export interface NotFound {
  why: string
  suggestion?: string | undefined
}

/** Gives the function that finds a file by the option `includes`. It asks for each name once, and gives each file once. */
export function sourceFinder({
  includes
}: IncludeOptions): (name: string, from: string | undefined) => Source | NotFound {
  const asked = new Map<string, Source | NotFound>()
  const byPath = new Map<string, Source>()

  function ask(name: string, from: string | undefined): Source | NotFound {
    if (!includes) return {why: 'the option `includes` is not set'}
    if (typeof includes !== 'function') {
      if (Object.hasOwn(includes, name)) return sourceOf(includes[name]!, name)
      return {why: 'the option `includes` does not have it', suggestion: nearest(name, Object.keys(includes))}
    }
    const input = includes(name, from)
    if (input instanceof Promise) {
      input.catch(() => {})
      return {why: 'expected the option `includes` to give it at once, and not as a promise'}
    }
    return input === undefined || input === null ? {why: 'there is no such file'} : sourceOf(input, name)
  }

  function sourceOf(input: Input, name: string): Source {
    if (input instanceof Source) return input
    const {value, path} = toFile(input)
    // Without a path, one name may stand for several files.
    const known = byPath.get(path ?? name)
    if (known && (path || String(known.value) === String(value))) return known
    const source = new Source(path ?? name, value)
    byPath.set(source.path, source)
    return source
  }

  return (name, from) => {
    const key = JSON.stringify([name, from])
    try {
      if (!asked.has(key)) asked.set(key, ask(name, from))
    } catch (error) {
      asked.set(key, {
        why: error instanceof Error ? error.message : String(error),
        suggestion: (error as NotFound)?.suggestion
      })
    }
    return asked.get(key)!
  }
}
