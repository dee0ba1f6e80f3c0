// The slips in a condition that is passed through. It may be the target's own code, so only what cannot be right is reported.
import type {Position} from 'unist'
import {isSubtype} from '../language/commands.js'
import {quoteString} from '../language/strings.js'
import type {Report} from '../messages/report.js'
import {printExpression} from '../print/expression.js'
import type {Opaque} from '../tree/nodes.js'
import {placeIn} from '../tree/pieces.js'

const kinds = ['value', 'member', 'quoted', 'keyword', 'words', 'sign'] as const

interface Token {
  kind: (typeof kinds)[number]
  text: string
  place: Position | undefined
  /** It stands in the arguments of a call, or in square brackets. */
  nested: boolean
}

interface Slip {
  why: string
  suggestion?: string
}

/** Velocity has these words too. */
const keyword = String.raw`(?:true|false|and|or|not|eq|ne|lt|le|gt|ge)(?![\p{L}\d_-])`
const word = String.raw`[\p{L}_][\p{L}\d_@.-]*`
/** A group for each of the kinds. */
const token = new RegExp(
  [
    String.raw`\$!?(?:\{[^{}]*\}|\w*)|\d[\d.,]*(?:[eE][+-]?\d+)?`,
    String.raw`\. ?[A-Za-z_]\w*`,
    String.raw`'[^']*'|[‘‚’][^‘‚’]*[‘’]`,
    keyword,
    `${word}(?: (?!${keyword}|(?:AND|OR) )${word}){0,9}`,
    String.raw`[=!]==|=[<>]|=!(?= )|<>|[<>!=] ?=|&&|\|\||\S`
  ]
    .map((source) => `(${source})`)
    .join('|'),
  'gu'
)

const signFixes: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '==': ['===', '=', '= ='],
    '!=': ['!==', '<>', '=!', '! =', '≠'],
    '>=': ['=>', '> =', '≥'],
    '<=': ['=<', '< =', '≤'],
    '&&': ['&'],
    '||': ['|']
  }).flatMap(([right, slips]) => slips.map((slip) => [slip, right] as const))
)

const isComparator = (token: Token | undefined): boolean => /^(?:[<>=≠≤≥]|![ =]|(?:eq|ne)$)/.test(token?.text ?? '')
const isJoint = (token: Token | undefined): boolean => !token || /^(?:&&|\|\||[!()]|and|or|not)$/.test(token.text)

export function checkOpaque(condition: Opaque, report: Report, language: string | undefined): void {
  const {tokens, balanced} = tokenize(condition)
  // In other languages than Velocity, a bare word can be a name, a test or a filter.
  const hasWords = language !== undefined && language !== 'ApacheVelocity'
  const isCode = tokens.some(({kind, nested}) => nested || kind === 'member')
  let found = false

  for (const [index, current] of tokens.entries()) {
    if (hasWords && current.nested) continue
    const [before, after] = [tokens[index - 1], tokens[index + 1]]
    let slip: Slip | undefined
    if (current.kind === 'sign') slip = signSlip(current, after)
    else if (current.kind === 'words') slip = wordSlip(current, before, after, hasWords)
    else if (current.kind === 'quoted' && (!isCode || current.text[0] !== "'"))
      slip = {why: 'is no Mailcode string, which has double quotes', suggestion: quoteString(current.text.slice(1, -1))}
    else if (/^\$\d+$/.test(current.text)) slip = {why: 'is no variable', suggestion: current.text.slice(1)}
    if (!slip) continue
    report('mistyped-condition', current.place, {actual: current.text, ...slip})
    found = true
  }

  const last = tokens.at(-1)
  if (found || !last) return
  if (!balanced) {
    const facts = {actual: printExpression(condition), why: 'has brackets that do not pair up'}
    report('mistyped-condition', condition.position, facts)
  } else if (last.text !== ')' && (isComparator(last) || isJoint(last) || /^[-+*/%]$/.test(last.text))) {
    report('mistyped-condition', last.place, {actual: last.text, why: 'needs a value after it'})
  }
}

function signSlip({text}: Token, after: Token | undefined): Slip | undefined {
  const suggestion = signFixes.get(text)
  const isFilter = text === '|' && after?.kind === 'words'
  return suggestion && !isFilter ? {why: 'is no operator', suggestion} : undefined
}

function wordSlip(
  {text}: Token,
  before: Token | undefined,
  after: Token | undefined,
  hasWords: boolean
): Slip | undefined {
  const lower = text.toLowerCase()
  if (/^(?:true|false|and|or|not)$/.test(lower)) return {why: 'must be in lower case', suggestion: lower}
  if (/^(?:null|nil|none|undefined|blank|empty)$/.test(lower) && isComparator(before)) {
    return hasWords ? undefined : {why: 'is no value: test with `{if empty: …}` or `{if not-empty: …}`'}
  }

  const isOperand = (isComparator(before) || isJoint(before)) && after?.text !== '(' && after?.text !== ':'
  if (isOperand && (isComparator(after) || isJoint(after))) {
    const isName = /^[A-Za-z]\w*(?:\.[A-Za-z]\w*)*$/.test(text)
    if (hasWords && isName && (text.includes('.') || !isComparator(before)) && text !== text.toUpperCase()) return
    if (isName && !isComparator(before))
      return {why: 'is a bare word: a variable starts with `$`', suggestion: `$${text}`}
    return {why: 'is a bare word: a text needs quotes, and a variable its `$`', suggestion: quoteString(text)}
  }
  if (hasWords) return undefined
  const subtype = `${before?.text === 'not' ? 'not-' : ''}${lower.replace(/^is /, '').replaceAll(' ', '-')}`
  return {why: 'is no part of Mailcode', suggestion: isSubtype(subtype) ? `{if ${subtype}: …}` : undefined}
}

function tokenize({parts}: Opaque): {tokens: Token[]; balanced: boolean} {
  const tokens: Token[] = []
  /** For each open bracket, whether what it holds is nested. */
  const open: boolean[] = []
  let balanced = true

  function add(kind: Token['kind'], text: string, place: Position | undefined): void {
    const nested = open.at(-1) ?? false
    const before = tokens.at(-1)
    if (text === '(' || text === '[')
      open.push(nested || text === '[' || /^(?:value|member|words)$/.test(before?.kind ?? ''))
    tokens.push({kind, text, place, nested: nested || (open.at(-1) ?? false)})
    if (text === ')' || text === ']') balanced = open.pop() !== undefined && balanced
  }

  for (const part of parts) {
    if (part.type !== 'verbatim') add('value', part.type === 'string' ? '""' : part.name, part.position)
    else {
      for (const match of part.value.matchAll(token)) {
        const kind = kinds.find((_, index) => match[index + 1] !== undefined)!
        add(kind, match[0], placeIn(part, match.index, match[0].length))
      }
    }
  }
  return {tokens, balanced: balanced && open.length === 0}
}
