import {nearest} from '../../language/suggest.js'
import {code} from '../../messages/rule.js'
import type {Line} from '../lines.js'
import type {Need} from './needs.js'
import {RowReader, type Row} from './rows.js'
import type {Column, Finding} from './types.js'

export interface Header {
  row: Row
  delimiter: string
  /** How many cells most of the first rows below it have. */
  usualWidth: number
}

export interface Binding {
  need: Need
  column: Column
}

const delimiters = [',', ';', '\t', '|']

/** Ways to spell a name, from the closest to the loosest. */
const spellings: ReadonlyArray<(name: string) => string> = [
  (name) => name.trim().replace(/^\$/, ''),
  (name) => name.trim().replace(/^\$/, '').toLowerCase().replace(/\s+/g, '_'),
  (name) => name.toLowerCase().replace(/^\$|[\s\p{Cf}_-]/gu, '')
]

export const filledOf = ({cells}: Row): number => cells.filter((cell) => cell.trim()).length

/** The row, and the delimiter, with which most variables have a column. Among equals the widest wins, and then the first. */
export function findHeader(
  lines: readonly Line[],
  line: number,
  needs: readonly Need[],
  given?: string
): Header | undefined {
  const loosely = spellings.at(-1)!
  const wanted = new Set(needs.map(({name}) => loosely(name)))
  let best: {row: Row; below: Row[]; delimiter: string; matches: number; width: number} | undefined
  for (const delimiter of given ? [given] : delimiters) {
    const rows = new RowReader(delimiter, line).read(lines, true).filter(filledOf)
    for (const [index, row] of rows.entries()) {
      const matches = new Set(row.cells.map(loosely).filter((name) => wanted.has(name))).size
      // Without a name to go by, only a title is passed over, never a recipient.
      const width = matches > 0 ? filledOf(row) : Math.min(2, filledOf(row))
      if (!best || (matches - best.matches || width - best.width || best.row.line - row.line) > 0)
        best = {row, below: rows.slice(index + 1), delimiter, matches, width}
    }
  }
  if (!best) return undefined
  const {row, below, delimiter} = best
  const widths = below.map(({cells}) => cells.length).sort((a, b) => a - b)
  return {row, delimiter, usualWidth: widths[(widths.length - 1) >> 1] ?? row.cells.length}
}

/** Gives each variable its column. Only the mail's own names become keys of the data, never a header. */
export function bindColumns(
  headers: readonly string[],
  needs: readonly Need[]
): {bindings: Binding[]; findings: Finding[]} {
  const matched = headers.flatMap((header, index) => {
    const closest = spellings.map((spell) => needs.filter(({name}) => spell(name) === spell(header)))
    return (closest.find(({length}) => length > 0) ?? []).map((need) => ({need, column: {number: index + 1, header}}))
  })
  const bindings = matched.filter(({need}) => !matched.some((other) => other.need.name.startsWith(`${need.name}.`)))
  const spare = headers.filter((header, index) => header && !matched.some(({column}) => column.number === index + 1))
  const findings: Finding[] = []

  for (const {name, optional} of needs) {
    const [first, second] = bindings.filter(({need}) => need.name === name)
    if (first && second) {
      const reason = `This column and ${code(first.column.header)} before it both stand for ${code(name)}: rename one`
      findings.push({level: 'error', reason, column: second.column})
    }
    if (first || optional || bindings.some(({need}) => name.startsWith(`${need.name}.`))) continue
    // A mail may do without a variable, and the renderer warns where it does not. A near miss is a slip either way.
    const near = nearest(
      name.slice(1).toLowerCase(),
      spare.map((header) => header.toLowerCase())
    )
    const meant = spare.find((header) => header.toLowerCase() === near)
    const reason = `No column stands for ${code(name)}${meant ? `. Is it ${code(meant)}?` : ''}`
    findings.push(meant ? {level: 'warning', ruleId: 'missing-variable', reason} : {level: 'note', reason})
  }
  if (bindings.length === 0 && needs.some(({optional}) => !optional)) {
    const names = needs.filter(({optional}) => !optional).map(({name}) => code(name.slice(1)))
    return {
      bindings,
      findings: [{level: 'error', reason: `Expected a header that names the mail's variables: ${names.join(', ')}`}]
    }
  }
  return {bindings, findings}
}
