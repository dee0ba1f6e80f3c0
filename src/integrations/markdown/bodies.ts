import type {Node} from 'unist'
import {lastAtOrBefore, rangeOf} from '../../tree/locate.js'
import {bodyAfter, type Mask, type Template} from '../masks.js'

/** Gives the opener or branch of the innermost `if` or `for` in whose body a node starts. */
export function createBodyFinder({masks}: Template): (node: Node) => Mask | undefined {
  const ends = masks.map(({end}) => end)
  return ({position}) => {
    const before = masks[lastAtOrBefore(ends, rangeOf(position)[0])]
    let body = before && bodyAfter(before)
    while (body?.node.type === 'mono') body = body.parent
    return body
  }
}
