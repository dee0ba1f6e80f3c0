// juice works out the styles, but its own output is not used: a parser repairs tags and attributes that stand in different
// branches of an `if`. Only the attributes and style sheets that juice has changed are written into the text.
import {load, type CheerioAPI} from 'cheerio/slim'
import juice from 'juice'
import type {VFile} from 'vfile'
import {applyEdits, type Edit} from '../integrations/unified/edits.js'
import {tokenize, type Token} from '../integrations/unified/html/tokens.js'
import {createReport, stopOnErrors} from '../messages/report.js'
import type {ParseOptions} from '../options/types.js'
import {conceal} from '../transforms/safeguard/conceal.js'
import {findPlaceholders, type Placeholder} from '../transforms/safeguard/placeholders.js'
import {piecesOf, treeOf} from '../transforms/safeguard/tree.js'
import {createLocator} from '../tree/locate.js'
import type {Root} from '../tree/nodes.js'

type Element = Extract<ReturnType<CheerioAPI>[number], {attribs: unknown}>

/** Copies the rules of `<style>` into `style` attributes. What cannot be copied, such as a media query, stays. */
export function inlineCss(tree: Root, file: VFile, options: ParseOptions): Root {
  const {text, placeholders} = conceal(tree)
  if (!/<style[\s>]/i.test(text)) return tree
  const report = createReport(file, options)
  const commandIn = (piece: string): Placeholder | undefined =>
    piece.includes('mc') ? placeholders[findPlaceholders(piece, placeholders)[0]?.index ?? -1] : undefined

  const $ = load(text, {xml: {xmlMode: false, decodeEntities: false, withStartIndices: true, withEndIndices: true}})
  const elements = $('*').toArray() as Element[]
  const written = new Map(elements.map((element) => [element, {...element.attribs}]))
  const sheets = new Map(elements.filter(({name}) => name === 'style').map((element) => [element, $(element).text()]))

  // Where the data chooses a class, no rule can be known to apply, and an inlined one would beat the right one.
  const open = new Set<Element>()
  for (const element of elements) {
    const {class: classes = '', id = '', style = ''} = element.attribs
    const command = commandIn(`${classes} ${id} ${element.name} ${Object.keys(element.attribs).join(' ')}`)
    if (command) report('css-not-inlined', command.position, {})
    if (command || open.has(element.parent as Element)) open.add(element)
    if (commandIn(style)) delete element.attribs.style
  }

  try {
    juice.juiceDocument($ as never, {removeStyleTags: false, removeInlinedSelectors: open.size === 0})
  } catch (error) {
    const start = createLocator('')(0, 0)
    report('invalid-mail', start, {why: `its CSS cannot be inlined: ${(error as Error).message}`})
    stopOnErrors(file)
  }

  const tags = new Map(tokenize(text).flatMap((token) => (token.type === 'open' ? [[token.start, token]] : [])))
  const edits = elements.flatMap((element): Edit[] => {
    const tag = tags.get(element.startIndex!)
    if (!tag || open.has(element)) return []
    const before = written.get(element)!
    const sheet = sheets.get(element)
    if (sheet !== undefined) return sheetEdits(element, tag, sheet, $(element).text(), commandIn(sheet) !== undefined)
    const {style} = element.attribs
    if (style && commandIn(before.style ?? '')) element.attribs.style = `${style} ${before.style}`
    return attributeEdits(text, tag, before, element.attribs)
  })
  const inlined = applyEdits(text, edits).text
  return treeOf(piecesOf(inlined, findPlaceholders(inlined, placeholders), placeholders))
}

function attributeEdits(text: string, tag: Token, before: Element['attribs'], after: Element['attribs']): Edit[] {
  return Object.entries(after).flatMap(([name, value]) => {
    if (before[name] === value || (!value && !(name in before))) return []
    const attribute = `${name}="${String(value).replaceAll('"', '&quot;')}"`
    const old = tag.attributes.find(
      ({start, end}) => /^[^\s=]*/.exec(text.slice(start, end))![0].toLowerCase() === name
    )
    const end = tag.attributes.at(-1)?.end ?? tag.start + 1 + tag.name.length
    return old ? {start: old.start, end: old.end, value: attribute} : {start: end, end, value: ` ${attribute}`}
  })
}

function sheetEdits(element: Element, tag: Token, before: string, after: string, hasCommands: boolean): Edit[] {
  if (hasCommands) return []
  if (!element.parent || !after.trim()) return [{start: tag.start, end: element.endIndex! + 1, value: ''}]
  return before === after ? [] : [{start: tag.end, end: tag.end + before.length, value: after}]
}
