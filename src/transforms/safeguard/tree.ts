// From a text with placeholders straight to a tree. All of that text stays text, and each command keeps its position.
import type {Segment} from '../../print/segments.js'
import type {Branch, Content, If, Root} from '../../tree/nodes.js'
import type {Occurrence} from './placeholders.js'

/** A text, or a tag. */
export type Piece = string | Pick<Segment, 'node' | 'part'>

/** An option of `restore` that is no part of the API: a function that takes the result as a tree instead. */
export const asTree = Symbol('asTree')

export interface WithTree {
  [asTree]?: (tree: Root) => void
}

export function piecesOf(
  text: string,
  found: readonly Occurrence[],
  tags: ReadonlyArray<Exclude<Piece, string>>
): Piece[] {
  const pieces: Piece[] = found.flatMap(({index, start}, at) => [
    text.slice(found[at - 1]?.end ?? 0, start),
    tags[index]!
  ])
  return [...pieces, text.slice(found.at(-1)?.end ?? 0)]
}

/** The tags must pair up. Links and `code` blocks are whole. */
export function treeOf(pieces: readonly Piece[]): Root {
  const root: Root = {type: 'root', children: []}
  const bodies: Content[][] = [root.children]

  function addBranch(block: If, branch: Branch): void {
    const copy = {...branch, children: []}
    block.children.push(copy)
    bodies.push(copy.children)
  }

  for (const piece of pieces) {
    const body = bodies.at(-1)!
    if (typeof piece === 'string') {
      if (piece) body.push({type: 'text', value: piece})
      continue
    }
    const {node, part} = piece
    if (part === 'branch' || part === 'closer') bodies.pop()
    if (node.type === 'branch') addBranch(bodies.at(-1)!.at(-1) as If, node)
    else if (part === 'opener') {
      const block = {...node, children: []}
      body.push(block)
      if (node.type === 'if') addBranch(block as If, node.children[0]!)
      else bodies.push(block.children)
    } else if (part !== 'closer') body.push({...node})
  }
  return root
}
