import {lastAtOrBefore} from '../../tree/locate.js'
import type {Edit} from '../edits.js'
import type {Mask} from '../masks.js'
import type {Probe} from './probe.js'
import type {Run} from './runs.js'

export interface Lifted {
  /** What makes Markdown read the source as if the logic lines were not there. */
  edits: Edit[]
  /** The masks that are then missing from the tree. */
  masks: Mask[]
}

const isDelimiterRow = (line: string): boolean => line.includes('|') && line.includes('-') && /^[|:>\s-]*$/.test(line)

/**
 * Takes logic lines out of the source. Each leaves a blank line, which ends a paragraph; in a table, which that would
 * end too, it leaves nothing.
 */
export function liftRuns(source: string, runs: readonly Run[], probe: Probe): Lifted {
  const starts = [0, ...[...probe.text.matchAll(/\r\n?|\n/g)].map(({0: lineEnd, index}) => index + lineEnd.length)]
  const lineAt = (offset: number): number => lastAtOrBefore(starts, offset)
  const textOf = (line: number): string =>
    probe.text.slice(starts[line] ?? source.length, starts[line + 1] ?? source.length)
  const prefixAt = (offset: number): string => {
    const prefix = /[ \t>]*/y
    prefix.lastIndex = offset
    return prefix.exec(source)![0]
  }
  const blankLine = (prefix: string): string => `${prefix.slice(0, prefix.lastIndexOf('>') + 1)}\n`
  const lifted: Lifted = {edits: [], masks: []}

  const logicLines = new Set(runs.filter(({first, last}) => first && last).map(({start}) => lineAt(start)))
  const rows = new Set<number>()
  for (let line = 0; line < starts.length; line++) {
    const goesOn = rows.has(line - 1) && (logicLines.has(line) || textOf(line).includes('|'))
    if (goesOn || isDelimiterRow(textOf(line))) rows.add(line)
  }

  for (const group of adjoining(runs)) {
    const [head, tail] = [group[0]!, group.at(-1)!]
    const masks = group.flatMap((run) => run.masks)
    const before = lineAt(head.start) - Number(head.first)
    const after = lineAt(tail.end) + Number(tail.last)

    // A `setvar` or comment amid a paragraph is no reason to end it.
    const [from, to] = (head.first && tail.last && probe.paragraph(head.start)) || [Infinity, 0]
    if (from < head.lineStart && to > tail.nextLine && masks.every(({part}) => part === 'whole')) {
      for (const {end, nextLine} of group)
        lifted.edits.push({start: end, end: nextLine + prefixAt(nextLine).length, value: ''})
      continue
    }

    const amidRows =
      (rows.has(before) || isDelimiterRow(textOf(after))) && rows.has(after) && !isDelimiterRow(textOf(after + 1))
    for (const {start, end, first, last, lineStart, nextLine} of group) {
      const prefix = first ? source.slice(lineStart, start) + (last ? '' : prefixAt(end)) : prefixAt(starts[before]!)
      const value = amidRows ? '' : blankLine(prefix)
      // After a lone CR, the line feed of a blank line would be taken for the same line ending.
      const blank = value === '\n' && source[(first ? lineStart : nextLine) - 1] === '\r' ? '\r' : value
      if (first && last) lifted.edits.push({start: lineStart, end: nextLine, value: blank})
      else {
        const at = first ? lineStart : nextLine
        lifted.edits.push({start, end, value: ''}, {start: at, end: at, value: blank})
      }
    }
    for (const mask of masks) lifted.masks.push(mask)
  }
  return lifted
}

/** Groups the runs that have no content between them. */
function adjoining(runs: readonly Run[]): Run[][] {
  const groups: Run[][] = []
  runs.forEach((run, index) => {
    const previous = runs[index - 1]
    if (previous?.last && run.first && previous.nextLine === run.lineStart) groups.at(-1)!.push(run)
    else groups.push([run])
  })
  return groups
}
