import {monoTags} from '../../lower/mono.js'
import {printSegment, segmentsOf, type Segment} from '../../print/segments.js'

/** The HTML for a tag of `mono`. Braces in its classes are entities, so that they never start a command. */
export function monoHtml({node, part}: Segment): string | undefined {
  return node.type === 'mono' ? monoTags(node)[Number(part === 'closer')]!.replaceAll('{', '&#123;') : undefined
}

/** A link has one placeholder for all that it holds. Gives it with HTML for `mono`, if it holds any. */
export function linkWithMonoHtml({node}: Segment): string | undefined {
  const segments = node.type === 'showurl' ? segmentsOf(node) : []
  if (!segments.some((segment) => segment.node.type === 'mono')) return undefined
  return segments.map((segment) => monoHtml(segment) ?? printSegment(segment)).join('')
}
