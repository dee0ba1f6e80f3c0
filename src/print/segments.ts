import type {Position} from 'unist'
import type {Branch, Content, Nodes} from '../tree/nodes.js'
import {plain, type Paint} from './expression.js'
import {printBranch, printCloser, printTag} from './tag.js'

/** A tree as it stands in the source: text and tags in a row. */
export interface Segment {
  /** `whole` is a command without a closing tag; `body` is the content of `code`. */
  part: 'text' | 'whole' | 'opener' | 'branch' | 'closer' | 'body'
  node: Content | Branch
  position: Position | undefined
}

/** With `atomic`, a link or `code` block is one `whole` segment. */
export function segmentsOf(tree: Nodes, atomic = false): Segment[] {
  const segments: Segment[] = []

  function add(node: Nodes): void {
    const {position} = node
    if (node.type === 'root') node.children.forEach(add)
    else if (node.type === 'text') segments.push({part: 'text', node, position})
    else if (node.type === 'branch') {
      segments.push({part: 'branch', node, position: node.opener})
      node.children.forEach(add)
    } else if (node.type === 'if') {
      node.children.forEach((branch, index) => {
        segments.push({
          part: index === 0 ? 'opener' : 'branch',
          node: index === 0 ? node : branch,
          position: branch.opener
        })
        branch.children.forEach(add)
      })
      segments.push({part: 'closer', node, position: node.closer})
    } else if (
      node.type === 'for' ||
      node.type === 'mono' ||
      (!atomic && (node.type === 'showurl' || node.type === 'code'))
    ) {
      segments.push({part: 'opener', node, position: node.opener})
      if (node.type === 'code') segments.push({part: 'body', node, position})
      else node.children.forEach(add)
      segments.push({part: 'closer', node, position: node.closer})
    } else segments.push({part: 'whole', node, position})
  }

  add(tree)
  return segments
}

/** A segment in normal form. Text comes back as it is. */
export function printSegment({part, node}: Segment, paint: Paint = plain): string {
  switch (node.type) {
    case 'text':
    case 'invalid':
      return paint(node.value, 'verbatim')
    case 'escape':
      return `\\${node.value}`
    case 'branch':
      return printBranch(node, false, paint)
    case 'if':
      return part === 'closer' ? printCloser(node, paint) : printBranch(node.children[0]!, true, paint)
    case 'for':
    case 'mono':
      return part === 'closer' ? printCloser(node, paint) : printTag(node, paint)
    case 'code':
    case 'showurl':
      if (part === 'closer') return printCloser(node, paint)
      if (part === 'body' && node.type === 'code') return paint(node.value, 'verbatim')
      if (part === 'opener') return printTag(node, paint)
      return segmentsOf(node)
        .map((segment) => printSegment(segment, paint))
        .join('')
    default:
      return printTag(node, paint)
  }
}
