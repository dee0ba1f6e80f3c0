import {code} from '../../messages/rule.js'
import type {Data} from '../../render/index.js'
import {withMemberAt} from '../../runtime/data.js'
import {pathOf} from '../../tree/query.js'
import {splitLines, type Chunk, type Line} from '../lines.js'
import {readCell} from './cells.js'
import {bindColumns, filledOf, findHeader, type Binding, type Header} from './header.js'
import type {Need} from './needs.js'
import {longestRow, RowReader, type Row} from './rows.js'
import {ambiguous, badEntry, type Column, type Entry, type Finding} from './types.js'

/** The header is looked for in so many lines that are not empty. */
const headLines = 50

/** What other code pages look like when they are read as Windows-1252. */
const garbled = /[\u0080-\u009F]|[^\s -~]{4}|\p{Ll}[ŸŽŠŒ]|\p{L}[‚ƒ„†‡ˆ‰‹¹³£¥±¶]\p{L}/u

export async function* readCsv(chunks: AsyncIterable<Chunk>, needs: readonly Need[]): AsyncGenerator<Entry[]> {
  const batches = splitLines(chunks, longestRow)
  let lines: Line[] = []
  let end = -1
  for (let next; end < 0 && !(next = await batches.next()).done;) {
    let filled = 0
    lines = lines.concat(next.value)
    end = lines.findIndex(({text}) => /[^\s,;"]/.test(text) && ++filled > headLines)
  }

  const given = /^"?sep=([^"])"?[,;\t ]*$/i.exec(lines[0]?.text ?? '')?.[1]
  const skipped = given ? 1 : 0
  const header = findHeader(lines.slice(skipped, end < 0 ? undefined : end), skipped + 1, needs, given)
  const reader = new RowReader(header?.delimiter ?? ',', skipped + 1)
  const table = new Table(header, needs)
  yield table.entriesOf(reader.read(lines.slice(skipped), false))
  if (!table.usable) return void (await batches.return(undefined))
  for await (const batch of batches) yield table.entriesOf(reader.read(batch, false))
  yield table.entriesOf(reader.read([], true))
}

/** Turns the rows of a table into recipients, in their order. */
class Table {
  readonly usable: boolean
  private readonly headers: readonly string[]
  private readonly bindings: readonly Binding[]
  private readonly headerFindings: Finding[]
  private readonly columns: ReadonlyMap<string, Column>
  private row = 0
  private toldEncoding = false

  constructor(
    private readonly header: Header | undefined,
    needs: readonly Need[]
  ) {
    this.headers = header?.row.cells ?? []
    const {bindings, findings} = bindColumns(this.headers, needs)
    this.bindings = bindings
    this.headerFindings = findings
    this.columns = new Map(bindings.map(({need, column}) => [need.name, column]))
    this.usable = !header || findings.every(({level}) => level !== 'error')
  }

  entriesOf(rows: readonly Row[]): Entry[] {
    return rows.flatMap((row) => this.entryOf(row) ?? [])
  }

  private entryOf(row: Row): Entry | undefined {
    const {header, headers} = this
    const {line, cells, fault} = row
    const place = {line, row: ++this.row}
    if (line === header?.row.line) return {...place, isHeader: true, findings: this.headerFindings}
    if (!this.usable) return undefined
    if (header && line < header.row.line) {
      const isTitle = filledOf(row) < Math.max(2, filledOf(header.row))
      const reason = `It is left out, since the header seems to be in line ${header.row.line}`
      return isTitle ? undefined : {...place, findings: [ambiguous(reason)]}
    }
    if (fault) return badEntry(place, fault.reason, this.columnAt(fault.column))
    // Files that were joined repeat their header.
    if (!header || filledOf(row) === 0 || cells.every((cell, index) => cell === headers[index])) return undefined

    const findings = this.checkWidth(row, header)
    if (findings.some(({level}) => level === 'error')) return {...place, findings}
    let data: Data = {}
    for (const binding of this.bindings) {
      const cell = cells[binding.column.number - 1]!
      data = withMemberAt(data, pathOf(binding.need), readCell(cell, binding, header.delimiter, findings)) as Data
      if (row.lines.some(({encoding}) => encoding === 'windows-1252'))
        findings.push(...this.checkEncoding(cell, binding.column))
    }
    return {line, row: place.row, data, findings, columns: this.columns}
  }

  /** A cell too many or too few moves the others into the wrong columns. */
  private checkWidth({cells, lines}: Row, {delimiter, usualWidth}: Header): Finding[] {
    const {headers} = this
    if (lines.length > 1 && (headers.length > 2 || lines.every(({text}) => text.includes('@')))) {
      if (lines.every(({text}) => text.split(delimiter).length === headers.length)) {
        const column = this.columnAt(cells.findIndex((cell) => cell.includes('\n')) + 1)
        const reason = `This cell runs over ${lines.length} lines that each look like a row; is a quote missing?`
        if (cells.length === headers.length) return [ambiguous(reason, column)]
      }
    }
    if (cells.length === headers.length) return []

    const counts = `It has ${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}, but the header has ${headers.length}`
    const isLong = cells.length > headers.length
    const column = this.columnAt(Math.min(cells.length, headers.length) + 1)
    const reason = isLong
      ? `${counts}; put a cell that holds ${delimiter === '\t' ? 'a tab' : code(delimiter)} in quotes`
      : counts
    const isLost = isLong
      ? cells.slice(headers.length).some(Boolean)
      : this.bindings.some((binding) => binding.column.number > cells.length)
    if (isLost) return [{level: 'error', reason, column}]
    const isPadding = isLong ? cells.length === usualWidth : !headers.slice(cells.length).some(Boolean)
    return isPadding ? [] : [ambiguous(reason, column)]
  }

  /** A table does not name its encoding, so Windows-1252 is a guess. */
  private checkEncoding(cell: string, column: Column): Finding[] {
    if (!/\P{ASCII}/u.test(cell)) return []
    const reason = `${code(cell)} is not UTF-8, and was read as Windows-1252; if that is wrong, save the file as CSV UTF-8`
    if (garbled.test(cell)) return [ambiguous(reason, column)]
    if (this.toldEncoding) return []
    this.toldEncoding = true
    return [{level: 'note', reason, column}]
  }

  private columnAt(number: number | undefined): Column | undefined {
    return number === undefined ? undefined : {number, header: this.headers[number - 1] ?? ''}
  }
}
