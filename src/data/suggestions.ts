// The variable that an unknown one may be a slip for. A suggestion is a path that the type has, or the template sets.
import {isVariableName} from '../language/names.js'
import {nearest} from '../language/suggest.js'
import {pathOf, rootOf} from '../tree/query.js'
import type {DataType} from './data-type.js'
import type {OwnNames} from './excuses.js'
import type {Fit} from './fit.js'
import type {Spelling, Spellings} from './spellings.js'
import type {Use} from './uses.js'

export const namesIn = ({keys}: DataType): string[] =>
  keys.filter((key) => isVariableName(`$${key}`) && !key.includes('.'))

export class Suggestions {
  /** By a name that a loop or a `setvar` gives: the types of the data that it may stand for. */
  private readonly given = new Map<string, Set<DataType>>()

  constructor(
    private readonly root: DataType,
    fits: readonly Fit[],
    private readonly own: OwnNames,
    private readonly spellings: Spellings
  ) {
    for (const {use, type, lacks} of fits) {
      if (lacks !== undefined) continue
      if (use.role === 'looped' && use.node.type === 'for') this.give(spellings.of(use.node.item).name, type.items())
      if (use.role === 'copied' && use.node.type === 'setvar') this.give(spellings.of(use.node.variable).name, type)
    }
  }

  /** The names that could stand in the place of the part at `index`. */
  namesFor({use, type}: Fit, written: Spelling & {index: number}): string[] {
    if (written.index !== 0) return namesIn(type)
    return [
      ...use.loops.map(({item}) => rootOf(this.spellings.of(item))),
      ...this.spellings.parametersAt(written.position).keys(),
      ...[...this.own.set].map((name) => rootOf({name})),
      ...namesIn(type)
    ]
  }

  /** The whole variable with the nearest of the names, and with the slips in its later keys mended too. */
  variableFor({use, type}: Fit, written: Spelling & {index: number}, names: readonly string[]): string | undefined {
    const {index} = written
    const parts: string[] = pathOf(written)
    const later = parts.slice(index + 1)
    const whole = new Map<string, string>()
    for (const name of names) {
      if (!nearest(parts[index]!, [name])) continue
      const start = `$${[...parts.slice(0, index), name].join('.')}`
      const types = index === 0 ? this.typesOf({...written, name: start}) : [type.key(name)?.type]
      const isSet = [this.own.set, this.own.filled].some((set) => set.has([start, ...later].join('.')))
      const keys = later.length === 0 || isSet ? later : types.map((from) => mended(later, from, use)).find(Boolean)
      if (keys) whole.set(name, [start, ...keys].join('.'))
    }
    return whole.get(nearest(parts[index]!, whole.keys()) ?? '')
  }

  private give(name: string, type: DataType | undefined): void {
    if (type) this.given.set(name, (this.given.get(name) ?? new Set<DataType>()).add(type))
  }

  private typesOf(variable: Spelling): Array<DataType | undefined> {
    const [name, ...keys] = pathOf(variable)
    const argument = this.spellings.parametersAt(variable.position).get(name)
    const starts = argument
      ? this.typesOf(argument)
      : [...(this.given.get(`$${name}`) ?? []), this.root.key(name)?.type]
    return starts.map((start) => keys.reduce((owner, key) => owner?.key(key)?.type, start))
  }
}

/** The keys with their slips mended, if the type then has them all. */
function mended(keys: readonly string[], start: DataType | undefined, {role}: Use): string[] | undefined {
  // Only a list test and `count=` name a key of a list's records.
  const entersLists = role === 'tested' || role === 'counted'
  const names: string[] = []
  let type = start
  for (const key of keys) {
    const owner = entersLists && !type?.kinds.has('record') ? (type?.items() ?? type) : type
    const name = owner && (owner.key(key) ? key : nearest(key, namesIn(owner)))
    if (!name) return undefined
    names.push(name)
    type = owner.key(name)?.type
  }
  return names
}
