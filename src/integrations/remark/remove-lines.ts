import {lastAtOrBefore} from '../../tree/locate.js'
import type {Edit} from '../unified/edits.js'
import type {Placeholder} from '../unified/placeholders.js'
import type {LogicGroup} from './logic-groups.js'
import type {Outline} from './outline.js'

export interface Removed {
  /** What makes Markdown read the source as if the logic lines were not there. */
  edits: Edit[]
  /** The placeholders that are then missing from the tree. */
  placeholders: Placeholder[]
}

const isDelimiterRow = (line: string): boolean => line.includes('|') && line.includes('-') && /^[|:>\s-]*$/.test(line)

/**
 * Takes logic lines out of the source. Each leaves a blank line, which ends a paragraph; in a table, which that would
 * end too, it leaves nothing.
 */
export function removeLogicLines(source: string, groups: readonly LogicGroup[], outline: Outline): Removed {
  const starts = [0, ...[...outline.text.matchAll(/\r\n?|\n/g)].map(({0: lineEnd, index}) => index + lineEnd.length)]
  const lineAt = (offset: number): number => lastAtOrBefore(starts, offset)
  const textOf = (line: number): string =>
    outline.text.slice(starts[line] ?? source.length, starts[line + 1] ?? source.length)
  const prefixAt = (offset: number): string => {
    const prefix = /[ \t>]*/y
    prefix.lastIndex = offset
    return prefix.exec(source)![0]
  }
  const blankLine = (prefix: string): string => `${prefix.slice(0, prefix.lastIndexOf('>') + 1)}\n`
  const removed: Removed = {edits: [], placeholders: []}

  const logicLines = new Set(groups.filter(({first, last}) => first && last).map(({start}) => lineAt(start)))
  const rows = new Set<number>()
  for (let line = 0; line < starts.length; line++) {
    const goesOn = rows.has(line - 1) && (logicLines.has(line) || textOf(line).includes('|'))
    if (goesOn || isDelimiterRow(textOf(line))) rows.add(line)
  }

  for (const adjacent of adjoining(groups)) {
    const [head, tail] = [adjacent[0]!, adjacent.at(-1)!]
    const placeholders = adjacent.flatMap((group) => group.placeholders)
    const before = lineAt(head.start) - Number(head.first)
    const after = lineAt(tail.end) + Number(tail.last)

    // A `setvar` or comment amid a paragraph is no reason to end it.
    const [from, to] = (head.first && tail.last && outline.paragraph(head.start)) || [Infinity, 0]
    if (from < head.lineStart && to > tail.nextLine && placeholders.every(({part}) => part === 'whole')) {
      for (const {end, nextLine} of adjacent)
        removed.edits.push({start: end, end: nextLine + prefixAt(nextLine).length, value: ''})
      continue
    }

    const amidRows =
      (rows.has(before) || isDelimiterRow(textOf(after))) && rows.has(after) && !isDelimiterRow(textOf(after + 1))
    for (const {start, end, first, last, lineStart, nextLine} of adjacent) {
      const prefix = first ? source.slice(lineStart, start) + (last ? '' : prefixAt(end)) : prefixAt(starts[before]!)
      const value = amidRows ? '' : blankLine(prefix)
      // After a lone CR, the line feed of a blank line would be taken for the same line ending.
      const blank = value === '\n' && source[(first ? lineStart : nextLine) - 1] === '\r' ? '\r' : value
      if (first && last) removed.edits.push({start: lineStart, end: nextLine, value: blank})
      else {
        const at = first ? lineStart : nextLine
        removed.edits.push({start, end, value: ''}, {start: at, end: at, value: blank})
      }
    }
    for (const placeholder of placeholders) removed.placeholders.push(placeholder)
  }
  return removed
}

/** Joins the groups that have no content between them. */
function adjoining(groups: readonly LogicGroup[]): LogicGroup[][] {
  const series: LogicGroup[][] = []
  groups.forEach((group, index) => {
    const previous = groups[index - 1]
    if (previous?.last && group.first && previous.nextLine === group.lineStart) series.at(-1)!.push(group)
    else series.push([group])
  })
  return series
}
