import {printSegment, segmentsOf} from '../../print/segments.js'
import type {Root} from '../../tree/nodes.js'
import {placeholderTexts, type Placeholder} from './placeholders.js'

/**
 * The text of a tree with a placeholder for each tag, for a tool that only adds to a text or reads it. Unlike a
 * safeguard this needs no source, so it also serves for a tree that was put together from several files.
 */
export function conceal(tree: Root, delimiter = 'mc'): {text: string; placeholders: Placeholder[]} {
  const segments = segmentsOf(tree, true)
  const texts = segments.map(({node}) => (node.type === 'text' || node.type === 'escape' ? node.value : undefined))
  const next = placeholderTexts(texts.join(' '), delimiter, 1)
  const placeholders: Placeholder[] = []
  const pieces = segments.map((segment, index) => {
    if (texts[index] !== undefined) return texts[index]
    const {node, part, position} = segment as Pick<Placeholder, 'node' | 'part' | 'position'>
    placeholders.push({text: next(), node, part, position, source: printSegment(segment), comment: false})
    return placeholders.at(-1)!.text
  })
  return {text: pieces.join(''), placeholders}
}
