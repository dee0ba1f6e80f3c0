import {lowerValue} from '../lower/values.js'
import type {SetVar, Variable} from '../tree/nodes.js'
import {pathOf} from '../tree/query.js'
import {tooLong, type Preparation, type Read} from './context.js'
import {isMissing, member} from './data.js'
import {prepareValue} from './values.js'

export function prepareSet(node: SetVar, preparation: Preparation, limit: number): Read<void> {
  const value = node.count ? prepareCount(node.count, preparation) : prepareValue(lowerValue(node.value!)!, preparation)
  const [root, key] = pathOf(node.variable)
  const slot = preparation.slotOf(root)!
  return (run) => {
    const result = value(run)
    // A text that is joined to itself in a loop doubles each time.
    if (typeof result === 'string' && result.length > limit) throw tooLong(node, limit)
    const record = run.slots[slot]
    // The record is copied, since the data is never changed.
    run.slots[slot] =
      key === undefined ? result : {...(typeof record === 'object' && !Array.isArray(record) && record), [key]: result}
  }
}

function prepareCount(variable: Variable, preparation: Preparation): Read<number> {
  const [root, key] = pathOf(variable)
  const readRoot = preparation.read({...variable, name: `$${root}`})
  return (run) => {
    const outer = readRoot(run)
    if (key !== undefined && Array.isArray(outer))
      return outer.filter((record) => !isMissing(member(record, key))).length
    const list = key === undefined ? outer : member(outer, key)
    if (Array.isArray(list)) return list.length
    if (!isMissing(list)) preparation.unfit(run, variable, list, 'a list')
    return 0
  }
}
