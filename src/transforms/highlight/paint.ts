import {readSurroundings, type HtmlContext} from '../../context/surroundings.js'
import {escapeHtml} from '../../language/escape.js'
import type {Paint} from '../../print/expression.js'
import {printSegment, type Segment} from '../../print/segments.js'

const escapeAngles = (text: string): string => text.replace(/[<>]/g, escapeHtml)

const inText: Paint = (text, kind) => {
  const html = kind === 'params' ? text : escapeHtml(text)
  return kind === 'verbatim' ? html : `<span class="mailcode-${kind}">${html}</span>`
}

/** Where no markup may stand, a command still must not end the attribute or element round it. */
const paints: Readonly<Record<HtmlContext, Paint>> = {
  text: inText,
  tag: (text, kind) => (kind === 'params' ? text : text.replace(/["'<>]/g, escapeHtml)),
  plain: (text, kind) => (kind === 'token-stringliteral' || kind === 'verbatim' ? escapeAngles(text) : text)
}

export function highlightSegment(segment: Segment, context: HtmlContext): string {
  return printSegment(segment, paints[context])
}

/** The HTML context of each segment of a document. */
export function contextsOf(segments: readonly Segment[], excludeTags: readonly string[] | undefined): HtmlContext[] {
  let text = ''
  const tags: Array<{start: number; end: number}> = []
  for (const {node} of segments) {
    if (node.type === 'text') text += node.value
    else tags.push({start: text.length, end: text.length})
  }
  const surroundings = readSurroundings(text, tags, excludeTags)
  let next = 0
  return segments.map(({node}) => (node.type === 'text' ? 'text' : surroundings[next++]!.context))
}
