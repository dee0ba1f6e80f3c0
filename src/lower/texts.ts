import {encode} from '../language/encodings.js'
import {escapers, markLineBreaks} from '../language/escape.js'
import type {Encoding} from '../tree/nodes.js'
import {encodingsOf, hasFlag} from '../tree/query.js'
import type {ResolvedShow} from './nodes.js'

/** Gives the function that encodes and escapes a command's text. */
export function finisherOf(node: ResolvedShow): (text: string, onUnreadable?: (encoding: Encoding) => void) => string {
  const encodings = encodingsOf(node)
  const escape = node.escape && escapers[node.escape]
  return (text, onUnreadable) => {
    const encoded = encode(text, encodings, onUnreadable)
    const spaced = node.percentSpace ? encoded.replaceAll('+', '%20') : encoded
    const escaped = escape ? escape(spaced) : spaced
    return hasFlag(node, 'linebreaks') ? markLineBreaks(escaped) : escaped
  }
}
