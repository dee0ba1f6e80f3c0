// Why a variable that a type lacks may be no fault.
import {distance} from 'fastest-levenshtein'
import {eachVariable} from '../language/variables.js'
import type {Nodes} from '../tree/nodes.js'
import {prefixesOf, rootOf, walk} from '../tree/query.js'
import type {Fit} from './fit.js'
import type {DataPath} from './paths.js'

/** What a template defines itself. */
export interface OwnNames {
  /** The names that `setvar` sets. */
  set: Set<string>
  /** The records that it sets a key of. */
  filled: Set<string>
  /** Without their `$`: the names that may be defined where we cannot see it, as in a target's own code. */
  unseen: Set<string>
  /** Faulty commands were left out. */
  damaged: boolean
}

/** In a `damaged` template, the command that defines a name may be among those that were left out. */
export function findOwnNames(tree: Nodes, damaged: boolean): OwnNames {
  const names: OwnNames = {set: new Set(), filled: new Set(), unseen: new Set(), damaged}
  walk(tree, (node) => {
    const isForeign = node.type === 'code' && node.language.value.toLowerCase() !== 'mailcode'
    if (isForeign || node.type === 'invalid') for (const word of node.value.match(/\w+/g) ?? []) names.unseen.add(word)
    if (damaged && node.type === 'for') names.unseen.add(rootOf(node.item))
    eachVariable(node, (variable, role) => {
      if (role !== 'set') return
      if (damaged) names.unseen.add(rootOf(variable))
      names.set.add(variable.name)
      for (const prefix of prefixesOf(variable).slice(0, -1)) names.filled.add(prefix)
    })
  })
  return names
}

/** Whether the template itself may have set what the type lacks. */
export function mayBeOwn({use, lacks = 0}: Fit, {set, filled, unseen}: OwnNames): boolean {
  const {variable, exact, inherited} = use
  if (inherited > 0) return false
  if (lacks === 0 && unseen.has(rootOf(variable))) return true
  if (filled.has(variable.name)) return true
  return !exact && prefixesOf(variable).some((prefix, index) => index >= lacks && set.has(prefix))
}

function lackedPath({use, lacks}: Fit): DataPath {
  let {path} = use
  while (path.steps.length > lacks! + 1) path = path.parent!
  return path
}

/** Gives the test whether a use is ready for data that lacks its variable, so that a sample may leave that out. */
export function readinessIn(fits: readonly Fit[]): (fit: Fit) => boolean {
  const lacking = fits.filter(({lacks}) => lacks !== undefined)
  const asksPresence = ({use}: Fit): boolean => ['empty', 'truthy', 'opaque'].includes(use.test?.operator ?? '')
  const isGuarded = (fit: Fit): boolean =>
    fit.use.guarded || fit.use.found.isWithin(lackedPath(fit)) || asksPresence(fit)
  const optional = new Set(lacking.filter((fit) => asksPresence(fit) || hasDefault(fit)).map(lackedPath))
  const isReady = (fit: Fit): boolean =>
    isGuarded(fit) || hasDefault(fit) || (fit.use.role !== 'shown' && optional.has(lackedPath(fit)))
  const needed = new Set(lacking.filter((fit) => fit.use.role !== 'copied' && !isReady(fit)).map(lackedPath))
  return (fit) => isReady(fit) || (fit.use.role === 'copied' && !needed.has(lackedPath(fit)))
}

function hasDefault({use: {node}}: Fit): boolean {
  return 'default' in node && node.default !== undefined
}

/** Whether a name is another with one slip of the hand, and not its sibling, as `LINE2` is that of `LINE1`. */
export function isSlipOf(written: string, known: string): boolean {
  const [first, second] = [written, known].map((name) => name.toLowerCase().replaceAll('_', '')) as [string, string]
  if (first === second) return true
  const stem = (name: string): string => name.replace(/\d+|_[A-Za-z]$|(?<=[a-z])[A-Z]$/g, '')
  if (stem(written) === stem(known)) return false
  const edits = distance(first, second)
  if (edits === 2) return [...first].sort().join() === [...second].sort().join()
  // Many short words are one letter apart, as `DATE` and `RATE` are.
  return edits === 1 && Math.max(first.length, second.length) > 4
}
