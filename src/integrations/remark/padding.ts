import type {Root} from 'mdast'
import {dot} from '../../transforms/safeguard/placeholders.js'
import {lastAtOrBefore} from '../../tree/locate.js'
import type {Edit} from '../unified/edits.js'
import {
  placeholderPattern,
  placeholdersIn,
  replacePlaceholders,
  type GuardedTemplate,
  type Placeholder
} from '../unified/placeholders.js'
import {walk} from '../unified/walk.js'

// To Markdown a placeholder is a word, which changes what the signs beside it mean. Padding undoes that while it is
// parsed. With a dot, `**Total:**{showprice: $A}` is bold, and `<{showvar: $EMAIL}>` no tag.

/** White space that is never trimmed: a link in `{if …}https://example.org{end}` ends before the `{end}`. */
const gap = '\u205F'
/** Makes an attribute of a placeholder, without which `<a {if …}class="x"{end}>` is no tag. */
const colons = '::'

const padded = new RegExp(
  ` ${colons}(${placeholderPattern})${colons} |(?:${gap}?${dot})?(${placeholderPattern})(?:${dot}${gap}?)?`,
  'g'
)
const tag = /<[a-z][a-z\d-]*(?![a-z\d-])(?:[^<>"']|"[^"<]*"|'[^'<]*')*>/gi
const validTag = /^<[a-z][a-z\d-]*(?:\s+[a-z_:][\w.:-]*(?:\s*=\s*(?:[^\s"'=<>`]+|'[^']*'|"[^"]*"))?)*\s*\/?>$/i
const reach = 200

/** An edit for each placeholder. */
export function padPlaceholders(template: GuardedTemplate): Edit[] {
  const {text} = template
  const found = placeholdersIn(text, template)
  const offsets = new Map(found.map(({placeholder, at}) => [placeholder, at]))
  const attributes = findAttributes(template)
  const urls = [...text.matchAll(/(?:https?:\/\/|www\.)[^\s<]*/gi)]
  const urlStarts = urls.map(({index}) => index)

  function isInUrl(block: Placeholder[]): boolean {
    const url = urls[lastAtOrBefore(urlStarts, offsets.get(block[0]!)!)]
    return url !== undefined && offsets.get(block.at(-1)!)! < url.index + url[0].length
  }

  return found.map(({placeholder, at}) => {
    const {start, end, part, silent, block} = placeholder
    if (attributes.has(placeholder)) return {start, end, value: ` ${colons}${placeholder.text}${colons} `}
    const before = text.slice(Math.max(0, at - reach), at)
    const after = text.slice(at + placeholder.text.length, at + placeholder.text.length + reach)
    const signBefore = /[*_~]/.test(before.slice(-1))
    const apart = silent && !isInUrl(block)
    // A sign on the outside of a block may belong to emphasis round it, which white space would prevent.
    const gapBefore = apart && (part === 'branch' || part === 'closer' || !signBefore)
    const gapAfter = apart && (part === 'opener' || part === 'branch' || !/^[*_~]/.test(after))
    const opensTag = before.endsWith('<') && !/^[^\s<>]*[@:][^\s<>]*>/.test(after)
    const left = gapBefore ? gap + dot : opensTag || (signBefore && needsDot([...before].reverse().join(''))) ? dot : ''
    const right = gapAfter ? dot + gap : needsDot(after) ? dot : ''
    return {start, end, value: left + placeholder.text + right}
  })
}

export function removePadding(tree: Root): void {
  walk(tree, (node) => {
    for (const [key, value] of Object.entries(node)) {
      if (typeof value === 'string') Object.assign(node, {[key]: value.replace(padded, '$1$2')})
    }
  })
}

/** Whether a text, read away from a placeholder, starts with emphasis that a letter beside it would prevent. */
function needsDot(text: string): boolean {
  return /^(?:[*~]+(?![*~])[\p{P}\p{S}]|_+[^_\s][^_]*(?<!\s)_+(?![\p{L}\p{N}_]))/u.test(text)
}

/** The logic commands that stand between the attributes of a tag. */
function findAttributes(template: GuardedTemplate): Set<Placeholder> {
  const placeholders = new Set<Placeholder>()
  for (const [written] of template.text.matchAll(tag)) {
    const found = placeholdersIn(written.replace(/"[^"]*"|'[^']*'/g, '""'), template).filter(
      ({placeholder}) => placeholder.silent
    )
    if (found.length === 0 || written.startsWith(found[0]!.placeholder.text, 1)) continue
    const spaced = replacePlaceholders(written, template, ({text, silent}) => (silent ? ` ${text} ` : text))
    if (validTag.test(spaced)) for (const {placeholder} of found) placeholders.add(placeholder)
  }
  return placeholders
}
