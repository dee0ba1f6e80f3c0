import type {Nodes} from 'mdast'
import {VFile} from 'vfile'
import {Stack} from '../../context/stack.js'
import {segmentsOf} from '../../print/segments.js'
import {isLogic} from '../../transforms/safeguard/placeholders.js'
import {lastAtOrBefore, rangeOf} from '../../tree/locate.js'
import type {Root} from '../../tree/nodes.js'
import {applyEdits, dropBom, type Edit} from '../unified/edits.js'
import {tokenize} from '../unified/html/tokens.js'
import type {PluginOptions} from '../unified/options.js'
import type {SourceParser} from '../unified/parser.js'
import {parseLeniently} from '../unified/placeholders.js'
import {walk} from '../unified/walk.js'

type Range = [start: number, end: number]

/** What Markdown makes of each place in the source. Each function gives the range round an offset, if there is one. */
export interface Outline {
  /** The source with letters for its commands. */
  text: string
  /** Code, and what else is not Markdown, such as front matter. */
  code(offset: number): Range | undefined
  /** In a block of raw HTML, within an element, tag or comment. */
  markup(offset: number): Range | undefined
  paragraph(offset: number): Range | undefined
}

/** Logic commands that come before the indentation or marker of their line, as in the Markdown that we write. */
const leadingLogic = /^\0+(?=[ \t]*(?:[>|]|(?:[-+*]|\d{1,9}[.)])[ \t])| {2,}[^\s<])/gm

/**
 * Only Markdown knows where code is, and it can tell only once the commands are hidden, so the outline takes all
 * unknown names for text. It costs a second parse, which many mails never need.
 */
export function outlineOnDemand(file: VFile, parser: SourceParser, options: PluginOptions): () => Outline {
  let outline: Outline | undefined
  return () => (outline ??= outlineMarkdown(String(file), parseLeniently(new VFile(String(file)), options), parser))
}

/** Parses the source with letters in place of the commands. */
function outlineMarkdown(source: string, tree: Root, parser: SourceParser): Outline {
  const edits = segmentsOf(tree, true).flatMap(({part, node, position}) => {
    const [start, end] = rangeOf(position)
    return part === 'text' ? [] : [{start, end, value: (isLogic(node) ? '\0' : 'x').repeat(end - start)}]
  })
  const marked = applyEdits(source, edits).text
  const text = marked.replaceAll('\0', 'x')
  const leading = [...marked.matchAll(leadingLogic)].map(({0: logic, index}) => ({
    start: index,
    end: index + logic.length,
    value: ''
  }))
  const edited = applyEdits(text, [...dropBom(source), ...leading, ...shortenedProse(text)])
  const ranges: Record<'code' | 'html' | 'paragraph', Range[]> = {code: [], html: [], paragraph: []}

  walk<Nodes>(parser.parseOnly(edited.text), (node, parent) => {
    const [start, end] = rangeOf(node.position)
    const range: Range = [edited.toSource(start, 'start'), edited.toSource(end, 'end')]
    if (node.type === 'paragraph') ranges.paragraph.push(range)
    else if (node.type === 'html') {
      if (/^(?:root|blockquote|listItem|footnoteDefinition)$/.test(parent!.type)) ranges.html.push(range)
    } else if (node.type !== 'text' && 'value' in node) ranges.code.push(range)
  })
  return {
    text,
    code: finder(ranges.code),
    markup: finder(withinMarkup(text, ranges.html)),
    paragraph: finder(ranges.paragraph)
  }
}

/** The middle of a run of plain words has no bearing on the outline, and Markdown is slow to read it. */
function shortenedProse(text: string): Edit[] {
  return [...text.matchAll(/^.{40,}/gm)].flatMap(({0: line, index: lineStart}) =>
    /<|\]:/.test(line)
      ? []
      : [...line.matchAll(/[\p{L}][\p{L}\d ,.;'?-]{24,}/gu)].map(({0: words, index}) => {
          const [start, end] = [lineStart + index + 4, lineStart + index + words.length - 4]
          return {start, end, value: words.slice(4, -4).includes(' ') ? ' ' : ''}
        })
  )
}

function withinMarkup(text: string, blocks: readonly Range[]): Range[] {
  let html = ''
  for (const [start, end] of blocks) html += ' '.repeat(start - html.length) + text.slice(start, end)
  const stack = new Stack()
  const inside: Range[] = []
  for (const {type, name, start, end, empty} of tokenize(html)) {
    if (type === 'close') stack.close(name)
    else if (type !== 'text' || stack.top) inside.push([start, end])
    if (type === 'open' && !empty) stack.push(name)
  }

  // An element may be open across Markdown, which is no part of it here.
  const cut: Range[] = []
  let first = 0
  for (const [start, end] of inside) {
    while (first < blocks.length && blocks[first]![1] <= start) first++
    for (let at = first; at < blocks.length && blocks[at]![0] < end; at++) {
      cut.push([Math.max(start, blocks[at]![0]), Math.min(end, blocks[at]![1])])
    }
  }
  return cut
}

function finder(ranges: readonly Range[]): (offset: number) => Range | undefined {
  const starts = ranges.map(([start]) => start)
  return (offset) => {
    const range = ranges[lastAtOrBefore(starts, offset)]
    return range && offset < range[1] ? range : undefined
  }
}
