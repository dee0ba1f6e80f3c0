import type {Position} from 'unist'
import {maximumDepth} from '../../language/limits.js'
import type {Report} from '../../messages/report.js'
import {code} from '../../messages/rule.js'
import {scan} from '../../parse/scan.js'
import {rangeOf} from '../../tree/locate.js'

export interface Chunk {
  value: string
  /** `text` must stay text, a `tag` must be read as a command, and what `other` holds is the caller's business. */
  kind: 'text' | 'tag' | 'other'
  position?: Position
}

/** Backslashes that end a text, which would escape the brace of the tag after it. */
function splitBackslashes(text: string): [before: string, command: string] {
  let end = text.length
  while (text[end - 1] === '\\') end--
  return [text.slice(0, end), end < text.length ? `{code: "Mailcode"}${text.slice(end)}{code}` : '']
}

/**
 * Gives the texts of chunks so that, joined, they read back as those. The grammar decides: a brace of the text that it takes for
 * a command is escaped, and a tag that it does not find is reported.
 */
export function joinChunks(chunks: readonly Chunk[], report: Report): string[] {
  const values = chunks.map(({kind, value}, index) => {
    if (kind !== 'text') return value
    const next = chunks[index + 1]
    const safe = value.includes('\\') ? value.replace(/\\(?=[{}])/g, '\\\\') : value
    if (next?.kind !== 'tag') return safe
    if (safe.endsWith('\\')) return splitBackslashes(safe).join('')
    // A last brace could double the tag's.
    const doubles =
      /(?<!\\)\{$/.test(safe.slice(-2)) && /^\{\w+\}$/.test(next.value) && chunks[index + 2]?.value[0] === '}'
    return doubles ? `${safe.slice(0, -1)}\\{` : safe
  })
  if (!chunks.some(({kind, value}) => kind !== 'tag' && /\{|style[\s>]|\\$/i.test(value))) return values

  // A stray command can hide the next one, so this runs until none is left.
  for (;;) {
    const joined = values.join('')
    const starts = new Set<number>()
    const spans: Array<[number, number]> = []
    scan(joined, maximumDepth, (piece) => {
      if (piece.type !== 'tag') return
      const [start, end] = rangeOf(piece.position)
      starts.add(start)
      if (piece.body) starts.add(rangeOf(piece.body.closer)[0])
      spans.push([start, piece.body ? rangeOf(piece.body.closer)[1] : end])
    })

    const lost = escapeStrays(chunks, values, starts, spans)
    if (lost === undefined) continue
    for (const {value, position} of lost) {
      report('invalid-tree', position, {
        why: `${code(value)} would not run where it stands: in a style element, or after a backslash`
      })
    }
    return values
  }
}

/** Escapes the commands that start in text. Where there were none, gives the tags that were not found. */
function escapeStrays(
  chunks: readonly Chunk[],
  values: string[],
  starts: ReadonlySet<number>,
  spans: ReadonlyArray<[number, number]>
): Chunk[] | undefined {
  const lost: Chunk[] = []
  let changed = false
  let offset = 0
  let next = 0

  chunks.forEach((chunk, index) => {
    const value = values[index]!
    const from = offset
    offset += value.length
    if (chunk.kind === 'tag' && !starts.has(from)) lost.push(chunk)
    // The command that stands for the last backslashes is no stray.
    const ownEnd = offset - (chunks[index + 1]?.kind === 'tag' ? splitBackslashes(chunk.value)[1].length : 0)
    let escaped = ''
    let done = 0
    for (; next < spans.length && spans[next]![0] < offset; next++) {
      const [start, end] = spans[next]!
      if (chunk.kind !== 'text' || start >= ownEnd) continue
      const stop = Math.min(end, ownEnd) - from
      escaped += value.slice(done, start - from) + value.slice(start - from, stop).replace(/(?<!\\)\{/g, '\\{')
      done = stop
      changed = true
    }
    values[index] = escaped + value.slice(done)
  })
  return changed ? undefined : lost
}
