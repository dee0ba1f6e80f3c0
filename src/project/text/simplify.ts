// A parser drops comments and repeated attributes, and the logic in them too. So the HTML is first cut down, tag by tag as
// it is written, to what the text needs. That also leaves the converter little to parse.
import {tokenize, type Token} from '../../integrations/unified/html/tokens.js'
import type {Commands} from './commands.js'
import {anyMark} from './marks.js'

interface Attribute {
  name: string
  value: string
  /** All that is written before the value. */
  start: string
}

const unseenText = new Set(['style', 'script', 'title'])
const hidingStyle = /(?:^|[;\s])(?:display\s*:\s*none|visibility\s*:\s*hidden)/i
const flatStyle = /(?:^|[;\s])max-height\s*:\s*0(?![.\d])/i
const mayHide = /(?:display|visibility)\s*:[^;]*(?:none|hidden)|[;\s](?:display|visibility)\s*:\s*mc\d{10}mc\s*[;!]/i
const strikingStyle = /text-decoration(?:-line)?\s*:[^;]*line-through/i
const mayMatter = /mc\d|line-through|hidden|display\s*:\s*none/i

export function simplify(source: string, commands: Commands): string {
  const html = source.replace(anyMark, '')
  let simple = ''
  let unseen = ''
  let end = 0
  for (const token of tokenize(html)) {
    const written = html.slice(token.start, token.end)
    // What lies between tokens is the signs of a comment, or the rest of a closing tag.
    if (token.start > end) simple += logicIn(html.slice(end, token.start), 'tag', commands)
    end = token.end
    if (token.type === 'text') {
      simple += unseen ? logicIn(written, unseen, commands) : written.replaceAll('<', '&lt;')
      continue
    }
    const name = commands.without(token.name)
    unseen = token.type === 'open' && unseenText.has(name) ? name : ''
    if (token.type === 'open' && !unseen) simple += openingTag(html, token, name || 'span', commands)
    else {
      simple += logicIn(written, token.type, commands)
      if (token.type === 'close' && !unseenText.has(name)) simple += `</${name || 'span'}>`
    }
  }
  return simple
}

function logicIn(text: string, surrounding: string, commands: Commands): string {
  commands.standIn(text, surrounding)
  return commands.logicOf(text)
}

function openingTag(html: string, token: Token, name: string, commands: Commands): string {
  const written = html.slice(token.start, token.end)
  const end = token.empty ? '/>' : '>'
  if (!['a', 'img', 'ol', 'li'].includes(name) && !mayMatter.test(written)) return `<${name}${end}`

  const attributes = token.attributes.map(({start, end}) => readAttribute(html.slice(start, end), commands))
  commands.standIn(written, `tag ${token.start}`)
  if (isHidden(token, attributes, commands)) return `${commands.logicOf(written)}<${name} hidden${end}`

  const struck = isStruck(attributes, commands) ? ' data-struck' : ''
  const shown = name === 'a' ? 'href' : name === 'img' && !isSpacer(attributes) ? 'alt' : undefined
  /** The values that show, and the logic before, between and after them. */
  const values: string[] = []
  const logic = [commands.logicOf(token.name)]
  for (const attribute of attributes) {
    const shows = attribute.name === shown && (values.length === 0 || !commands.isWhole(logic[0]!))
    logic.push(logic.pop()! + commands.logicOf(attribute.start + (shows ? '' : attribute.value)))
    if (!shows) continue
    commands.standIn(attribute.value, `value ${values.length}`)
    values.push(attribute.value)
    logic.push('')
  }
  const inOrder = (write: (value: string) => string): string =>
    logic.map((piece, index) => (index > 0 ? write(values[index - 1]!) : '') + piece).join('')

  if (name === 'img') return inOrder((alt) => (alt.trim() ? ` ${alt.replaceAll('<', '&lt;')} ` : ''))
  if (values.length === 0) return `${logic[0]}<${name}${numbering(attributes)}${struck}${end}`
  const href = (url: string): string => `href="${url.replaceAll('"', '&quot;')}"`
  if (logic.every((piece) => commands.isMovable(piece))) return `${logic.join('')}<a ${href(values[0]!)}${struck}>`
  return `${inOrder((url) => `<a ${href(url)} data-alone></a>`)}<a>`
}

function readAttribute(written: string, commands: Commands): Attribute {
  const [start, name = '', quote] = /^([^\s=]*)\s*(?:=\s*(["']?))?/.exec(written)!
  return {name: commands.without(name).toLowerCase(), start, value: written.slice(start.length, quote ? -1 : undefined)}
}

function numbering(attributes: readonly Attribute[]): string {
  const number = attributes.find(({name, value}) => (name === 'start' || name === 'value') && /^-?\d+$/.test(value))
  return number ? ` data-number="${number.value}"` : ''
}

function isSpacer(attributes: readonly Attribute[]): boolean {
  return attributes.some(({name, value}) =>
    name === 'alt' ? /^spacer$/i.test(value) : (name === 'width' || name === 'height') && /^[012](?:px)?$/.test(value)
  )
}

export function hides(style: string): boolean {
  return hidingStyle.test(style) || (flatStyle.test(style) && /overflow\s*:\s*hidden/i.test(style))
}

/** Refuses an element that only some data hides. */
function isHidden(token: Token, attributes: readonly Attribute[], commands: Commands): boolean {
  const styles = attributes.map(({name, start, value}) => {
    if (name === 'style') return `${start};${value};`
    return (name === 'hidden' ? start.replace(/hidden/i, ';display:none;') : start) + commands.logicOf(value)
  })
  const style = commands.logicOf(token.name) + styles.join('')
  if (hides(commands.outsideBlocks(style))) return true
  const [first] = commands.in(style)
  if (first && (mayHide.test(style) || hides(commands.without(style))))
    commands.refuse('the data decides whether this element is hidden', first.position)
  return false
}

/** Refuses an element that only some data strikes out. */
function isStruck(attributes: readonly Attribute[], commands: Commands): boolean {
  const style = attributes.find(({name}) => name === 'style')?.value ?? ''
  if (strikingStyle.test(commands.outsideBlocks(style))) return true
  if (strikingStyle.test(style))
    commands.refuse('the data decides whether this element is struck out', commands.in(style)[0]?.position)
  return false
}
