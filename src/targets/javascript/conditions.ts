import {fold} from '../../language/case.js'
import type {Value} from '../../language/values.js'
import type {Predicate, Search, TextComparison} from '../../lower/predicates.js'
import {linearPatternOf, refuseOpaque} from '../../lower/runnable.js'
import type {Comparator} from '../../tree/nodes.js'
import {splitLastKey} from '../../tree/query.js'
import {quote} from './literals.js'
import type {Scope} from './scope.js'
import {writeNumber, writeValue} from './values.js'

const operators: Readonly<Record<Comparator, string>> = {
  '==': '===',
  '!=': '!==',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>='
}
const methods = {contains: 'includes', begins: 'startsWith', ends: 'endsWith'} as const

export function writePredicate(predicate: Predicate, scope: Scope): string {
  const {module} = scope
  switch (predicate.type) {
    case 'all':
    case 'any':
      return predicate.of
        .map((part) => (isJunction(part) ? `(${writePredicate(part, scope)})` : writePredicate(part, scope)))
        .join(predicate.type === 'all' ? ' && ' : ' || ')
    case 'not':
      if (predicate.of.type === 'empty') return `(${scope.read(predicate.of.variable)} ?? '') !== ''`
      return `!(${writePredicate(predicate.of, scope)})`
    case 'group':
      return writePredicate(predicate.of, scope)
    case 'constant':
      return String(predicate.value)
    case 'empty':
      return `(${scope.read(predicate.variable)} ?? '') === ''`
    case 'truthy':
      return module.call('isTrue', scope.read(predicate.variable))
    case 'search':
      return writeSearch(predicate, scope.read(predicate.variable), scope)
    case 'records': {
      const {variable, key, searches} = predicate
      const list = module.call('itemsOf', scope.read(splitLastKey(variable)[0]))
      const tests = searches.map((search) => writeSearch(search, scope.member('record', key), scope))
      return `${list}.some((record) => (limits.turn(${scope.place(variable.position)}), ${tests.join(' || ')}))`
    }
    case 'numbers': {
      const {left, operator, right} = predicate
      const mayBothLack = left.type === 'variable' && right.type === 'variable'
      const first = mayBothLack ? `(${writeNumber(left, scope)} ?? NaN)` : writeNumber(left, scope)
      return `${first} ${operators[operator]} ${writeNumber(right, scope)}`
    }
    case 'texts':
      return writeTexts(predicate, scope)
    case 'opaque':
      refuseOpaque(predicate, 'JavaScript', scope.report)
      return 'false'
  }
}

function isJunction(predicate: Predicate): boolean {
  return predicate.type === 'group' ? isJunction(predicate.of) : predicate.type === 'all' || predicate.type === 'any'
}

function writeSearch(search: Search, value: string, scope: Scope): string {
  const {module, report} = scope
  const {mode, foldCase} = search
  if (mode === 'regex') {
    const matcher = module.call('matcherOf', quote(linearPatternOf(search, report) ?? ''), scope.place(search.position))
    return `${module.constant('matches', matcher)}(${module.call('textOf', value)})`
  }
  const text = module.call(foldCase ? 'foldedTextOf' : 'textOf', value)
  const term = quote(foldCase ? fold(search.term) : search.term)
  return mode === 'equals' ? `${text} === ${term}` : `${text}?.${methods[mode]}(${term})`
}

function writeTexts({left, operator, right, foldCase}: TextComparison, scope: Scope): string {
  function side(value: Value): string {
    if (value.type === 'string') return quote(foldCase ? value.value.toLowerCase() : value.value)
    return scope.module.call('textOf', writeValue(value, scope)) + (foldCase ? '?.toLowerCase()' : '')
  }
  return `${side(left)} ${operators[operator]} ${side(right)}`
}
