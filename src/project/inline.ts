// juice works out the styles, but its own output is not used: a parser repairs tags and attributes that stand in different
// branches of an `if`. Only the attributes and style sheets that juice has changed are written into the text.
import {load} from 'cheerio/slim'
import juice from 'juice'
import type {Position} from 'unist'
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
import {findHiders, type Chosen} from './hiding.js'
import {findOpenRules, rulesOf, withoutRivals, type Element, type OpenRule} from './style-rules.js'
import {Commands} from './text/commands.js'
import {hides} from './text/simplify.js'

export interface Inlined {
  html: Root
  /** The same, but each element that is hidden says so itself. */
  forText: Root
  /** The commands that decide whether a style sheet hides some text. */
  hiders: Position[]
}

/** Copies the rules of `<style>` into `style` attributes. What cannot be copied, such as a media query, stays. */
export function inlineCss(tree: Root, file: VFile, options: ParseOptions): Inlined {
  const {text, placeholders} = conceal(tree)
  if (!/<style[\s>]/i.test(text)) return {html: tree, forText: tree, hiders: []}
  const report = createReport(file, options)
  const commandIn = (piece: string): Placeholder | undefined =>
    piece.includes('mc') ? placeholders[findPlaceholders(piece, placeholders)[0]?.index ?? -1] : undefined

  const $ = load(text, {xml: {xmlMode: false, decodeEntities: false, withStartIndices: true, withEndIndices: true}})
  const elements = $('*').toArray() as Element[]
  const written = new Map(elements.map((element) => [element, {...element.attribs}]))
  const sheets = new Map(elements.filter(({name}) => name === 'style').map((element) => [element, $(element).text()]))

  const tags = new Map(tokenize(text).flatMap((token) => (token.type === 'open' ? [[token.start, token]] : [])))
  const commands = new Commands(placeholders, () => {})

  // Where the data chooses a class, no rule can be known to apply, and an inlined one would beat the right one.
  const open = new Set<Element>()
  const chosen = new Map<Element, Chosen>()
  for (const element of elements) {
    const {class: classes = '', id = '', style = ''} = element.attribs
    const command = commandIn(`${classes} ${id} ${element.name} ${Object.keys(element.attribs).join(' ')}`)
    if (command) report('css-not-inlined', command.position, {})
    const tag = tags.get(element.startIndex!)
    if (command && tag) chosen.set(element, {command, tag: text.slice(tag.start, tag.end)})
    if (command || open.has(element.parent as Element)) open.add(element)
    if (commandIn(style)) delete element.attribs.style
  }

  let openRules: OpenRule[] = []
  let hiders: Placeholder[] = []
  try {
    const rules = rulesOf([...sheets].flatMap(([{attribs}, sheet]) => ('data-embed' in attribs ? [] : sheet)))
    openRules = findOpenRules($, rules, commands)
    hiders = findHiders($, rules, openRules, chosen, commands)
    // juice leaves a rule that matches nothing where it is.
    const kept = new Set<unknown>(openRules.map(({selector}) => selector))
    const blind = new Proxy($, {
      apply: (target, self, given: unknown[]): unknown => Reflect.apply(target, self, kept.has(given[0]) ? [[]] : given)
    })
    juice.juiceDocument(blind as never, {removeStyleTags: false, removeInlinedSelectors: open.size + kept.size === 0})
  } catch (error) {
    const start = createLocator('')(0, 0)
    report('invalid-mail', start, {why: `its CSS cannot be inlined: ${(error as Error).message}`})
    stopOnErrors(file)
  }

  const rivals = new Map<Element, OpenRule[]>()
  for (const rule of openRules) {
    report('css-not-inlined', rule.command.position, {selector: rule.selector})
    for (const element of rule.candidates) rivals.set(element, [...(rivals.get(element) ?? []), rule])
  }

  const edits = elements.flatMap((element): Edit[] => {
    const tag = tags.get(element.startIndex!)
    if (!tag || open.has(element)) return []
    const before = written.get(element)!
    const sheet = sheets.get(element)
    if (sheet !== undefined) return sheetEdits(element, tag, sheet, $(element).text(), commandIn(sheet) !== undefined)
    if (element.attribs.style && rivals.has(element))
      element.attribs.style = withoutRivals(element.attribs.style, before.style ?? '', rivals.get(element)!)
    const {style} = element.attribs
    if (style !== undefined && commandIn(before.style ?? ''))
      element.attribs.style = `${style} ${before.style}`.trimStart()
    return attributeEdits(text, tag, before, element.attribs)
  })
  const hiding = [...open].flatMap((element): Edit[] => {
    const tag = tags.get(element.startIndex!)
    if (!tag || !hides(element.attribs.style ?? '')) return []
    const at = tag.start + 1 + tag.name.length
    return [{start: at, end: at, value: ' hidden '}]
  })
  const treeWith = (changes: Edit[]): Root => {
    const inlined = applyEdits(text, changes).text
    return treeOf(piecesOf(inlined, findPlaceholders(inlined, placeholders), placeholders))
  }
  const html = treeWith(edits)
  const forText = hiding.length > 0 ? treeWith([...edits, ...hiding]) : html
  return {html, forText, hiders: hiders.map(({position}) => position)}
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
