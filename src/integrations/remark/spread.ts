import type {Nodes, Root} from 'mdast'
import {walk} from '../unified/walk.js'
import {endOf, startOf} from './insertion-points.js'

/** The blank line that stood for a logic line must not make a list loose; only the author's own do. */
export function tightenLists(tree: Root, source: string): void {
  walk<Nodes>(tree, (node) => {
    if (node.type !== 'list' && node.type !== 'listItem') return
    const children: Nodes[] = node.children
    node.spread = children.slice(1).some((child, index) => {
      const between = source.slice(endOf(children[index]!), startOf(child))
      return (node.spread || between.includes('{')) && /(?:\r(?!\n)|\n)[ \t>]*[\r\n]/.test(between)
    })
  })
}
