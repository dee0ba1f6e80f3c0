import type {Position} from 'unist'
import type {Block, Branch, Nodes} from '../tree/nodes.js'
import {walk} from '../tree/query.js'
import {printSegment} from './segments.js'

export interface Tag {
  /** In normal form. */
  value: string
  position?: Position
}

export interface Relations {
  /** The block that the node stands in; in an `if`, the branch. Nothing at the top level. */
  parent?: Block | Branch
  /** For a block or a branch: the tags that open and close the whole block. */
  opener?: Tag
  closer?: Tag
  /** For an `if` or one of its branches: all of them, in order. */
  branches: Branch[]
}

/** How a node stands to the others, or nothing where it is not in the tree. */
export function findRelations(tree: Nodes, node: Nodes): Relations | undefined {
  let relations: Relations | undefined
  walk(tree, (candidate, parent) => {
    if (candidate !== node) return
    relations = {branches: []}
    if (parent && parent.type !== 'root') relations.parent = parent as Block | Branch

    const block = node.type === 'branch' ? parent : node
    if (
      block?.type !== 'if' &&
      block?.type !== 'for' &&
      block?.type !== 'mono' &&
      block?.type !== 'showurl' &&
      block?.type !== 'code'
    )
      return
    const tag = (part: 'opener' | 'closer', position: Position | undefined): Tag => ({
      value: printSegment({part, node: block, position}),
      position
    })
    relations.opener = tag('opener', block.type === 'if' ? block.children[0]?.opener : block.opener)
    relations.closer = tag('closer', block.closer)
    if (block.type === 'if') relations.branches = [...block.children]
  })
  return relations
}
