import {createReadStream} from 'node:fs'
import {Failure, fileFailure} from '../files/failure.js'
import {decode, type Decoded} from '../parse/decode.js'
import {standardInput} from './inputs.js'

export type Line = Pick<Decoded, 'text' | 'problem'>

/** The lines of a file of any size, in whichever encoding and with whichever line ends it was saved. */
export async function* readLines(path: string): AsyncGenerator<Line> {
  let utf16: TextDecoder | undefined
  let started = false
  let rest = ''
  let afterReturn = false
  // Other encodings are told apart for each line, since the first accent may come late. Until then a character is a byte.
  const finish = (line: string): Line =>
    utf16 || !/\P{ASCII}/u.test(line) ? {text: line} : decode(Buffer.from(line, 'latin1'))

  try {
    for await (const chunk of (path === standardInput
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      if (!started) {
        const {encoding, problem} = decode(chunk.subarray(0, Math.min(4096, chunk.length - (chunk.length % 2))))
        if (problem?.why.includes('binary')) throw new Failure(`Cannot read ${path}: ${problem.why}`)
        if (encoding.startsWith('utf-16')) utf16 = new TextDecoder(encoding)
        started = true
      }
      const text = utf16 ? utf16.decode(chunk, {stream: true}) : chunk.toString('latin1')
      const lines = (afterReturn ? text.replace(/^\n/, '') : text).split(/\r\n?|\n/)
      afterReturn = text.endsWith('\r')
      lines[0] = rest + lines[0]
      rest = lines.pop()!
      for (const line of lines) yield finish(line)
    }
  } catch (error) {
    throw fileFailure('read', path, error)
  }
  if (rest) yield finish(rest)
}
