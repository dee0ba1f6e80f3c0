import {createReadStream} from 'node:fs'
import {Failure, fileFailure} from '../files/failure.js'
import {decode, type Decoded} from '../parse/decode.js'
import {standardInput} from './inputs.js'

export type Line = Pick<Decoded, 'text' | 'problem'> & Partial<Pick<Decoded, 'encoding'>>

/** A piece of a file. Unless it is `decoded`, a character is a byte: the first accent, which tells the encoding, may come late. */
export interface Chunk {
  text: string
  decoded: boolean
}

/** What is made from a larger chunk outlives the young generation of the heap, which doubles the memory. */
const chunkSize = 4096

/** What a message calls the file. */
export function dataNameOf(path: string): string {
  return path === standardInput ? '<stdin>' : path
}

export async function* readChunks(path: string): AsyncGenerator<Chunk> {
  let utf16: TextDecoder | undefined
  let start: Buffer | undefined = Buffer.alloc(0)
  const toChunk = (bytes: Buffer): Chunk =>
    utf16
      ? {text: utf16.decode(bytes, {stream: true}), decoded: true}
      : {text: bytes.toString('latin1'), decoded: false}

  function* chunksOf(bytes: Buffer): Generator<Chunk> {
    for (let at = 0; at < bytes.length; at += chunkSize) yield toChunk(bytes.subarray(at, at + chunkSize))
  }

  function first(bytes: Buffer): Generator<Chunk> {
    const {encoding, problem} = decode(bytes.subarray(0, Math.min(4096, bytes.length - (bytes.length % 2))))
    if (problem?.why.includes('binary')) throw new Failure(`Cannot read ${dataNameOf(path)}: ${problem.why}`)
    if (encoding.startsWith('utf-16')) utf16 = new TextDecoder(encoding)
    return chunksOf(bytes.subarray(bytes.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0))
  }

  try {
    for await (const bytes of (path === standardInput
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      if (!start) yield* chunksOf(bytes)
      else if ((start = Buffer.concat([start, bytes])).length >= 3) {
        yield* first(start)
        start = undefined
      }
    }
  } catch (error) {
    throw fileFailure('read', dataNameOf(path), error)
  }
  if (start) yield* first(start)
  if (utf16) yield {text: utf16.decode(), decoded: true}
}

/** The text of a line or a record that was cut from chunks. */
export function finishText({text, decoded}: Chunk, longest: number): Line {
  if (text.length > longest)
    return {text: '', problem: {why: `it has more than ${longest.toLocaleString('en')} characters`, offset: 0}}
  if (!decoded) return /[^\t-\r -~]/.test(text) ? decode(Buffer.from(text, 'latin1')) : {text}
  const offset = text.indexOf('\uFFFD')
  return offset < 0 ? {text} : {text, problem: {why: 'a byte here is not valid UTF-16', offset}}
}

/** Gives the lines that each chunk completes, with whichever line ends. Of one that is too long, nothing is kept. */
export async function* splitLines(chunks: AsyncIterable<Chunk>, longest = Infinity): AsyncGenerator<Line[]> {
  let rest = ''
  let afterReturn = false
  let decoded = false
  const finish = (text: string): Line => finishText({text, decoded}, longest)

  for await (const chunk of chunks) {
    const {text} = chunk
    decoded = chunk.decoded
    const lines = (afterReturn ? text.replace(/^\n/, '') : text).split(/\r\n?|\n/)
    afterReturn = text.endsWith('\r')
    lines[0] = rest.length > longest ? rest : rest + lines[0]
    rest = lines.pop()!
    yield lines.map(finish)
  }
  if (rest) yield [finish(rest)]
}

/** The lines of a file of any size, in whichever encoding it was saved. */
export async function* readLines(path: string): AsyncGenerator<Line> {
  for await (const lines of splitLines(readChunks(path))) yield* lines
}
