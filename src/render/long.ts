import type {Resolved} from '../lower/nodes.js'
import {inPieces, pieceLength} from '../runtime/escaping.js'
import {tooLong} from './context.js'

/** Guards a function that makes a text longer, sign by sign. */
export function withinLimit(change: (text: string) => string, node: Resolved, limit: number): (text: string) => string {
  return (text) => {
    const changed = text.length > pieceLength ? inPieces(change, text, limit) : change(text)
    if (changed === undefined) throw tooLong(node, limit)
    return changed
  }
}
