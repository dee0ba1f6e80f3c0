import {readSurroundings, type HtmlContext} from '../../context/surroundings.js'
import {spellOutUrlEncoding} from '../../context/values.js'
import type {Report} from '../../messages/report.js'
import {printSegment, segmentsOf, type Segment} from '../../print/segments.js'
import {highlightSegment} from '../highlight/paint.js'
import {joinChunks, type Chunk} from '../stringify/join.js'
import type {Formatter} from './formatters.js'
import {linkWithMonoHtml, monoHtml} from './mono.js'
import {isTag, type Occurrence, type Placeholder} from './placeholders.js'
import type {Guarded, RestoreOptions} from './types.js'

interface Restoring {
  guarded: Guarded
  /** What the tool made, and the placeholders in it. */
  text: string
  found: readonly Occurrence[]
  formatters: readonly Formatter[]
  /** Whatever else in the text looks like a command is escaped. */
  allText: boolean
}

/** Writes each command where its placeholder now stands. */
export function putBack(restoring: Restoring, options: RestoreOptions, report: Report): string {
  const {guarded, text, found, formatters, allText} = restoring
  const {output = 'mailcode', markVariables} = options
  // Markup round a value ends its URL, so the value then needs its encoding in any case.
  const children = spellOutUrlEncoding(guarded.tree.children, Boolean(markVariables))
  const encoded = segmentsOf({type: 'root', children}, true).filter(isTag)
  const excluded = options.excludeTags ?? (typeof markVariables === 'object' ? markVariables.excludeTags : undefined)
  const needsSurroundings = allText || formatters.length > 0 || output === 'highlight'
  const surroundings = needsSurroundings ? readSurroundings(text, found, excluded) : []

  const chunks: Chunk[] = []
  const kind = allText ? 'text' : 'other'
  let between = ''
  let done = 0
  for (const [index, at] of found.entries()) {
    const placeholder = guarded.placeholders[at.index]!
    const around = surroundings[index]
    // Markdown's own signs end a URL too, which shows only in what it was turned into.
    const segment = allText && around!.url.kind !== 'web' ? placeholder : encoded[at.index]!
    const added = formatters.map((formatter) => formatter(placeholder, at, around!) ?? ['', ''])
    chunks.push({kind, value: between + text.slice(done, at.start) + added.map(([before]) => before).join('')})
    chunks.push(commandChunk(placeholder, segment, around?.context ?? 'text', options))
    between = added.map(([, after]) => after).join('')
    done = at.end
  }
  chunks.push({kind, value: between + text.slice(done)})
  return (isTemplate(options) ? joinChunks(chunks, report) : chunks.map(({value}) => value)).join('')
}

function isTemplate({output = 'mailcode'}: RestoreOptions): boolean {
  return output === 'mailcode' || output === 'original'
}

function commandChunk(
  placeholder: Placeholder,
  segment: Segment,
  context: HtmlContext,
  options: RestoreOptions
): Chunk {
  const {node, source, position} = placeholder
  // A target preprocesses when it compiles.
  const preprocess = options.preprocess === true && options.target === undefined
  const html = preprocess ? monoHtml(segment) : undefined
  if (html) return {kind: 'other', value: html, position}

  let value = preprocess && isTemplate(options) ? linkWithMonoHtml(segment) : undefined
  if (options.output === 'highlight') value = highlightSegment(segment, context)
  else if (options.output === 'none') value = node.type === 'escape' ? node.value : ''
  else value ??= options.output === 'original' ? source : printSegment(segment)
  return {kind: node.type === 'escape' ? 'other' : 'tag', value, position}
}
