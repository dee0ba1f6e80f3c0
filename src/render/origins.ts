// Which data a variable stands for after a `setvar`, so that a message names what the data lacks.
import type {Position} from 'unist'
import {nearest} from '../language/suggest.js'
import {isMissing, member, memberAt} from '../runtime/data.js'
import type {Variable} from '../tree/nodes.js'
import {pathOf, prefixesOf} from '../tree/query.js'

export interface Origin {
  name: string
  position: Position | undefined
  /** For data that is missing: what the author may have meant. */
  suggestion: string | undefined
}

/** By slot. An entry counts only while the slot has the value `held`, since a loop refills its item's slot. */
export type Origins = Map<number, {held: unknown; byName: Map<string, Origin | undefined>}>

interface State {
  data: unknown
  slots: unknown[]
  origins?: Origins
}

/** What other languages call the length of a list. */
export function isLengthKey(key: string): boolean {
  return /^(?:length|size|count)$/i.test(key)
}

/** Notes that a variable in a slot was just set. `before` is what the slot held until then. */
export function noteOrigin(
  state: State,
  slot: number,
  name: string,
  before: unknown,
  origin: Origin | undefined
): void {
  const known = state.origins?.get(slot)
  if (!known && !origin) return
  const byName = known && known.held === before ? known.byName : new Map<string, Origin | undefined>()
  const inside = `${name}.`
  for (const other of byName.keys()) if (other.startsWith(inside)) byName.delete(other)
  ;(state.origins ??= new Map()).set(slot, {held: state.slots[slot], byName: byName.set(name, origin)})
}

export function prepareOrigin(variable: Variable, slot: number): (run: State) => Origin {
  const [root, ...keys] = pathOf(variable)
  const prefixes = prefixesOf(variable)
  const {position} = variable
  return (run) => {
    const record = run.slots[slot]
    const known = run.origins?.get(slot)
    const byName = known?.held === record ? known?.byName : undefined
    // The search starts at the longest part of the path that is a copy of other data.
    const start = byName
      ? Math.max(
          prefixes.findLastIndex((prefix) => byName.get(prefix)),
          0
        )
      : 0
    const copied = byName?.get(prefixes[start]!)
    let owner = memberAt(record, keys.slice(0, start))
    if (copied && (start === keys.length || isMissing(owner))) return copied

    const base = copied?.name ?? `$${root}`
    const name = [base, ...keys.slice(start)].join('.')
    let suggestion: string | undefined
    if (record === undefined) {
      const near = nearestKey(root, run.data)
      suggestion = near && [`$${near}`, ...keys].join('.')
    }
    for (let index = start; index < keys.length && !isMissing(owner); index++) {
      const key = keys[index]!
      const value = member(owner, key)
      if (Array.isArray(owner)) {
        suggestion = isLengthKey(key) ? `{setvar: $COUNT count=${prefixes[index]}}` : undefined
      } else if (value === undefined) {
        const near = nearestKey(key, owner)
        suggestion = near && [base, ...keys.slice(start, index), near, ...keys.slice(index + 1)].join('.')
      }
      owner = value
    }
    return {name, position, suggestion: suggestion === name ? undefined : suggestion}
  }
}

function nearestKey(name: string, record: unknown): string | undefined {
  return typeof record === 'object' && record !== null ? nearest(name, Object.keys(record).slice(0, 200)) : undefined
}
