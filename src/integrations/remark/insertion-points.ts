import type {Nodes, Parents, Root} from 'mdast'
import {lastAtOrBefore, rangeOf} from '../../tree/locate.js'

/** Where a logic line could stand: before the child with this index. */
export interface InsertionPoint {
  parent: Parents
  index: number
  /** From the root down to `parent`. */
  path: Parents[]
  /** The line is between two items of this list, which must be cut there for it to stand in `parent`. */
  cuts?: InsertionPoint
}

const containers = /^(?:root|blockquote|list|listItem|table|footnoteDefinition|containerDirective)$/
const isContainer = (node: Nodes | undefined): node is Parents => node !== undefined && containers.test(node.type)

/** A quote or list may reach over the blank line that a logic line left, so its content decides. */
export function startOf(node: Nodes): number {
  return node.type === 'blockquote' && node.children[0] ? startOf(node.children[0]) : rangeOf(node.position)[0]
}

export function endOf(node: Nodes): number {
  const last = isContainer(node) && !/^(?:table|containerDirective)$/.test(node.type) && node.children.at(-1)
  return last ? endOf(last) : rangeOf(node.position)[1]
}

/**
 * Gives all points for an offset: the gap that it is in, the end of what comes before, and the start of what follows.
 */
export function createPointFinder(tree: Root): (offset: number) => Map<Parents, InsertionPoint> {
  const starts = new Map<Parents, number[]>()

  return (offset) => {
    const points = new Map<Parents, InsertionPoint>()
    let outer: InsertionPoint | undefined
    let point: InsertionPoint
    for (let parent: Parents = tree; ;) {
      if (!starts.has(parent)) starts.set(parent, parent.children.map(startOf))
      const index: number = lastAtOrBefore(starts.get(parent)!, offset) + 1
      const previous: Nodes | undefined = parent.children[index - 1]
      point = {parent, index, path: [...(outer?.path ?? []), parent]}
      if (!previous || endOf(previous) <= offset) break
      if (!isContainer(previous)) return points
      outer = point
      parent = previous
    }

    const {parent, index} = point
    if (outer && /^(?:list|blockquote)$/.test(parent.type)) points.set(outer.parent, {...outer, cuts: point})
    points.set(parent, point)
    let node: Nodes | undefined = parent.children[index - 1]
    for (let {path} = point; isContainer(node); node = node.children.at(-1)) {
      points.set(node, {parent: node, index: node.children.length, path: (path = [...path, node])})
    }
    // Nothing comes before the header of a table or the marker of an item.
    node = parent.children[index]
    for (let {path} = point; node?.type === 'list' || node?.type === 'blockquote'; node = node.children[0]) {
      points.set(node, {parent: node, index: 0, path: (path = [...path, node])})
    }
    return points
  }
}
