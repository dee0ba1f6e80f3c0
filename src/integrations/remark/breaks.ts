import type {Nodes, Root} from 'mdast'
import {rangeOf} from '../../tree/locate.js'
import type {Placeholder} from '../unified/placeholders.js'
import {walk} from '../unified/walk.js'

/** A logic line ends the paragraph before it, where Markdown would take the backslash of a hard break for text. */
export function dropLastBreaks(tree: Root, removed: readonly Placeholder[], source: string): void {
  const starts = new Set(removed.map(({start}) => start))
  const lineEnd = /(?:\r\n?|\n)[ \t>]*/y

  function endsInBreak(end: number): boolean {
    let from = end
    while (source[from - 1] === '\\') from--
    lineEnd.lastIndex = end
    return (end - from) % 2 === 1 && lineEnd.test(source) && starts.has(lineEnd.lastIndex)
  }

  /** Gives whether anything is left of the node. */
  function trim(node: Nodes): boolean {
    if (node.type !== 'paragraph') return true
    const last = node.children.at(-1)
    if (last?.type !== 'text' || !endsInBreak(rangeOf(node.position)[1])) return true
    last.value = last.value.slice(0, -1)
    if (!last.value) node.children.pop()
    // Of several breaks in a row, the others would now end the paragraph.
    while (node.children.at(-1)?.type === 'break') node.children.pop()
    return node.children.length > 0
  }

  walk<Nodes>(tree, (node) => {
    if ('children' in node) node.children = (node.children as Nodes[]).filter(trim) as typeof node.children
  })
}
