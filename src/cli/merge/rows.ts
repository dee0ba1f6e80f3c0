import {CsvError, parse} from 'csv-parse/sync'
import type {Line} from '../lines.js'

export const longestRow = 1_000_000
const mostLines = 1000

/** A row of a table. One with a `fault` has no cells. */
export interface Row {
  line: number
  lines: Line[]
  cells: string[]
  fault?: {reason: string; column: number | undefined}
}

/**
 * Cuts lines into rows. A parser that met an unclosed quote would take the rest of the file for one cell, so the end of
 * each row is found first, and after a bad one the next line starts afresh.
 */
export class RowReader {
  private waiting: Line[] = []

  constructor(
    private readonly delimiter: string,
    private line: number
  ) {}

  /** The rows that these lines complete. */
  read(added: readonly Line[], isEnd: boolean): Row[] {
    const lines = [...this.waiting, ...added]
    const rows: Row[] = []
    let at = 0
    for (let row; at < lines.length && (row = this.cut(lines, at, isEnd)); at += row.lines.length) {
      rows.push(row)
      this.line += row.lines.length
    }
    this.waiting = lines.slice(at)

    this.fill(rows.filter(({fault}) => !fault))
    return rows
  }

  /** Parses many rows at once, which is much faster, and each by itself where the parser refuses one. */
  private fill(rows: readonly Row[]): void {
    const table = rows.map(({lines}) => `${lines.map(({text}) => text).join('\n')}\n`).join('')
    const cells = parseCells(table, this.delimiter)
    for (const [index, row] of rows.entries()) {
      if (cells.length === rows.length) row.cells = cells[index]!
      else if (rows.length > 1) this.fill([row])
      else row.fault = {reason: 'Its quotes cannot be read; remove what stands beside them', column: undefined}
    }
  }

  /** The row that starts at a line, or nothing where its end is yet to come. */
  private cut(lines: readonly Line[], first: number, isEnd: boolean): Row | undefined {
    const {line, delimiter} = this
    const bad = (reason: string, column?: number, count = 1): Row => ({
      line,
      lines: lines.slice(first, first + count),
      cells: [],
      fault: {reason, column}
    })
    let [column, size, quoted] = [1, 0, false]
    const unclosed = (): Row => bad('The quote that opens this cell is not closed', column)

    for (let index = first; index < lines.length; index++) {
      const {text} = lines[index]!
      if (index - first >= mostLines || (size += text.length) > longestRow) return unclosed()
      let runsOn = index > first
      for (let at = 0; quoted || text.includes('"', at); column++) {
        if (!quoted) {
          at = this.skipSpace(text, at)
          quoted = text[at] === '"'
          if (quoted) at++
        }
        if (quoted) {
          const end = closingQuote(text, at)
          if (end < 0) break
          at = this.skipSpace(text, end + 1)
          if (at < text.length && text[at] !== delimiter)
            return runsOn
              ? unclosed()
              : bad('Text follows the closing quote; write a quote within quotes as `""`', column)
          quoted = runsOn = false
        }
        at = text.indexOf(delimiter, at) + 1
        if (at === 0) break
      }
      if (quoted) continue
      const own = lines.slice(first, index + 1)
      const why = own.find(({problem}) => problem)?.problem?.why
      return why ? bad(`It cannot be read: ${why}`, undefined, own.length) : {line, lines: own, cells: []}
    }
    return isEnd ? unclosed() : undefined
  }

  private skipSpace(text: string, from: number): number {
    let at = from
    while (text[at] !== this.delimiter && /\s/.test(text[at] ?? '')) at++
    return at
  }
}

function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from)
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2)
  return at
}

function parseCells(table: string, delimiter: string): string[][] {
  try {
    return parse(table, {delimiter, record_delimiter: '\n', relax_quotes: true, relax_column_count: true, trim: true})
  } catch (error) {
    if (error instanceof CsvError) return []
    throw error
  }
}
