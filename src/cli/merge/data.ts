import {extname} from 'node:path'
import {Failure} from '../../files/failure.js'
import {readChunks, type Chunk} from '../lines.js'
import {readJsonDocument, readJsonLines} from './json.js'
import type {Need} from './needs.js'
import type {Entry} from './types.js'

type Format = 'csv' | 'json' | 'lines'

const longestStart = 65_536

/** The entries of a file of any size, a few at a time. */
export async function* readEntries(path: string, needs: readonly Need[]): AsyncGenerator<Entry[]> {
  const extension = extname(path).toLowerCase()
  if (/^\.(?:xls[xmb]?|ods|numbers)$/.test(extension)) throw new Failure(`Cannot read ${path}: save it as CSV first`)
  const rest = readChunks(path)
  const start: Chunk[] = []
  let text = ''
  let format: Format | undefined
  while (!format) {
    const next = await rest.next()
    if (!next.done) start.push(next.value)
    text += next.done ? '' : next.value.text
    format = formatOf(extension, text.trimStart(), next.done === true || text.length >= longestStart)
  }

  async function* chunks(): AsyncGenerator<Chunk> {
    yield* start
    yield* rest
  }
  if (format === 'csv') yield* (await import('./csv.js')).readCsv(chunks(), needs)
  else yield* format === 'json' ? readJsonDocument(chunks()) : readJsonLines(chunks())
}

/** Gives nothing where more of the file must be seen. */
function formatOf(extension: string, start: string, isAll: boolean): Format | undefined {
  if (extension === '.csv' || extension === '.tsv') return 'csv'
  if (extension === '.jsonl' || extension === '.ndjson') return 'lines'
  if (/^\{.*(?:\}[ \t]*[\r\n]|[\r\n]+\{)/.test(start)) return 'lines'
  if (!isAll && !/[\r\n]\s*\S/.test(start)) return undefined
  if (/^\{.*$/.test(start)) return 'lines'
  return extension === '.json' || /^(?:\{|\[\s*[{\]])/.test(start) ? 'json' : 'csv'
}
