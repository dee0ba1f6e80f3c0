import type {Plugin} from 'unified'
import {stopOnErrors} from '../../messages/report.js'
import type {ParseOptions} from '../../options/types.js'
import {printSegment, segmentsOf} from '../../print/segments.js'
import type {Nodes, Root} from '../../tree/nodes.js'
import {requireValid} from '../../validate/index.js'
import {isMarkable, marksOf, type MarkOptions} from './mark.js'
import {contextsOf, highlightSegment} from './paint.js'

export interface HighlightOptions extends ParseOptions {
  /** Tags in which, at any depth, commands get no markup. */
  excludeTags?: readonly string[] | undefined
  /** Show the template's source, with all of its HTML escaped, instead of the document. */
  source?: boolean | undefined
  /** Also put markup round the commands that show a variable. */
  markVariables?: boolean | Omit<MarkOptions, 'excludeTags'> | undefined
}

/** Writes the document with its commands in `<span class="mailcode-…">`, wherever markup may stand. */
export const mailcodeHighlight: Plugin<[HighlightOptions?], Root, string> = function (options = {}) {
  this.compiler = (tree, file) => {
    const {markVariables, excludeTags, source} = options
    const report = requireValid(tree as Nodes, file, options)
    const marks = markVariables && marksOf(markVariables, report)
    stopOnErrors(file)

    const segments = segmentsOf(tree as Nodes, true)
    const contexts = source ? undefined : contextsOf(segments, excludeTags)
    return segments
      .map((segment, index) => {
        if (segment.part === 'text' && contexts) return printSegment(segment)
        const context = contexts?.[index] ?? 'text'
        const html = highlightSegment(segment, context)
        return marks && context === 'text' && isMarkable(segment.node) ? marks.join(html) : html
      })
      .join('')
  }
}
