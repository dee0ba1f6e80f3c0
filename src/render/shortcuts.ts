import {escapeHtml} from '../language/escape.js'
import {urlEncode} from '../language/url-encoding.js'
import type {Resolved, ResolvedIf, ResolvedShow, ResolvedText} from '../lower/nodes.js'
import {lowerBranch} from '../lower/predicates.js'
import {member} from '../runtime/data.js'
import {pieceLength} from '../runtime/escaping.js'
import {pathOf} from '../tree/query.js'
import {preparePredicate} from './conditions.js'
import {asKey, type Preparation, type Read} from './context.js'

type Show = Read<string | undefined>

/**
 * Most commands of a mail are a `showvar` of a short text that is escaped or encoded. Those take one call here, and
 * every other command and value goes the whole way through `show`.
 */
export function withShortcut(node: ResolvedShow, show: Show, preparation: Preparation): Show {
  if (node.type !== 'showvar' || node.decrypt || node.percentSpace) return show
  const [root, second, third] = pathOf(node.variable)
  const isPlain = node.flags.every(({name}) => name === 'urlencode' || name === 'raw')
  if (third !== undefined || !isPlain || (node.escape && node.escape !== 'html')) return show

  const slot = preparation.slotOf(root)
  const key = second && asKey(second)
  const encodes = node.flags.some(({name}) => name === 'urlencode')
  const escapes = node.escape === 'html'
  return (run) => {
    const value = key === undefined ? run.slots[slot] : member(run.slots[slot], key)
    if (typeof value !== 'string' || value.length > pieceLength) return show(run)
    return encodes ? urlEncode(value) : escapes ? escapeHtml(value) : value
  }
}

/** An `if`, with or without an `else`, that holds only text. */
export function isChoiceOfTexts(node: Resolved): node is ResolvedIf & {children: [unknown]} {
  return (
    node.type === 'if' &&
    node.children.every(
      ({conditions, children}, index) =>
        conditions.length > 0 === (index === 0) && children.every((child) => child.type === 'text')
    )
  )
}

/** Joins each outcome with the text round it now, since each piece of a mail takes time to copy. */
export function prepareChoice(node: ResolvedIf, before: string, after: string, preparation: Preparation): Show {
  const test = preparePredicate(lowerBranch(node.children[0]!), preparation)
  const [yes, no] = [0, 1].map((index) => {
    const texts = (node.children[index]?.children ?? []) as ResolvedText[]
    return [before, ...texts.map(({value}) => value), after].join('')
  })
  return (run) => (test(run) ? yes : no)
}
