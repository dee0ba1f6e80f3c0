import type {Plugin} from 'unified'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {stopOnErrors, type Report} from '../../messages/report.js'
import type {ParseOptions} from '../../options/types.js'
import {printSegment, segmentsOf, type Segment} from '../../print/segments.js'
import {createLocator} from '../../tree/locate.js'
import type {Nodes, Root} from '../../tree/nodes.js'
import {originOf, type Origin} from '../../tree/origins.js'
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
  return bomOf(tree) + joinChunks(chunksOf(segmentsOf(tree)), report).join('')
}

/** Also says where each stretch of the text was written. The tree's positions are in `file`, or in included files. */
export function printWithOrigins(tree: Nodes, file: VFile, report: Report): {text: string; origins: Origin[]} {
  const segments = segmentsOf(tree)
  const chunks = chunksOf(segments)
  const values = joinChunks(chunks, report)
  const text = bomOf(tree) + values.join('')
  const locate = createLocator(text)
  const origins: Origin[] = []
  let start = bomOf(tree).length
  chunks.forEach(({value, parts}, index) => {
    const end = start + values[index]!.length
    // Where a brace had to be escaped, the stretches of a text are no longer known apart.
    for (const part of values[index] === value ? parts : parts.slice(0, 1)) {
      const stop = values[index] === value ? start + part.length : end
      origins.push({printed: locate(start, stop), written: originOf(part.position, file.data.mailcodeOrigins)})
      start = stop
    }
  })
  return {text, origins}
}

function bomOf(tree: Nodes): string {
  return tree.type === 'root' && tree.bom ? '\uFEFF' : ''
}

type PrintedChunk = Chunk & {parts: Array<{length: number; position: Position | undefined}>}

function chunksOf(segments: readonly Segment[]): PrintedChunk[] {
  const chunks: PrintedChunk[] = []
  for (const segment of segments) {
    const {part, node, position} = segment
    const kind = part === 'text' ? part : part === 'body' || node.type === 'escape' ? 'other' : 'tag'
    const value = printSegment(segment)
    const previous = chunks.at(-1)
    if (kind === 'text' && previous?.kind === 'text') {
      previous.value += value
      previous.parts.push({length: value.length, position})
    } else chunks.push({kind, value, position, parts: [{length: value.length, position}]})
  }
  return chunks
}
