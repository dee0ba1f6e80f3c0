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
    const {message} = error as SyntaxError
    const offset = Number(/at position (\d+)/.exec(message)?.[1] ?? NaN)
    const {line, column} = createLocator(text)(offset || 0, 0).start
    throw new Failure(
      `${path}${Number.isNaN(offset) ? '' : `:${line}:${column}`} is not valid JSON: ${describeJsonError(error)}`
    )
  }
}

export function describeJsonError(error: unknown): string {
  return (error as SyntaxError).message
    .replace(/(?: in JSON)? at position.*| is not valid JSON$/s, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
}
