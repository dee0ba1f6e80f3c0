// The converter's own gaps and numbers would be fixed, whichever branches are taken. So its formatters only write marks.
import {compile, type DomNode, type FormatCallback} from 'html-to-text'
import {findBarredCells, isCell} from './cells.js'
import type {Commands} from './commands.js'
import {enclose, textNodesOf} from './enclose.js'
import {marks} from './marks.js'

type Builder = Parameters<FormatCallback>[2]

/** What the converter hands to each formatter. */
interface Conversion {
  commands: Commands
  /** For each open list, the number of its next item, if it has fixed numbers. */
  lists: Array<number | undefined>
  /** The cells that have a bar before them. */
  barred: Set<DomNode>
}

const conversionOf = (builder: Builder): Conversion => (builder as Builder & {metadata: Conversion}).metadata
const attributesOf = (element: DomNode): Record<string, string | undefined> => element.attribs ?? {}

/** With the addresses of links, which can hold logic too. */
function textOf(node: DomNode): string {
  return node.type === 'text' ? node.data! : (attributesOf(node).href ?? '') + node.children.map(textOf).join('')
}

function between(before: string, after = before): FormatCallback {
  return (element, walk, builder) => {
    builder.addInline(before)
    walk(element.children, builder)
    builder.addInline(after)
  }
}

/** A cell's only paragraph stays on the line of its row. */
function block(gap: string): FormatCallback {
  return (element, ...rest) => {
    const cell = element.parent
    const inRow =
      isCell(cell) &&
      cell!.children.every((node) => node === element || node.type === 'text') &&
      Boolean(cell!.parent?.children.some((node) => node !== cell && isCell(node) && /\S/.test(textOf(node))))
    between(inRow ? ' ' : gap)(element, ...rest)
  }
}

const hidden: FormatCallback = (element, _, builder) => {
  const {commands} = conversionOf(builder)
  // Tags of the same name decide where the element ends, so each branch has to leave as many of them open.
  function visit(node: DomNode, depth: number): void {
    const text = node.type === 'text' ? node.data! : (attributesOf(node).href ?? '')
    commands.standIn(text, `hidden ${element.name} ${depth}`)
    builder.addInline(commands.logicOf(text))
    if (node.type !== 'text')
      for (const child of node.children) visit(child, depth + Number(node.name === element.name))
  }
  visit(element, 0)
}

const link: FormatCallback = (element, walk, builder) => {
  const {commands} = conversionOf(builder)
  const {href = '', 'data-alone': alone} = attributesOf(element)
  const url = href
    .trim()
    .replace(/[\t\r\n]/g, '')
    .replaceAll(' ', '%20')
  if (/^(?:$|#|javascript:|mailto:$)/i.test(url)) between(commands.logicOf(url), '')(element, walk, builder, {})
  else if (alone !== undefined) builder.addInline(` (${url}) `)
  else between(marks.linkStart + url + marks.linkText, marks.linkEnd)(element, walk, builder, {})
}

const list: FormatCallback = (element, walk, builder) => {
  const {commands, lists} = conversionOf(builder)
  const isFixed = element.name === 'ol' && element.children.every((child) => commands.isWhole(textOf(child)))
  const gap = lists.length > 0 ? marks.line : marks.paragraph
  lists.push(isFixed ? Number(attributesOf(element)['data-number'] ?? 1) : undefined)
  between(gap)(element, walk, builder, {})
  lists.pop()
}

const item: FormatCallback = (element, walk, builder) => {
  const {lists} = conversionOf(builder)
  let sign = '-'
  if (lists.at(-1) !== undefined) {
    const number = Number(attributesOf(element)['data-number'] ?? lists.at(-1))
    lists[lists.length - 1] = number + 1
    sign = `${number}.`
  }
  const indent = marks.keptSpace.repeat(2 * Math.max(0, lists.length - 1))
  const start = /\S/.test(textOf(element)) ? indent + sign + marks.item : ''
  between(marks.line + start, marks.line)(element, walk, builder, {})
}

const preformatted: FormatCallback = (element, walk, builder) => {
  const texts: DomNode[] = []
  const collect = (node: DomNode): void =>
    node.type === 'text' ? void texts.push(node) : node.children.forEach(collect)
  collect(element)
  for (const node of texts) {
    let text = node.data!
    if (node === texts[0]) text = text.replace(/^\r?\n/, '')
    if (node === texts.at(-1)) text = text.trimEnd()
    node.data = text
      .replace(/\r\n?|\n/g, marks.keptLine)
      .replaceAll(' ', marks.keptSpace)
      .replaceAll('\t', marks.keptTab)
  }
  between(marks.paragraph)(element, walk, builder, {})
}

const table: FormatCallback = (element, walk, builder) => {
  const {commands, barred} = conversionOf(builder)
  for (const found of findBarredCells(element, commands)) barred.add(found)
  between(marks.paragraph)(element, walk, builder, {})
}

const cell: FormatCallback = (element, walk, builder) =>
  (conversionOf(builder).barred.has(element) ? between(' | ', '') : between(' '))(element, walk, builder, {})

/** Raised or lowered digits must not join the number beside them. A value may be a number. */
function shifted(sign: string): FormatCallback {
  return (element, walk, builder) => {
    const {commands} = conversionOf(builder)
    const shown = (nodes: DomNode[]): string =>
      commands.withoutLogic(nodes.flatMap((node) => textNodesOf(node).map(({data}) => data)).join(''))
    const siblings = element.parent?.children ?? []
    const at = siblings.indexOf(element)
    const [starts, ends] = [/^(?:\d|mc\d{10}mc)/, /(?:^|\d|\dmc)$/]
    const isNumber = starts.test(shown([element]).trim())
    const runsOn = isNumber && starts.test(shown(siblings.slice(at + 1)))
    if (isNumber && (sign === '^' || ends.test(shown(siblings.slice(0, at))))) enclose(element, sign, '', commands)
    between('', runsOn ? ' ' : '')(element, walk, builder, {})
  }
}

const strikeSign = '~~'

const struck: FormatCallback = (element, walk, builder) => {
  const {commands} = conversionOf(builder)
  // Tags that stand in conditions take their signs along.
  const isWhole = commands.isWhole(textOf(element))
  if (isWhole) enclose(element, strikeSign, strikeSign, commands)
  between(isWhole ? '' : strikeSign)(element, walk, builder, {})
}

/** Any element may be struck out by its style, and keeps its own format then. */
const struckByStyle: FormatCallback = (element, walk, builder) => {
  const own = formats.find(([selectors]) => selectors.split(' ').includes(element.name!))?.[1] ?? between('')
  if (own !== struck) enclose(element, strikeSign, strikeSign, conversionOf(builder).commands)
  own(element, walk, builder, {})
}

const formats: ReadonlyArray<[selectors: string, format: FormatCallback]> = [
  ['p', block(marks.paragraph)],
  ['div', block(marks.line)],
  ['h1 h2 h3 h4 h5 h6 blockquote dl figure hr', between(marks.paragraph)],
  ['tr caption dt dd figcaption address center details summary fieldset legend form', between(marks.line)],
  ['article aside footer header main nav section', between(marks.line)],
  ['table', table],
  ['td th', cell],
  ['button option', between(' ')],
  ['sup', shifted('^')],
  ['sub', shifted('_')],
  ['s del strike', struck],
  ['[data-struck]', struckByStyle],
  ['br', between(marks.lineBreak, '')],
  ['a', link],
  ['ol ul', list],
  ['li', item],
  ['pre', preformatted],
  ['head template [hidden]', hidden]
]

const convert = compile({
  wordwrap: false,
  whitespaceCharacters: ' \t\r\n\f\u00A0\u2007',
  baseElements: {selectors: []},
  limits: {maxInputLength: Infinity},
  formatters: Object.fromEntries(formats),
  selectors: formats.flatMap(([format]) => format.split(' ').map((selector) => ({selector, format})))
}) as (html: string, conversion: Conversion) => string

/** Characters without width that pad a preview. A joiner within a word has a meaning, and stays. */
const filler = /\u034F|[\u00AD\u200B\uFEFF]|(?<![^ \uFDD0-\uFDD2])\u200C+/g

/** The text of simplified HTML on one line, with marks for its gaps and links. */
export function toMarkedText(html: string, commands: Commands): string {
  try {
    return convert(html, {commands, lists: [], barred: new Set()}).replace(filler, '')
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    commands.refuse('its elements are nested too deeply', undefined)
    return ''
  }
}
