import type {Resolved} from '../lower/nodes.js'
import {tooLong} from './context.js'

const pieceLength = 2 ** 16

/**
 * Guards a function that makes a text longer, sign by sign. V8 ends the process where one replacement has too many
 * matches, so a long text is changed in pieces, and only until it passes the limit.
 */
export function withinLimit(change: (text: string) => string, node: Resolved, limit: number): (text: string) => string {
  return (text) => {
    if (text.length <= pieceLength) return change(text)
    let changed = ''
    for (let start = 0, end; start < text.length; start = end) {
      end = start + pieceLength
      // A pair of surrogates stays together.
      if (/[\uDC00-\uDFFF]/.test(text.charAt(end))) end++
      changed += change(text.slice(start, end))
      if (changed.length > limit) throw tooLong(node, limit)
    }
    return changed
  }
}
