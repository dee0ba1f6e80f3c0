import type {Position} from 'unist'
import type {Segment} from '../../print/segments.js'
import {rangeOf} from '../../tree/locate.js'
import type {Branch, Content, Nodes} from '../../tree/nodes.js'

export interface Placeholder {
  /** What stands in the text. */
  text: string
  /** The command; for a closing tag, the block that it closes. An escaped brace is protected too. */
  node: Content | Branch
  /** A link or a `code` block is one `whole`, with its body. */
  part: 'whole' | 'opener' | 'branch' | 'closer'
  /** The command as the author wrote it. */
  source: string
  position: Position
  /** It stands in an HTML comment of its own. */
  comment: boolean
  /** Where a dot stands beside it, so that Markdown sees the emphasis there. */
  padding?: Padding
}

export type Padding = 'before' | 'after' | 'both'

/** A placeholder where it stands in a text. */
export interface Occurrence {
  index: number
  start: number
  end: number
}

const digits = 10
/** Punctuation to Markdown, as a brace is, and too rare to mean anything to another tool. */
export const dot = '\u2E31'
const dotSpellings = [dot, encodeURIComponent(dot), '&#x2E31;', '&#x2e31;', '&#11825;']

/** Commands that print nothing themselves. */
export function isLogic(node: Nodes): boolean {
  return ['if', 'branch', 'for', 'break', 'setvar', 'comment'].includes(node.type)
}

export function delimiterProblem(delimiter: unknown): string | undefined {
  if (typeof delimiter !== 'string' || delimiter.length < 2) return 'expected at least two characters'
  return /^[\w.-]+$/.test(delimiter) ? undefined : 'URL encoding would change it; use letters, digits, `_`, `.` or `-`'
}

/** Gives placeholders in a row, without those whose number the source holds. */
export function placeholderTexts(source: string, delimiter: string, first: number): () => string {
  const taken = new Set<number>()
  for (const [run] of source.matchAll(/\d{10,}/g)) {
    for (let at = 0; at + digits <= run.length; at++) taken.add(Number(run.slice(at, at + digits)))
  }
  let number = first - 1
  return () => {
    while (taken.has(++number));
    return delimiter + String(number).padStart(digits, '0') + delimiter
  }
}

export function writePlaceholder({text, comment, padding}: Placeholder): string {
  if (comment) return `<!--${text}-->`
  return padding ? (padding === 'after' ? '' : dot) + text + (padding === 'before' ? '' : dot) : text
}

/** Where the commands stand in the template. */
export function inSource(placeholders: readonly Placeholder[]): Occurrence[] {
  return placeholders.map(({position}, index) => {
    const [start, end] = rangeOf(position)
    return {index, start, end}
  })
}

function numberOf(placeholder: string): number {
  const start = (placeholder.length - digits) / 2
  return Number(placeholder.slice(start, start + digits))
}

/** Finds placeholders in either case. One that was in a comment counts only with its comment. */
export function findPlaceholders(text: string, placeholders: readonly Placeholder[]): Occurrence[] {
  const sample = placeholders[0]?.text
  if (!sample) return []
  const delimiter = sample.slice(0, (sample.length - digits) / 2).replaceAll('.', '\\.')
  const pattern = new RegExp(`${delimiter}\\d{${digits}}${delimiter}`, 'gi')
  const indexes = new Map<number, number>()
  placeholders.forEach(({text}, index) => indexes.set(numberOf(text), index))
  const found: Occurrence[] = []

  for (let match; (match = pattern.exec(text));) {
    const index = indexes.get(numberOf(match[0]))
    const [start, end] = [match.index, pattern.lastIndex]
    if (index === undefined) pattern.lastIndex = start + 1
    else if (!placeholders[index]!.comment) {
      const {padding} = placeholders[index]!
      const before = padding && padding !== 'after' ? dotSpellings.find((pad) => text.endsWith(pad, start)) : ''
      const after = padding && padding !== 'before' ? dotSpellings.find((pad) => text.startsWith(pad, end)) : ''
      found.push({index, start: start - (before?.length ?? 0), end: end + (after?.length ?? 0)})
    } else {
      const before = /<!--\s*$/.exec(text.slice(Math.max(0, start - 40), start))?.[0]
      const after = /^\s*-->/.exec(text.slice(end, end + 40))?.[0]
      if (before && after) found.push({index, start: start - before.length, end: end + after.length})
    }
  }
  return found
}

export function isTag(segment: Segment): segment is Segment & {part: Placeholder['part']} {
  return segment.part !== 'text'
}
