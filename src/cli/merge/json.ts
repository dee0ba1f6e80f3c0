import {describeJsonError} from '../../files/json.js'
import {isRecord, parseJson} from '../../language/json.js'
import type {Data} from '../../render/index.js'
import {finishText, splitLines, type Chunk, type Line} from '../lines.js'
import {badEntry, type Entry} from './types.js'

const longestRecord = 20_000_000

/** The data in a text, or what is wrong with it. */
export function parseRecipient({text, problem}: Line): Data | string {
  if (problem) return `cannot be read: ${problem.why}`
  try {
    const data = parseJson(text)
    return isRecord(data) ? data : 'must hold an object'
  } catch (error) {
    return `is not valid JSON: ${describeJsonError(error)}`
  }
}

function toEntry(read: Line, place: Pick<Entry, 'line' | 'item'>): Entry {
  const data = parseRecipient(read)
  return typeof data === 'string'
    ? badEntry(place, `It ${data}`)
    : {line: place.line, item: place.item, data, findings: []}
}

export async function* readJsonLines(chunks: AsyncIterable<Chunk>): AsyncGenerator<Entry[]> {
  let line = 0
  for await (const lines of splitLines(chunks, longestRecord)) {
    yield lines.flatMap((read) => {
      line++
      return read.problem || read.text.trim() ? toEntry(read, {line}) : []
    })
  }
}

/** One object, or a list of any length. The list is cut at its own commas, so that only a few items are in memory. */
export async function* readJsonDocument(chunks: AsyncIterable<Chunk>): AsyncGenerator<Entry[]> {
  let list: 'open' | 'closed' | undefined
  let [line, item, depth] = [1, 0, 0]
  let [inString, escaped, afterReturn, decoded] = [false, false, false, false]
  /** The item that has begun, with its text in earlier chunks. */
  let begun: {line: number; text: string} | undefined
  const finish = (start: number, text: string): Entry =>
    toEntry(finishText({text, decoded}, longestRecord), {line: start, item: ++item})

  for await (const chunk of chunks) {
    const {text} = chunk
    const entries: Entry[] = []
    let from = 0
    decoded = chunk.decoded
    for (let at = 0; at < text.length; at++) {
      const sign = text[at]!
      if (sign === '\r' || (sign === '\n' && !afterReturn)) line++
      afterReturn = sign === '\r'
      if (inString) {
        inString = escaped || sign !== '"'
        escaped = !escaped && sign === '\\'
      } else if (sign <= ' ') continue
      else if (list === 'closed') return yield [...entries, badEntry({line}, 'There is more after the end of the list')]
      else if (!list && !begun && sign === '[') list = 'open'
      else if (list && depth === 0 && (sign === ',' || sign === ']')) {
        if (begun) entries.push(finish(begun.line, begun.text + text.slice(from, at)))
        begun = undefined
        if (sign === ']') list = 'closed'
      } else {
        if (!begun) [begun, from] = [{line, text: ''}, at]
        if (sign === '"') inString = true
        else if (sign === '{' || sign === '[') depth++
        else if (depth > 0 && (sign === '}' || sign === ']')) depth--
      }
    }
    if (begun && begun.text.length <= longestRecord) begun.text += text.slice(from)
    yield entries
  }
  if (list === 'open')
    yield [badEntry({line: begun?.line ?? line}, 'The list is not closed, so nothing from here on can be read')]
  else if (begun) yield [finish(begun.line, begun.text)]
}
