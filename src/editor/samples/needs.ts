import {visit} from 'unist-util-visit'
import {listVariables, type Root, type SetVar, type VariableUse} from '../../index.js'
import {pathOf, prefixesOf} from '../../tree/query.js'
import {hintsOf, type Hint} from './hints.js'

/** What a template wants of a value: a list has an `item`, a record has `fields`, and anything else only `hints`. */
export interface Need {
  item?: Need
  fields: Map<string, Need>
  hints: Hint[]
}

const newNeed = (): Need => ({fields: new Map(), hints: []})
const itemOf = (list: Need): Need => (list.item ??= newNeed())
const offsetOf = ({position}: Pick<VariableUse, 'position'>): number => position?.start.offset ?? 0

function fieldOf(record: Need, key: string | undefined): Need {
  if (key === undefined) return record
  if (!record.fields.has(key)) record.fields.set(key, newNeed())
  return record.fields.get(key)!
}

/** The shape of the data that a template reads. What it sets itself is left out. */
export function needsOf(tree: Root): Need {
  const data = newNeed()
  const hints = hintsOf(tree)
  const uses = listVariables(tree).filter(({role}) => role !== 'snippet' && role !== 'unused')
  const setters = settersOf(tree)
  const items = new Map<string, Need>()
  const assigned = new Map<string, Need>()
  const listsOrRecords: Array<() => void> = []
  let setter: SetVar | undefined
  let lastRead = newNeed()
  let loopItem = ''

  for (const use of uses) {
    // A value counts as set only after its command, which may read the old one. A copy passes hints on to its source.
    if (setter && offsetOf(use) >= setter.position!.end.offset!) {
      assigned.set(setter.variable.name, setter.value?.type === 'variable' ? lastRead : newNeed())
      setter = undefined
    }
    const [root, ...keys] = pathOf(use)
    if (use.role === 'set') setter = setters.get(offsetOf(use))
    if (use.role === 'loop-item') loopItem = root
    if (use.role === 'set' || use.role === 'loop-item') continue

    const prefixes = prefixesOf(use)
    const set = use.list ? -1 : prefixes.findLastIndex((prefix) => assigned.has(prefix))
    const start = set >= 0 ? assigned.get(prefixes[set]!) : use.list ? items.get(`${root} ${use.list}`) : undefined
    const steps = keys.slice(Math.max(set, 0))
    const inner = steps.pop()
    const outer = steps.reduce(fieldOf, start ?? fieldOf(data, root))
    const hint = hints.get(offsetOf(use))
    if (use.role !== 'list') {
      lastRead = fieldOf(outer, inner)
      if (hint) lastRead.hints.push(hint)
    } else if (use.command === 'for') items.set(`${loopItem} ${use.name}`, itemOf(fieldOf(outer, inner)))
    else {
      // `$A.B` is a key of the records in `$A`, or a list in the record `$A`: the other uses tell which.
      listsOrRecords[use.command === 'if' ? 'unshift' : 'push'](() => {
        const isList = outer.item || (use.command === 'if' && outer.fields.size === 0)
        const need = isList ? fieldOf(itemOf(outer), inner) : itemOf(fieldOf(outer, inner))
        if (hint) need.hints.unshift(hint)
      })
    }
  }
  for (const decide of listsOrRecords) decide()
  return data
}

function settersOf(tree: Root): Map<number, SetVar> {
  const setters = new Map<number, SetVar>()
  visit(tree, 'setvar', (node) => void setters.set(offsetOf(node.variable), node))
  return setters
}
