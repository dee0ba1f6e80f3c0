import {dot} from '../../transforms/safeguard/placeholders.js'
import {lastAtOrBefore} from '../../tree/locate.js'
import type {Edit} from '../edits.js'
import {findMasks, maskPattern, replaceMasks, type Mask, type Template} from '../masks.js'

// To Markdown a mask is a word, which changes what the signs beside it mean. Pads undo that while it is parsed.
// With a dot, `**Total:**{showprice: $A}` is bold, and `<{showvar: $EMAIL}>` no tag.

/** White space that is never trimmed: a link in `{if …}https://example.org{end}` ends before the `{end}`. */
const gap = '\u205F'
/** Makes an attribute of a mask, without which `<a {if …}class="x"{end}>` is no tag. */
const colons = '::'

const padded = new RegExp(
  ` ${colons}(${maskPattern})${colons} |(?:${gap}?${dot})?(${maskPattern})(?:${dot}${gap}?)?`,
  'g'
)
const tag = /<[a-z][a-z\d-]*(?![a-z\d-])(?:[^<>"']|"[^"<]*"|'[^'<]*')*>/gi
const validTag = /^<[a-z][a-z\d-]*(?:\s+[a-z_:][\w.:-]*(?:\s*=\s*(?:[^\s"'=<>`]+|'[^']*'|"[^"]*"))?)*\s*\/?>$/i
const reach = 200

/** An edit for each mask. */
export function padMasks(template: Template): Edit[] {
  const {text} = template
  const found = findMasks(text, template)
  const offsets = new Map(found.map(({mask, at}) => [mask, at]))
  const attributes = findAttributes(template)
  const urls = [...text.matchAll(/(?:https?:\/\/|www\.)[^\s<]*/gi)]
  const urlStarts = urls.map(({index}) => index)

  function isInUrl(block: Mask[]): boolean {
    const url = urls[lastAtOrBefore(urlStarts, offsets.get(block[0]!)!)]
    return url !== undefined && offsets.get(block.at(-1)!)! < url.index + url[0].length
  }

  return found.map(({mask, at}) => {
    const {start, end, part, silent, block} = mask
    if (attributes.has(mask)) return {start, end, value: ` ${colons}${mask.text}${colons} `}
    const before = text.slice(Math.max(0, at - reach), at)
    const after = text.slice(at + mask.text.length, at + mask.text.length + reach)
    const signBefore = /[*_~]/.test(before.slice(-1))
    const apart = silent && !isInUrl(block)
    // A sign on the outside of a block may belong to emphasis round it, which white space would prevent.
    const gapBefore = apart && (part === 'branch' || part === 'closer' || !signBefore)
    const gapAfter = apart && (part === 'opener' || part === 'branch' || !/^[*_~]/.test(after))
    const opensTag = before.endsWith('<') && !/^[^\s<>]*[@:][^\s<>]*>/.test(after)
    const left = gapBefore ? gap + dot : opensTag || (signBefore && needsDot([...before].reverse().join(''))) ? dot : ''
    const right = gapAfter ? dot + gap : needsDot(after) ? dot : ''
    return {start, end, value: left + mask.text + right}
  })
}

export function unpad(text: string): string {
  return text.replace(padded, '$1$2')
}

/** Whether a text, read away from a mask, starts with emphasis that a letter beside it would prevent. */
function needsDot(text: string): boolean {
  return /^(?:[*~]+(?![*~])[\p{P}\p{S}]|_+[^_\s][^_]*(?<!\s)_+(?![\p{L}\p{N}_]))/u.test(text)
}

/** The logic commands that stand between the attributes of a tag. */
function findAttributes(template: Template): Set<Mask> {
  const masks = new Set<Mask>()
  for (const [written] of template.text.matchAll(tag)) {
    const found = findMasks(written.replace(/"[^"]*"|'[^']*'/g, '""'), template).filter(({mask}) => mask.silent)
    if (found.length === 0 || written.startsWith(found[0]!.mask.text, 1)) continue
    const spaced = replaceMasks(written, template, ({text, silent}) => (silent ? ` ${text} ` : text))
    if (validTag.test(spaced)) for (const {mask} of found) masks.add(mask)
  }
  return masks
}
