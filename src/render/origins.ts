// Which data a variable stands for after a `setvar`, so that a message names what the data lacks.
import type {Position} from 'unist'
import {nearest} from '../language/suggest.js'
import type {Variable} from '../tree/nodes.js'
import {pathOf} from '../tree/query.js'
import {isMissing, member} from './data.js'

export interface Origin {
  name: string
  position: Position | undefined
  /** For data that is missing: what the author may have meant. */
  suggestion: string | undefined
}

/** By slot. An entry counts only while the slot has the value `held`, since a loop refills its item's slot. */
export type Origins = Map<number, {held: unknown; byKey: Map<string | undefined, Origin | undefined>}>

interface State {
  data: unknown
  slots: unknown[]
  origins?: Origins
}

/** What other languages call the length of a list. */
export function isLengthKey(key: string): boolean {
  return /^(?:length|size|count)$/i.test(key)
}

/** Notes that a slot, or one key of it, was just set. `before` is what the slot held until then. */
export function noteOrigin(
  state: State,
  slot: number,
  key: string | undefined,
  before: unknown,
  origin: Origin | undefined
): void {
  const known = state.origins?.get(slot)
  if (!known && !origin) return
  const byKey =
    key !== undefined && known && known.held === before
      ? known.byKey
      : new Map<string | undefined, Origin | undefined>()
  ;(state.origins ??= new Map()).set(slot, {held: state.slots[slot], byKey: byKey.set(key, origin)})
}

export function prepareOrigin<Run extends State>(
  variable: Variable,
  readRoot: (run: Run) => unknown,
  slot: number | undefined
): (run: Run) => Origin {
  const [root, key] = pathOf(variable)
  const {position} = variable
  return (run) => {
    const record = readRoot(run)
    const known = slot === undefined ? undefined : run.origins?.get(slot)
    const byKey = known?.held === record ? known?.byKey : undefined
    const whole = byKey?.get(undefined)
    const set = byKey?.get(key) ?? (isMissing(record) ? whole : undefined)
    if (set) return set

    const base = whole?.name ?? `$${root}`
    const name = key === undefined ? base : `${base}.${key}`
    let suggestion: string | undefined
    if (record === undefined) {
      const near = nearestKey(root, run.data)
      suggestion = near && `$${near}${name.slice(base.length)}`
    } else if (key !== undefined && Array.isArray(record)) {
      suggestion = isLengthKey(key) ? `{setvar: $COUNT count=$${root}}` : undefined
    } else if (key !== undefined && member(record, key) === undefined) {
      const near = nearestKey(key, record)
      suggestion = near && `${base}.${near}`
    }
    return {name, position, suggestion: suggestion === name ? undefined : suggestion}
  }
}

function nearestKey(name: string, record: unknown): string | undefined {
  return typeof record === 'object' && record !== null ? nearest(name, Object.keys(record).slice(0, 200)) : undefined
}
