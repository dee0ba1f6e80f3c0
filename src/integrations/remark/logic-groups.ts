import {lastAtOrBefore} from '../../tree/locate.js'
import {blockTag} from '../unified/markdown/block-tag.js'
import type {GuardedTemplate, Placeholder} from '../unified/placeholders.js'
import type {Outline} from './outline.js'

/** Logic commands in a row, with nothing but spaces between them. */
export interface LogicGroup {
  placeholders: Placeholder[]
  start: number
  end: number
  /** Only indentation and `>` come before it on its line. */
  first: boolean
  /** Only spaces come after it. */
  last: boolean
  /** The start of its line, if it is `first`. */
  lineStart: number
  /** The start of the next line, if it is `last`. */
  nextLine: number
}

/** What starts a list item, row, heading, quote or block of HTML, or goes on with an item. */
const blockStart = new RegExp(String.raw`[ \t]*(?:(?:[-+*]|\d{1,9}[.)]|#{1,6})[ \t]|[|>]|${blockTag})| {2,}\S`, 'iy')

export function findLogicGroups({source, placeholders}: GuardedTemplate): LogicGroup[] {
  const sequences: Placeholder[][] = []
  placeholders.forEach((placeholder, index) => {
    if (!placeholder.silent) return
    const previous = placeholders[index - 1]
    if (previous?.silent && /^[ \t]*$/.test(source.slice(previous.end, placeholder.start)))
      sequences.at(-1)!.push(placeholder)
    else sequences.push([placeholder])
  })

  const rest = /[ \t]*(?:\r\n?|\n|$)/y
  return sequences.map((sequence) => {
    const [{start}, {end}] = [sequence[0]!, sequence.at(-1)!]
    let lineStart = start
    while (lineStart > 0 && ' \t>'.includes(source[lineStart - 1]!)) lineStart--
    const first = lineStart === 0 || '\r\n\uFEFF'.includes(source[lineStart - 1]!)
    rest.lastIndex = end
    const last = rest.test(source)
    return {placeholders: sequence, start, end, first, last, lineStart, nextLine: rest.lastIndex}
  })
}

function precedesBlock(source: string, {first, end}: LogicGroup): boolean {
  blockStart.lastIndex = end
  return first && blockStart.test(source)
}

/**
 * The groups that stand between Markdown's blocks rather than in a text. The tags of a block, and so the groups that it
 * links, must all do the one or the other.
 */
export function findLogicLines(
  groups: readonly LogicGroup[],
  {source}: GuardedTemplate,
  outline: Outline
): LogicGroup[] {
  const groupOf = new Map(
    groups.flatMap((group) => group.placeholders.map((placeholder) => [placeholder, group] as const))
  )
  const blankLines = [...source.matchAll(/(?:\r\n?|\n)(?=[ \t>]*[\r\n])/g)].map(({index}) => index)
  const inMarkup = (group: LogicGroup): boolean => outline.markup(group.start) !== undefined
  const standsApart = (group: LogicGroup): boolean => (group.first && group.last) || precedesBlock(source, group)

  function fits(group: LogicGroup): boolean {
    if (outline.code(group.start)) return false
    if (inMarkup(group) || standsApart(group)) return true
    const parts = group.placeholders.map(({part}) => part)
    return group.first
      ? !parts.includes('branch') && !parts.includes('closer')
      : group.last && parts.at(-1) === 'closer'
  }

  const isLine = new Map<LogicGroup, boolean>()
  for (const group of groups) {
    if (isLine.has(group)) continue
    const linked = new Set([group])
    const blocks = new Set<Placeholder[]>()
    let end = group.start
    for (const {placeholders, start} of linked) {
      end = Math.max(end, start)
      for (const {block} of placeholders) {
        if (!blocks.has(block)) for (const tag of block) linked.add(groupOf.get(tag)!)
        blocks.add(block)
      }
    }
    const {parent} = group.placeholders[0]!
    const all = [...linked]
    const spansBlocks = lastAtOrBefore(blankLines, group.start) !== lastAtOrBefore(blankLines, end)
    const isBetweenBlocks =
      (!parent || isLine.get(groupOf.get(parent)!) === true) &&
      all.every(fits) &&
      (spansBlocks || all.some((other) => standsApart(other) || inMarkup(other)))
    for (const other of all) isLine.set(other, isBetweenBlocks)
  }
  return groups.filter((group) => isLine.get(group) && !inMarkup(group))
}
