import type {Node} from 'unist'
import {lastAtOrBefore, rangeOf} from '../../tree/locate.js'
import {bodyAfter, type GuardedTemplate, type Placeholder} from '../unified/placeholders.js'

/** Gives the opener or branch of the innermost `if` or `for` in whose body a node starts. */
export function createBodyFinder({placeholders}: GuardedTemplate): (node: Node) => Placeholder | undefined {
  const ends = placeholders.map(({end}) => end)
  return ({position}) => {
    const before = placeholders[lastAtOrBefore(ends, rangeOf(position)[0])]
    let body = before && bodyAfter(before)
    while (body?.node.type === 'mono') body = body.parent
    return body
  }
}
