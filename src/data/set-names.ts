// Faults in what a template sets itself: a name that is set on only some ways, and a target with a slip.
import {distance} from 'fastest-levenshtein'
import {eachVariable} from '../language/variables.js'
import type {Content, Nodes, SetVar, Variable} from '../tree/nodes.js'
import {inclusionOf} from '../tree/origins.js'
import {childrenOf, pathOf, prefixesOf, walk} from '../tree/query.js'
import type {DataType} from './data-type.js'
import {isSlipOf, type OwnNames} from './excuses.js'
import type {Fit} from './fit.js'
import type {Spelling, Spellings} from './spellings.js'
import {namesIn} from './suggestions.js'

/** These bound the work for a template with very many `setvar` commands. */
const mostPlaces = 16
const mostUnread = 200

/** The condition of a value that was copied from a name that may be unset. */
const neverHolds = 'never'

/** Whether a use shows, with no guard, what the type lacks and the template sets on other ways than this. */
export function mayBeUnset({use, lacks}: Fit, {set, filled, unseen}: OwnNames): boolean {
  const {variable, path, role, guarded, exact, inherited} = use
  if (lacks === undefined || role !== 'shown' || guarded || exact || filled.has(variable.name)) return false
  if (unseen.has(String(path.steps[0]))) return false
  const source = {type: 'variable', name: `$${path.steps.map(String).join('.')}`} as const
  const isSet = (name: string): boolean => set.has(name)
  return prefixesOf(source).slice(lacks).some(isSet) || (lacks >= inherited && set.has(variable.name))
}

/** The variables that stand under the same conditions as a `setvar` before them, and so have its value. */
export function findSetAlike(content: readonly Content[]): Set<Variable> {
  const alike = new Set<Variable>()
  const places = new Map<string, Array<readonly string[]>>()
  const ids = new Map<string, string>()
  const idOf = (value: unknown): string => {
    const text = JSON.stringify(value, (key, inner: unknown) => (key === 'position' ? undefined : inner))
    return ids.get(text) ?? ids.set(text, String(ids.size)).get(text)!
  }

  function visit(node: Nodes, conditions: readonly string[]): void {
    const holds = (place: readonly string[]): boolean => place.every((id) => conditions.includes(id))
    let copiesUnset = false
    eachVariable(node, (variable, role) => {
      if (role === 'set') return
      const setAt = prefixesOf(variable).flatMap((prefix) => places.get(prefix) ?? [])
      if (setAt.some(holds)) alike.add(variable)
      else copiesUnset ||= setAt.length > 0
    })
    if (node.type === 'setvar') {
      const {name} = node.variable
      places.set(name, copiesUnset ? [[neverHolds]] : [conditions, ...(places.get(name) ?? [])].slice(0, mostPlaces))
    }
    let way = ''
    for (const child of childrenOf(node)) {
      // A branch depends on those before it, and a loop's first turn comes before what the loop sets.
      if (child.type === 'branch') way = idOf([way, child.conditions])
      const own = child.type === 'branch' ? [way] : child.type === 'for' ? [idOf(child.position ?? ids.size)] : []
      visit(child, own.length > 0 ? [...conditions, ...own] : conditions)
    }
  }

  visit({type: 'root', children: [...content]}, [])
  return alike
}

export interface Targets {
  root: DataType
  own: OwnNames
  spellings: Spellings
  /** The variables that have a message as unknown. They are no model for a target. */
  unknown: ReadonlySet<Variable>
}

/** The targets of `setvar` that nothing reads, and that are one slip away from a name that is read or in the type. */
export function findMisspeltTargets(
  content: readonly Content[],
  {root, own, spellings, unknown}: Targets
): Array<Spelling & {meant: string}> {
  const sets: SetVar[] = []
  const reads: Variable[] = []
  const copied = new Set<string>()
  walk({type: 'root', children: [...content]}, (node) => {
    if (node.type === 'setvar') sets.push(node)
    eachVariable(node, (variable, role) => {
      if (role === 'set' || role === 'loop-item' || role === 'snippet') return
      reads.push(variable)
      if (node.type === 'setvar') copied.add(variable.name)
    })
  })
  const read = new Set(reads.flatMap((variable) => prefixesOf(variable)))
  const unread = sets.filter(
    ({variable}) => !read.has(variable.name) && !prefixesOf(variable).some((prefix) => copied.has(prefix))
  )
  if (unread.length === 0) return []
  const models = reads.filter((variable) => !unknown.has(variable)).map((variable) => spellings.of(variable))

  return unread.slice(0, mostUnread).flatMap((node) => {
    const written = spellings.of(node.variable)
    const parts: string[] = pathOf(written)
    // Other mails may read what an included file sets, so only its own names tell of a slip.
    const file = inclusionOf(written.position)?.path
    const near = models.filter(({position}) => file === undefined || inclusionOf(position)?.path === file)
    const paths = [...new Set(near.map(({name}) => name))].map((name): string[] => pathOf({name}))
    const operands = new Set<string>()
    eachVariable(node, (variable, role) => role !== 'set' && operands.add(spellings.of(variable).name))

    let type: DataType | undefined = root
    for (const [index, part] of parts.entries()) {
      const withName = (name: string): string => `$${parts.map((old, at) => (at === index ? name : old)).join('.')}`
      const isLike = (path: readonly string[]): boolean => parts.every((old, at) => at === index || path[at] === old)
      const isTyped = (name: string): boolean =>
        parts.slice(index + 1).reduce((owner, key) => owner?.key(key)?.type, type?.key(name)?.type) !== undefined
      const isKnown = type?.keys.includes(part) || read.has(prefixesOf(node.variable)[index]!) || own.unseen.has(part)
      if (!isKnown) {
        const typed = type && file === undefined ? namesIn(type).filter(isTyped) : []
        const names = [...paths.filter(isLike).flatMap((path) => path[index] ?? []), ...typed]
        const meant = names.find((name) => isSlip(part, name, operands.has(withName(name))))
        if (meant) return [{...written, meant: withName(meant)}]
      }
      type = type?.key(part)?.type
    }
    return []
  })
}

/** A short name is a slip too where it has a letter more or less, or where the value is worked out from the other. */
function isSlip(written: string, known: string, isOperand: boolean): boolean {
  const digitsOf = (name: string): string => name.replace(/\D/g, '')
  const stemOf = (name: string): string => name.replace(/_[A-Za-z]$|(?<=[a-z])[A-Z]$/, '')
  if (written === known || digitsOf(written) !== digitsOf(known)) return false
  if (isSlipOf(written, known)) return true
  if (Math.min(written.length, known.length) < 3 || stemOf(written) === stemOf(known)) return false
  return distance(written, known) === 1 && (isOperand || written.length !== known.length)
}
