import {readFileSync} from 'node:fs'
import {parseJson} from '../language/json.js'
import {decode} from '../parse/decode.js'
import {createLocator} from '../tree/locate.js'
import {Failure, fileFailure} from './failure.js'

/** A file's text, in whichever encoding it was saved. */
export function readText(path: string): string {
  try {
    const {text, problem} = decode(readFileSync(path))
    if (problem) throw new Failure(`Cannot read ${path}: ${problem.why}`)
    return text
  } catch (error) {
    throw fileFailure('read', path, error)
  }
}

export function readJson(path: string): unknown {
  const text = readText(path)
  try {
    return parseJson(text)
  } catch (error) {
    const {line, column} = createLocator(text)(faultOffset(text), 0).start
    throw new Failure(`${path}:${line}:${column} is not valid JSON: ${describeJsonError(error)}`)
  }
}

/** `JSON.parse` names a place for only some faults. The fault is where a beginning of the text first holds one. */
export function faultOffset(text: string): number {
  function onlyEndsEarly(start: string): boolean {
    try {
      JSON.parse(start)
      return true
    } catch (error) {
      const {message} = error as SyntaxError
      return message.startsWith('Unexpected end') || Number(/at position (\d+)/.exec(message)?.[1]) >= start.length
    }
  }

  let [low, high] = [0, text.length]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (onlyEndsEarly(text.slice(0, middle))) low = middle
    else high = middle - 1
  }
  return low
}

export function describeJsonError(error: unknown): string {
  return (error as SyntaxError).message
    .replace(/(?: in JSON)? at position.*| is not valid JSON$/s, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
}
