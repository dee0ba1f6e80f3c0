import {fold} from '../../language/case.js'
import type {Concatenation, Value} from '../../language/values.js'
import type {NumberComparison, Predicate, RecordSearch, Search, TextComparison} from '../../lower/predicates.js'
import {writeOpaque} from '../tags/handlers.js'
import {failsAtZero, mayMatchNonText, mayMatchNumber} from '../tags/numbers.js'
import type {Liquid} from './generator.js'
import {all, any, comparison, constant, flag, negate, writeLogic, type Logic} from './logic.js'
import {withPlainDigits, writeNumber, type Guards} from './numbers.js'

export function toLogic(predicate: Predicate, liquid: Liquid): Logic {
  switch (predicate.type) {
    case 'all':
    case 'any':
      return {join: predicate.type === 'all' ? 'and' : 'or', of: predicate.of.map((part) => toLogic(part, liquid))}
    case 'not':
      return negate(toLogic(predicate.of, liquid), liquid)
    case 'group':
      return toLogic(predicate.of, liquid)
    case 'constant':
      return constant(predicate.value)
    case 'empty': {
      const value = liquid.read(predicate.variable)
      return any([comparison(value, '==', 'nil'), comparison(value, '==', '""')])
    }
    case 'truthy': {
      const value = liquid.read(predicate.variable)
      return all(['nil', 'false', '0', 'empty'].map((falsy) => comparison(value, '!=', falsy)))
    }
    case 'search':
      return search(liquid.read(predicate.variable), predicate, liquid)
    case 'records':
      return searchRecords(predicate, liquid)
    case 'numbers':
    case 'texts':
      if (predicate.operator === '!=') return negate(toLogic({...predicate, operator: '=='}, liquid), liquid)
      return predicate.type === 'numbers' ? compareNumbers(predicate, liquid) : compareTexts(predicate, liquid)
    case 'opaque': {
      const source = writeOpaque(predicate.expression, liquid)
      return /\b(?:and|or)\b/.test(source)
        ? {join: source.includes(' or ') ? 'or' : 'and', of: [{holds: source}]}
        : {holds: source}
    }
  }
}

function search(source: string, predicate: Search, liquid: Liquid): Logic {
  const {mode, foldCase} = predicate
  const term = foldCase ? fold(predicate.term) : predicate.term
  if (mode === 'regex') {
    liquid.unsupported(predicate, 'match a regular expression', 'search for plain terms, or put the result in the data')
    return constant(false)
  }
  if (term === '') return mode === 'equals' ? comparison(source, '==', '""') : comparison(source, '!=', 'nil')

  const mayBeNumber = mayMatchNumber(term, mode)
  if (mayBeNumber) liquid.inexact(predicate.variable, 'Ruby compares the float 5 as the text `5.0`')
  const value = mayBeNumber ? withPlainDigits(source, liquid) : source
  const quoted = liquid.quote(term)
  let text = foldCase ? `${value} | downcase` : mayMatchNonText(term) ? `${value} | append: ""` : value
  if (foldCase && term.includes('σ')) text += ' | replace: "ς", "σ"'
  const {length} = [...term]
  if (mode === 'begins' || mode === 'ends') text += ` | slice: ${mode === 'begins' ? 0 : -length}, ${length}`
  const subject = text === value ? value : liquid.hold('text', text)
  return mode === 'contains' ? {holds: `${subject} contains ${quoted}`} : comparison(subject, '==', quoted)
}

function searchRecords({variable, searches}: RecordSearch, liquid: Liquid): Logic {
  const [list, key] = liquid.listAndKey(variable)
  const found = liquid.hold('found', 'false')
  liquid.before(`{% for _record in ${list} %}`)
  const value = liquid.follow('_record', [key], variable)
  const test = writeLogic(any(searches.map((part) => search(value, part, liquid))), liquid)
  liquid.before(`{% if ${test} %}${liquid.assign(found, 'true')}{% endif %}{% endfor %}`)
  return flag(found)
}

function compareNumbers(predicate: NumberComparison, liquid: Liquid): Logic {
  const guards: Guards = {tests: [], thorough: true}
  const [left, right] = [predicate.left, predicate.right].map((side) => {
    liquid.checkDivision(side)
    return writeNumber(side, liquid, guards)
  }) as [string, string]
  const test = comparison(left, predicate.operator, right)
  return failsAtZero(predicate) ? test : all([...guards.tests, test])
}

function compareTexts({left, operator, right, foldCase}: TextComparison, liquid: Liquid): Logic {
  const [variable, fixed] = left.type === 'variable' ? [left, right] : [right, left]
  if (operator === '==' && variable.type === 'variable' && (fixed.type === 'string' || fixed.type === 'boolean')) {
    const term = String(fixed.value)
    return search(liquid.read(variable), {type: 'search', variable, mode: 'equals', term, foldCase}, liquid)
  }

  const values = [left, right].flatMap((side) => (side.type === 'variable' ? [liquid.read(side)] : []))
  const [first, second] = [left, right].map((side) => asText(side, foldCase, liquid)) as [string, string]
  const present = all([...values.map((value) => comparison(value, '!=', 'nil')), comparison(first, operator, second)])
  return values.length < 2 ? present : any([present, all(values.map((value) => comparison(value, '==', 'nil')))])
}

function asText(value: Value, foldCase: boolean, liquid: Liquid): string {
  if (value.type === 'concatenation') return liquid.hold('text', concatenate(value, liquid))
  if (value.type === 'variable')
    return liquid.hold(
      'text',
      `${withPlainDigits(liquid.read(value), liquid)} | ${foldCase ? 'downcase' : 'append: ""'}`
    )
  const text = 'value' in value ? String(value.value) : ''
  return liquid.quote(foldCase ? text.toLowerCase() : text)
}

export function concatenate({parts}: Concatenation, liquid: Liquid): string {
  return parts
    .map((part) => (part.type === 'string' ? liquid.quote(part.value) : withPlainDigits(liquid.read(part), liquid)))
    .join(' | append: ')
}
