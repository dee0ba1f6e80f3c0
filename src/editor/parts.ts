import type {Node} from 'unist'
import {isRecord} from '../language/json.js'

/** Enters the nodes inside a command's own tags, at any depth; `unist-util-visit` reaches only `children`. */
export function eachPart(node: Node, enter: (part: Node, parent: Node) => void): void {
  for (const [field, value] of Object.entries(node)) {
    if (field === 'children' || typeof value !== 'object') continue
    for (const part of [value].flat()) {
      if (!isRecord(part) || typeof part.type !== 'string') continue
      enter(part as unknown as Node, node)
      eachPart(part as unknown as Node, enter)
    }
  }
}
