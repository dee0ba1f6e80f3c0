// Styles are worked out once, on a document that has every branch and one pass of each loop. This finds the rules
// for which that document does not stand for all data.
import type {CheerioAPI} from 'cheerio/slim'
import juice from 'juice'
import type {Placeholder} from '../transforms/safeguard/placeholders.js'
import {hasFlag} from '../tree/query.js'
import type {Commands} from './text/commands.js'

export type Element = Extract<ReturnType<CheerioAPI>[number], {attribs: unknown}>
type Child = Element['children'][number]

export interface StyleRule {
  selector: string
  declarations: Array<{name: string; value: string}>
}

/** A rule whose match depends on the data. */
export interface OpenRule extends StyleRule {
  /** The command that it depends on. */
  command: Placeholder
  /** All that it may match. */
  candidates: Element[]
}

const brackets = String.raw`\[[^\]]*\]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)`
const compound = new RegExp(String.raw`([>+~]?)\s*((?:${brackets}|\\.|[^\s>+~])+)`, 'g')
const pseudoClass = new RegExp(String.raw`(\[[^\]]*\]|\\.)|:[\w-]+(?:${brackets})?`, 'g')
const looksBack = /:(?:first-|only-|nth-(?!last))|\([^)]*[+~]\s*[^\d\s]/i
const looksAhead = /:(?:last-|only-|nth-last-|has\(\s*[+~])/i
const neverInlined = /:(?:hover|active|focus|visited|link|before|after)\b/i

/** The rules that juice would inline, one for each selector. */
export function rulesOf(sheets: Iterable<string>): StyleRule[] {
  const {utils} = juice as unknown as {utils: {parseCSS(css: string): Array<[string, StyleRule['declarations']]>}}
  return [...sheets]
    .flatMap((sheet) => utils.parseCSS(sheet))
    .flatMap(([selector, declarations]) => (neverInlined.test(selector) ? [] : [{selector, declarations}]))
}

/** A selector that cannot be read matches nothing, as in a browser. */
export function select($: CheerioAPI, selector: string): Element[] {
  try {
    return $(selector).toArray() as Element[]
  } catch {
    return []
  }
}

export function findOpenRules($: CheerioAPI, rules: readonly StyleRule[], commands: Commands): OpenRule[] {
  return rules.flatMap((rule) => {
    if (!/[:+~]/.test(rule.selector)) return []
    // The selector so far, without what it asks of position.
    const loose: string[] = []
    let command: Placeholder | undefined
    for (const [, combinator = '', part = ''] of rule.selector.matchAll(compound)) {
      const followsSibling = combinator === '+' || combinator === '~'
      if (followsSibling) loose.pop()
      else loose.push(combinator)
      loose.push(part.replace(pseudoClass, '$1') || '*')
      for (const element of select($, loose.join(' '))) {
        const siblings = element.parent?.children ?? []
        const at = siblings.indexOf(element)
        if (followsSibling || looksBack.test(part)) command ??= changerOf(siblings.slice(0, at), commands)
        if (followsSibling) command ??= classChooserOf(siblings.slice(0, at), commands)
        if (looksAhead.test(part)) command ??= changerOf(siblings.slice(at + 1), commands)
        if (/:empty/i.test(part)) command ??= commands.in(textsOf(element.children).join(''))[0]
        if (/:(?:has|contains)\(/i.test(part)) command ??= commands.in($(element).html() ?? '')[0]
        if (command) break
      }
    }
    return command ? [{...rule, command, candidates: select($, loose.join(' '))}] : []
  })
}

function textsOf(nodes: readonly Child[]): string[] {
  return nodes.flatMap((node) => ('data' in node ? [node.data] : []))
}

/** A command that decides which elements there are among some siblings. */
function changerOf(siblings: readonly Child[], commands: Commands): Placeholder | undefined {
  for (const text of textsOf(siblings)) {
    const isWhole = commands.isWhole(text)
    const changer = commands
      .in(text)
      .find(
        ({node, part}) =>
          (!isWhole && (part !== 'whole' || node.type === 'break')) ||
          node.type === 'code' ||
          node.type === 'showsnippet' ||
          (node.type === 'showvar' && hasFlag(node, 'raw'))
      )
    if (changer) return changer
  }
  return undefined
}

function classChooserOf(siblings: readonly Child[], commands: Commands): Placeholder | undefined {
  return siblings.flatMap((node) => ('attribs' in node ? commands.in(node.attribs.class ?? '') : []))[0]
}

/** An inlined declaration would beat a rule in the sheet, so those that such rules compete with stay there too. */
export function withoutRivals(style: string, own: string, rules: readonly StyleRule[]): string {
  const declarationsOf = (text: string): string[] => text.match(/(?:"[^"]*"|'[^']*'|\([^)]*\)|&\w+;|[^;])+;?/g) ?? []
  const nameOf = (declaration: string): string => declaration.split(':')[0]!.trim().toLowerCase()
  const written = new Set(declarationsOf(own).map(nameOf))
  const names = rules.flatMap(({declarations}) => declarations.map(({name}) => name.toLowerCase()))
  return declarationsOf(style)
    .filter((one) => written.has(nameOf(one)) || !names.some((name) => overlap(name, nameOf(one))))
    .join('')
    .trim()
}

function overlap(a: string, b: string): boolean {
  const isSide = (name: string): boolean => /^border(?!.*(?:radius|collapse|spacing))/.test(name)
  const holds = (short: string, long: string): boolean =>
    `${long}-`.startsWith(`${short}-`) || (short === 'font' && long === 'line-height')
  return holds(a, b) || holds(b, a) || (isSide(a) && isSide(b))
}
