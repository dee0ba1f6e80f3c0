import {fold} from '../../language/case.js'
import {literalPattern, toLinearPattern} from '../../language/regex.js'
import type {Concatenation, Value} from '../../language/values.js'
import type {NumberComparison, Predicate, RecordSearch, Search, TextComparison} from '../../lower/predicates.js'
import {writeOpaque} from '../tags/handlers.js'
import {failsAtZero, mayMatchNumber} from '../tags/numbers.js'
import type {Hubl} from './generator.js'
import {noteExponents, readShown, withPlainDigits, writeNumber} from './numbers.js'

/** `nested` asks for parentheses round anything with `and` or `or`. */
export function writeCondition(predicate: Predicate, hubl: Hubl, nested = false): string {
  const join = (tests: string[], word: string): string =>
    nested && tests.length > 1 ? `(${tests.join(` ${word} `)})` : tests.join(` ${word} `)

  switch (predicate.type) {
    case 'all':
    case 'any':
      return join(
        predicate.of.map((part) => writeCondition(part, hubl, true)),
        predicate.type === 'all' ? 'and' : 'or'
      )
    case 'not':
      if (predicate.of.type === 'empty') return `${asText(hubl.read(predicate.of.variable))} != ""`
      return `not (${writeCondition(predicate.of, hubl)})`
    case 'group':
      return writeCondition(predicate.of, hubl, nested)
    case 'constant':
      return String(predicate.value)
    case 'empty':
      return `${asText(hubl.read(predicate.variable))} == ""`
    case 'truthy': {
      // To HubL the string "false" is false.
      const value = hubl.read(predicate.variable)
      return join([value, `(${value} is string and ${value} != "")`], 'or')
    }
    case 'search':
      return join(search(hubl.read(predicate.variable), predicate, hubl), 'and')
    case 'records':
      return searchRecords(predicate, hubl)
    case 'numbers':
      if (predicate.operator === '!=') return `not (${writeCondition({...predicate, operator: '=='}, hubl)})`
      return join(compareNumbers(predicate, hubl), 'and')
    case 'texts':
      return join(compareTexts(predicate, hubl), predicate.operator === '!=' ? 'or' : 'and')
    case 'opaque':
      return nested ? `(${writeOpaque(predicate.expression, hubl)})` : writeOpaque(predicate.expression, hubl)
  }
}

/** HubL throws where it compares a number with a word, and finds `0` equal to `""`; so tests work on text. */
export function asText(value: string, foldCase = false): string {
  return `(${value} ~ "")${foldCase ? '|lower' : ''}`
}

/** The tests that all have to hold. */
function search(value: string, predicate: Search, hubl: Hubl): string[] {
  const {mode, foldCase} = predicate
  const mayBeNumber = mode === 'regex' || mayMatchNumber(predicate.term, mode)
  if (mayBeNumber) noteExponents(predicate.variable, hubl)
  const subject = mayBeNumber ? withPlainDigits(value, hubl) : value
  const present = `${value} != null`
  const changes = (text: string, pattern: string): string =>
    `${text}|regex_replace(${hubl.quote(pattern)}, "$0.") != ${text}`

  if (mode === 'regex') {
    const {source, problem} = toLinearPattern(predicate.term, foldCase)
    if (problem) hubl.unsupported(predicate, 'run this regular expression', problem)
    return [present, changes(asText(subject), source)]
  }

  const term = foldCase ? fold(predicate.term) : predicate.term
  const text = asText(subject, foldCase) + (foldCase && term.includes('σ') ? '|replace("ς", "σ")' : '')
  if (term === '') return mode === 'equals' ? [present, `${text} == ""`] : [present]
  if (mode === 'contains') return [`${hubl.quote(term)} in ${text}`]
  if (mode === 'begins') return [`${foldCase ? `(${text})` : text} is string_startingwith ${hubl.quote(term)}`]
  return [mode === 'ends' ? changes(text, `${literalPattern(term)}\\z`) : `${text} == ${hubl.quote(term)}`]
}

function searchRecords({variable, searches}: RecordSearch, hubl: Hubl): string {
  const [list, key] = hubl.listAndKey(variable)
  const found = `${hubl.hold('search', 'namespace(found=false)')}.found`
  hubl.before(`{% for _record in ${list} %}`)
  const test = searches.map((part) => search(hubl.member('_record', key), part, hubl).join(' and ')).join(' or ')
  hubl.before(`{% if ${test} %}${hubl.assign(found, 'true')}{% endif %}{% endfor %}`)
  return found
}

function compareNumbers(predicate: NumberComparison, hubl: Hubl): string[] {
  const guards: string[] = []
  const [left, right] = [predicate.left, predicate.right].map((side) => {
    hubl.checkDivision(side)
    return writeNumber(side, hubl, guards)
  })
  return [...(failsAtZero(predicate) ? [] : new Set(guards)), `${left} ${predicate.operator} ${right}`]
}

function compareTexts({left, operator, right, foldCase}: TextComparison, hubl: Hubl): string[] {
  const sides = [left, right]
  const values = sides.flatMap((side) => (side.type === 'variable' ? [hubl.read(side)] : []))
  // `|string` makes "null" of a missing value, which equals only another missing one.
  const isPlain =
    operator.endsWith('=') &&
    !/[<>]/.test(operator) &&
    sides.every((side) => side.type !== 'concatenation' && !(side.type === 'string' && /^null$/i.test(side.value)))

  const mayBeNumber =
    /[<>]/.test(operator) ||
    !sides.some((side) => side.type === 'boolean' || (side.type === 'string' && !mayMatchNumber(side.value, 'equals')))

  const [first, second] = sides.map((side: Value) => {
    if (side.type === 'concatenation') return `(${concatenate(side, hubl)})`
    if (side.type === 'variable') {
      const value = mayBeNumber ? readShown(side, hubl) : hubl.read(side)
      return isPlain ? `${value}|string${foldCase ? '|lower' : ''}` : asText(value, foldCase)
    }
    const text = 'value' in side ? String(side.value) : ''
    return hubl.quote(foldCase ? text.toLowerCase() : text)
  })
  const guards = isPlain ? [] : values.map((value) => `${value} ${operator === '!=' ? '==' : '!='} null`)
  return [...guards, `${first} ${operator} ${second}`]
}

export function concatenate({parts}: Concatenation, hubl: Hubl): string {
  return parts.map((part) => (part.type === 'string' ? hubl.quote(part.value) : readShown(part, hubl))).join(' ~ ')
}
