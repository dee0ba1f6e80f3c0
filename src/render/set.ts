import {lowerValue} from '../language/values.js'
import {countOf, isMissing, member, withMemberAt} from '../runtime/data.js'
import type {SetVar, Variable} from '../tree/nodes.js'
import {pathOf, splitLastKey, ungroup, walkExpression} from '../tree/query.js'
import {tooLong, type Preparation, type Read, type Run} from './context.js'
import {isLengthKey, noteOrigin, type Origin} from './origins.js'
import {prepareValue} from './values.js'

export function prepareSet(node: SetVar, preparation: Preparation, limit: number): Read<void> {
  const value = node.count ? prepareCount(node.count, preparation) : prepareValue(lowerValue(node.value!)!, preparation)
  const [root, ...keys] = pathOf(node.variable)
  const slot = preparation.slotOf(root)
  const originOf = prepareSource(node, preparation)
  return (run) => {
    const result = value(run)
    const origin = run.report && originOf(run, result)
    // A text that is joined to itself in a loop doubles each time.
    if (typeof result === 'string' && result.length > limit) throw tooLong(node, limit)
    const record = run.slots[slot]
    // The record is copied, since the data is never changed.
    run.slots[slot] = withMemberAt(record, keys, result)
    if (run.report) noteOrigin(run, slot, node.variable.name, record, origin)
  }
}

/** The data that a result stands for: the variable that was copied, or the missing one that left a sum without a result. */
function prepareSource({value}: SetVar, preparation: Preparation): (run: Run, result: unknown) => Origin | undefined {
  if (!value) return () => undefined
  const inner = ungroup(value)
  if (inner.type === 'variable') return preparation.origin(inner)
  const operands: Array<{read: Read; origin: Read<Origin>}> = []
  walkExpression(inner, (node) => {
    if (node.type === 'variable') operands.push({read: preparation.read(node), origin: preparation.origin(node)})
  })
  return (run, result) =>
    result === undefined ? operands.find(({read}) => isMissing(read(run)))?.origin(run) : undefined
}

function prepareCount(variable: Variable, preparation: Preparation): Read<number> {
  const [owner, key] = splitLastKey(variable)
  const readOwner = preparation.read(owner)
  const takeTurns = preparation.turns(variable.position)
  const missing = key !== undefined && isLengthKey(key) ? preparation.missing(variable) : undefined
  return (run) => {
    const outer = readOwner(run)
    if (key !== undefined && Array.isArray(outer)) {
      takeTurns(run, outer.length)
      // Records may have a key such as `size`, but plain values cannot.
      if (missing && outer.length > 0 && outer.every((item) => typeof item !== 'object')) missing(run)
      return countOf(outer, key)
    }
    const list = key === undefined ? outer : member(outer, key)
    if (Array.isArray(list)) return list.length
    if (!isMissing(list)) preparation.unfit(run, variable, list, 'a list')
    return 0
  }
}
