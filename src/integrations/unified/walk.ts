import type {Node} from 'unist'

/** Any node of mdast or hast. */
export interface AnyNode extends Node {
  value?: string
  children?: AnyNode[]
  /** What a `<template>` holds. */
  content?: AnyNode
}

/**
 * In document order. `unist-util-visit` skips `content`, and searches the siblings for each node, which is quadratic.
 */
export function walk<Kind extends Node = AnyNode>(
  node: Node,
  enter: (node: Kind, parent: Kind | undefined) => void,
  parent?: Node
): void {
  enter(node as Kind, parent as Kind | undefined)
  const {children = [], content} = node as AnyNode
  for (const child of children) walk(child, enter, node)
  if (content?.children) walk(content, enter, node)
}

/** Copies the nodes, so that writing a tree does not change it. */
export function copyTree<Kind extends Node>(node: Kind): Kind {
  const {children, content} = node as AnyNode
  return {
    ...node,
    ...(children && {children: children.map(copyTree)}),
    ...(content?.children && {content: copyTree(content)})
  }
}
