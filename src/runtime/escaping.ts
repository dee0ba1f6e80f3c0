// The changes that make a text longer, for texts of any length.
import * as escape from '../language/escape.js'
import {defaultOutputSize} from '../language/limits.js'
import * as url from '../language/url-encoding.js'
import {show} from './data.js'
import {outputTooLong} from './limits.js'

export const pieceLength = 65_536

/**
 * V8 ends the process where one replacement has too many matches, so a long text is changed in pieces. Gives nothing
 * once the result passes the limit.
 */
export function inPieces(change: (text: string) => string, text: string, limit: number): string | undefined {
  let changed = ''
  for (let start = 0, end; start < text.length; start = end) {
    end = start + pieceLength
    // A pair of surrogates stays together, and so does a CRLF.
    if (/[\uD800-\uDBFF][\uDC00-\uDFFF]|\r\n/.test(text.slice(end - 1, end + 1))) end++
    changed += change(text.slice(start, end))
    if (changed.length > limit) return undefined
  }
  return changed
}

function changeLong(change: (text: string) => string, text: string, limit: number = defaultOutputSize): string {
  const changed = inPieces(change, text, limit)
  if (changed === undefined) throw outputTooLong(limit)
  return changed
}

/** This and `urlEncode` take any value, which saves most commands a call. */
export function escapeHtml(value: unknown, limit?: number): string {
  const text = show(value)
  return text.length > pieceLength ? changeLong(escape.escapeHtml, text, limit) : escape.escapeHtml(text)
}

export function escapeJson(text: string, limit?: number): string {
  return changeLong(escape.escapeJson, text, limit)
}

export function markLineBreaks(text: string, limit?: number): string {
  return changeLong(escape.markLineBreaks, text, limit)
}

export function urlEncode(value: unknown, limit?: number): string {
  const text = show(value)
  return text.length > pieceLength ? changeLong(url.urlEncode, text, limit) : url.urlEncode(text)
}
