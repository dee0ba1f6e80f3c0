// Front matter is YAML, except that people write `subject: Order #{showvar: $ID}: shipped` without quotes. So it is cut
// into its entries first, and only a value that is plainly written as YAML is read as that.
import type {Position} from 'unist'
import {nearest} from '../language/suggest.js'
import type {Report} from '../messages/report.js'
import {code} from '../messages/rule.js'
import {createLocator} from '../tree/locate.js'
import type {Root} from '../tree/nodes.js'
import {placeIn} from '../tree/pieces.js'

const keys = ['subject', 'preheader', 'to', 'layout', 'locale'] as const

type Key = (typeof keys)[number]

export interface Entry {
  value: string
  position: Position
}

export interface FrontMatter {
  entries: Partial<Record<Key, Entry>>
  /** Where the rest of the file starts. */
  end: number
}

const opening =
  /^(?:\s*[\r\n])?---[ \t]*(?:\r\n?|\n)(?=(?:[ \t]*(?:#.*)?(?:\r\n|\r(?!\n)|\n))*(?:["']?[\w-]+["']?[ \t]*:|---))/
const closing = /^(?:---|\.\.\.)[ \t]*(?:\r\n?|\n|$(?![^]))/gm
/** A line, with the indented lines and list items after it. */
const entry = /^\S.*(?:[\r\n]+(?:[ \t]|- ).*)*/gm

function closerOf(source: string, start: number): RegExpExecArray | null {
  return Object.assign(new RegExp(closing), {lastIndex: start}).exec(source)
}

/** Where the text after the front matter starts: 0 where there is none, or none that ends. */
export function endOfFrontMatter(source: string): number {
  const start = opening.exec(source)?.[0].length
  const closer = start === undefined ? null : closerOf(source, start)
  return closer ? closer.index + closer[0].length : 0
}

/** Takes from a tree the blanks that were parsed in place of its front matter. */
export function dropStart(tree: Root, end: number): Root {
  const [first, ...rest] = tree.children
  if (end === 0 || first?.type !== 'text') return tree
  if (first.value.length === end) return {...tree, children: rest}
  const position = placeIn(first, end, first.value.length - end)
  return {...tree, children: [{...first, value: first.value.slice(end), position}, ...rest]}
}

export async function readFrontMatter(source: string, report: Report): Promise<FrontMatter> {
  const start = opening.exec(source)?.[0].length
  if (start === undefined) return {entries: {}, end: 0}
  const locate = createLocator(source)
  const closer = closerOf(source, start)
  if (!closer) {
    const dashes = source.indexOf('---')
    report('invalid-front-matter', locate(dashes, dashes + 3), {why: 'it never ends; expected a line `---`'})
    return {entries: {}, end: 0}
  }

  const entries: FrontMatter['entries'] = {}
  for (const {0: text, index} of source.slice(start, closer.index).matchAll(entry)) {
    if (text.startsWith('#')) continue
    const at = start + index
    const [lead = '', name] = /^["']?([\w-]+)["']?[ \t]*:\s*/.exec(text) ?? []
    const key = keys.find((known) => known === name?.toLowerCase())
    const place = locate(at, at + (name ? text.indexOf(':') : text.length))
    const suggestion = name && !key && name.length > 3 ? nearest(name, keys) : undefined
    if (!name) report('invalid-front-matter', place, {why: 'expected a line such as `subject: Hello`'})
    else if (suggestion) report('invalid-front-matter', place, {why: `there is no key ${code(name)}`, suggestion})
    else if (!key) report('unused-front-matter', place, {actual: name})
    else if (key in entries) report('invalid-front-matter', place, {why: `it has ${code(key)} twice`})
    else {
      const written = text.slice(lead.length).trimEnd()
      const value = await readValue(key, written)
      // Where the value stands in the file as it is, a message can point into it.
      const within = written.indexOf(value)
      const from = at + lead.length + Math.max(0, within)
      if (value) entries[key] = {value, position: locate(from, from + (within < 0 ? written : value).length)}
    }
  }
  return {entries, end: closer.index + closer[0].length}
}

async function readValue(key: Key, written: string): Promise<string> {
  const isTemplate = key !== 'layout' && key !== 'locale'
  const isYaml = /^["']|^[|>][+-]?\d?[ \t]*[\r\n]/.test(written) || (key === 'to' && /^\[|^- /.test(written))
  if (!isYaml) return oneLine(isTemplate ? written : written.replace(/\s+#.*/g, ''))

  const {parseDocument} = await import('yaml')
  const document = parseDocument(written.startsWith('- ') ? written.replace(/^[ \t]+/gm, '') : `value: ${written}`, {
    schema: 'failsafe'
  })
  const read: unknown = document.errors.length > 0 ? undefined : document.toJS({mapAsMap: true, maxAliasCount: 0})
  const values = [read instanceof Map ? (read.get('value') as unknown) : read].flat()
  if (values.every((value) => typeof value === 'string')) return oneLine(values.join(', '))
  if (written.startsWith('- ')) return oneLine(written.slice(2).replace(/[\r\n]+[ \t]*- /g, ', '))

  // The quotes of a command's own strings have ended the YAML string too early.
  const [quote = ''] = written
  const inner = written.slice(1, -1)
  const isQuoted =
    /["']/.test(quote) &&
    written.endsWith(quote) &&
    (quote === "'" || !inner.replace(/\{[^{}]*\}/g, '').includes(quote))
  return oneLine(isQuoted ? inner : written)
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, (space) => (/[\r\n]/.test(space) ? ' ' : space)).trim()
}
