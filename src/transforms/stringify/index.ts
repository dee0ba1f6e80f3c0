import type {Plugin} from 'unified'
import {stopOnErrors, type Report} from '../../messages/report.js'
import type {ParseOptions} from '../../options/types.js'
import {printSegment, segmentsOf} from '../../print/segments.js'
import type {Nodes, Root} from '../../tree/nodes.js'
import {requireValid} from '../../validate/index.js'
import {joinChunks, type Chunk} from './join.js'

/** Writes a tree as Mailcode: commands in normal form, and text so that it stays text. */
export const mailcodeStringify: Plugin<[ParseOptions?], Root, string> = function (options = {}) {
  this.compiler = (tree, file) => {
    const text = printTree(tree as Nodes, requireValid(tree as Nodes, file, options))
    stopOnErrors(file)
    return text
  }
}

export function printTree(tree: Nodes, report: Report): string {
  const chunks: Chunk[] = []
  for (const segment of segmentsOf(tree)) {
    const {part, node, position} = segment
    const kind = part === 'text' ? part : part === 'body' || node.type === 'escape' ? 'other' : 'tag'
    const previous = chunks.at(-1)
    if (kind === 'text' && previous?.kind === 'text') previous.value += printSegment(segment)
    else chunks.push({kind, value: printSegment(segment), position})
  }
  return (tree.type === 'root' && tree.bom ? '\uFEFF' : '') + joinChunks(chunks, report)
}
