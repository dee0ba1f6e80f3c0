import {unified, type Plugin} from 'unified'
import type {VFile} from 'vfile'
import type {ParseOptions} from '../language/options.js'
import {mailcodeParse} from '../parse/index.js'
import {isTree, run, type Input} from '../process.js'
import {printSegment, segmentsOf} from '../stringify/segments.js'
import type {Nodes, Root} from '../tree/nodes.js'
import {requireValid} from '../validate/index.js'
import {mailcodeMarkVariables, type MarkOptions} from './mark.js'
import {contextsOf, highlightSegment} from './paint.js'

export interface HighlightOptions extends ParseOptions {
  /** Tags in which, at any depth, commands get no markup. */
  excludeTags?: readonly string[]
  /** Show the template's source, with all of its HTML escaped, instead of the document. */
  source?: boolean
}

/** Writes the document with its commands in `<span class="mailcode-…">`, wherever markup may stand. */
export const mailcodeHighlight: Plugin<[HighlightOptions?], Root, string> = function (options = {}) {
  this.compiler = (tree, file) => {
    requireValid(tree as Nodes, file, options)
    const segments = segmentsOf(tree as Nodes, true)
    if (options.source) return segments.map((segment) => highlightSegment(segment, 'text')).join('')
    const contexts = contextsOf(segments, options.excludeTags)
    return segments
      .map((segment, index) =>
        segment.part === 'text' ? printSegment(segment) : highlightSegment(segment, contexts[index]!)
      )
      .join('')
  }
}

export function highlight(
  input: Input | Nodes,
  options: HighlightOptions & {markVariables?: boolean | MarkOptions} = {}
): VFile {
  const {markVariables, excludeTags} = options
  const processor = unified().use(mailcodeParse, options).use(mailcodeHighlight, options)
  if (markVariables && !options.source)
    processor.use(mailcodeMarkVariables, {excludeTags, ...(markVariables !== true && markVariables)})
  // Marking changes the tree, which may be the caller's.
  return run(processor, markVariables && isTree(input) ? structuredClone(input) : input)
}
