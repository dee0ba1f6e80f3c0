// The variables to offer at a place.
import type {DataType} from '../data/data-type.js'
import {isVariableName} from '../language/names.js'
import {rootOf, splitLastKey} from '../tree/query.js'
import {targetOf, type Scope} from './scope.js'
import {placeOf, touches, variablesIn} from './tags.js'

/** What the command does with the variable. `in-items` is a list, or a key of its records. */
export type Need = 'value' | 'list' | 'in-items' | 'tested' | 'whole'

export interface Offer {
  name: string
  type?: DataType | undefined
}

/** A type may be endless. What lies beyond these limits is offered once more of its path is typed. */
const mostSteps = 5
const mostPaths = 1000

/** The paths in scope that go on from the last dot of `word`, the shorter ones first. */
export function knownVariables(scope: Scope, data: DataType | undefined, word: string, need: Need): Offer[] {
  const innerOf = (type: DataType): DataType => (need === 'in-items' && type.items()) || type
  const partsOf = (prefix: string, owner: DataType): Offer[] =>
    owner.keys.map((key) => ({name: prefix + key, type: owner.key(key)?.type})).filter(({name}) => isVariableName(name))

  const {names} = scope
  const start = word.slice(0, word.lastIndexOf('.') + 1)
  const owner = start ? scope.memberOf({name: start.slice(0, -1)}, need === 'in-items')?.type : data
  const own = owner ? partsOf(start || '$', innerOf(owner)) : []
  const bound = [...names].map(([name, type]): Offer => ({name: `$${name}`, type}))
  let level = start ? own : [...bound, ...own.filter((offer) => !names.has(rootOf(offer)))]

  const offers: Offer[] = []
  for (let step = 1, seen = level.length; level.length > 0; step++) {
    const next: Offer[] = []
    for (const offer of level) {
      const goesOn = offer.type && step < mostSteps && seen < mostPaths
      const parts = goesOn ? partsOf(`${offer.name}.`, innerOf(offer.type!)) : []
      if (fits(offer.type, need, parts.length > 0)) offers.push(offer)
      for (const part of parts) next.push(part)
      seen += parts.length
    }
    level = next
  }
  return offers
}

function fits(type: DataType | undefined, need: Need, partsFollow: boolean): boolean {
  if (!type || need === 'whole') return true
  const kinds = [...type.kinds].filter((kind) => kind !== 'null')
  if (kinds.length === 0) return true
  return kinds.some((kind) => {
    if (kind === 'record') return !partsFollow
    return kind === 'anything' || (kind === 'list' ? need !== 'value' : need !== 'list')
  })
}

/** The variables that the document uses elsewhere, where no type says that they are wrong here. */
export function usedVariables(scope: Scope, data: DataType | undefined, offset: number): Offer[] {
  const {names, tags} = scope
  const locals = new Set(tags.flatMap((tag) => targetOf(tag) ?? []).map(rootOf))
  const isOpen = (type: DataType | undefined): boolean => !type || type.open || type.kinds.has('anything')
  return tags
    .filter(({name}) => name !== 'showsnippet')
    .flatMap((tag) => variablesIn(tag))
    .filter((variable) => {
      const root = rootOf(variable)
      if (touches(placeOf(variable), offset) || (locals.has(root) && !names.has(root))) return false
      if (!names.has(root) && !data?.keys.includes(root)) return isOpen(data)
      let [owner, key] = splitLastKey(variable)
      while (key !== undefined && !scope.memberOf(owner)) [owner, key] = splitLastKey(owner)
      const type = scope.memberOf(owner)?.type
      return key !== undefined && isOpen(type) && !type?.keys.includes(key)
    })
    .map(({name}) => ({name}))
}
