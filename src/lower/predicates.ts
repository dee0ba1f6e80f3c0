import type {Position} from 'unist'
import {comparators} from '../language/commands.js'
import {readDecimal} from '../language/number-format.js'
import {patternOf} from '../language/regex.js'
import {asNumeric, constantOf, lowerValue, numberValue, type Numeric, type Value} from '../language/values.js'
import type * as Tree from '../tree/nodes.js'
import {hasFlag, pathOf, ungroup} from '../tree/query.js'
import type {ResolvedBranch} from './nodes.js'

export interface Junction {
  type: 'all' | 'any'
  of: Predicate[]
}

export type SearchMode = 'contains' | 'begins' | 'ends' | 'equals' | 'regex'

/** A missing value matches nothing. */
export interface Search {
  type: 'search'
  variable: Tree.Variable
  mode: SearchMode
  term: string
  foldCase: boolean
  position?: Position
}

/** Some record of a list has a key that one of the searches finds. `variable` is the list with that key. */
export interface RecordSearch {
  type: 'records'
  variable: Tree.Variable
  key: string
  searches: Search[]
}

/** False where a side is no number, except that `!=` is always the opposite of `==`. */
export interface NumberComparison {
  type: 'numbers'
  left: Numeric
  operator: Tree.Comparator
  right: Numeric
  /** It was written as `bigger-than`, `smaller-than` or `equals-number`. */
  explicit?: boolean
}

/** A missing value equals only another missing one, and has no order. */
export interface TextComparison {
  type: 'texts'
  left: Value
  operator: Tree.Comparator
  right: Value
  foldCase: boolean
}

/** The fifteen subtypes and freeform conditions, as the few tests that a back end has to know. */
export type Predicate =
  | Junction
  | Search
  | RecordSearch
  | NumberComparison
  | TextComparison
  | {type: 'not'; of: Predicate}
  | {type: 'group'; of: Predicate}
  | {type: 'empty'; variable: Tree.Variable}
  | {type: 'truthy'; variable: Tree.Variable}
  | {type: 'constant'; value: boolean}
  | {type: 'opaque'; expression: Tree.Expression | Tree.Opaque}

const not = (of: Predicate): Predicate => ({type: 'not', of})
const join = (type: Junction['type'], of: Predicate[]): Predicate => (of.length === 1 ? of[0]! : {type, of})

export function lowerBranch(branch: ResolvedBranch): Predicate {
  return join(branch.join === 'or' ? 'any' : 'all', branch.conditions.map(lowerCondition))
}

function lowerCondition(condition: Tree.Condition): Predicate {
  switch (condition.subtype) {
    case 'freeform': {
      const {expression} = condition
      return (expression.type !== 'opaque' && lowerExpression(expression)) || {type: 'opaque', expression}
    }
    case 'empty':
      return {type: 'empty', variable: condition.variable}
    case 'not-empty':
      return not({type: 'empty', variable: condition.variable})
    case 'variable': {
      const {variable, operator, value} = condition
      const foldCase =
        hasFlag(condition, 'insensitive') || (value.type === 'string' && /^(?:true|false)$/i.test(value.value))
      return compare(variable, operator, lowerValue(value)!, foldCase)!
    }
    case 'bigger-than':
    case 'smaller-than':
    case 'equals-number': {
      const operator = condition.subtype === 'bigger-than' ? '>' : condition.subtype === 'smaller-than' ? '<' : '=='
      const right = numberValue(readDecimal(condition.value.value)!)
      return {type: 'numbers', left: condition.variable, operator, right, explicit: true}
    }
    default:
      return lowerSearch(condition)
  }
}

function lowerSearch(condition: Tree.SearchCondition): Predicate {
  const {subtype, variable, terms} = condition
  const regex = hasFlag(condition, 'regex')
  const mode = regex ? 'regex' : (/contains|begins|ends|equals/.exec(subtype)![0] as SearchMode)
  const foldCase = hasFlag(condition, 'insensitive')
  const searches = terms.map(({value, position}): Search => {
    return {type: 'search', variable, mode, term: regex ? patternOf(value) : value, foldCase, position}
  })
  const found: Predicate = subtype.startsWith('list-')
    ? {type: 'records', variable, key: pathOf(variable).at(-1)!, searches}
    : join('any', searches)
  return subtype.includes('not-') ? not(found) : found
}

function lowerExpression(node: Tree.Expression): Predicate | undefined {
  if (node.type === 'group' || (node.type === 'unary' && node.operator === '!')) {
    const of = lowerExpression(node.type === 'group' ? node.expression : node.operand)
    return of && {type: node.type === 'group' ? 'group' : 'not', of}
  }

  const operator = node.type === 'operation' ? node.operators[0]! : ''
  if (node.type === 'operation' && (operator === '&&' || operator === '||')) {
    const of = node.operands.map(lowerExpression)
    return of.includes(undefined) ? undefined : {type: operator === '&&' ? 'all' : 'any', of: of as Predicate[]}
  }
  if (node.type === 'operation' && comparators.includes(operator)) {
    const [left, right] = node.operands.map(lowerValue)
    return left && right && compare(left, operator as Tree.Comparator, right, false)
  }

  const value = lowerValue(ungroup(node))
  if (value?.type === 'variable') return {type: 'truthy', variable: value}
  if (value?.type === 'string' || value?.type === 'boolean') return {type: 'constant', value: Boolean(value.value)}
  if (value?.type !== 'number' && value?.type !== 'arithmetic') return undefined
  const constant = constantOf(value)
  if (constant !== undefined) return {type: 'constant', value: Boolean(constant)}
  const signed = (sign: '<' | '>'): Predicate => ({
    type: 'numbers',
    left: value,
    operator: sign,
    right: numberValue('0')
  })
  return {type: 'any', of: [signed('<'), signed('>')]}
}

function compare(left: Value, operator: Tree.Comparator, right: Value, foldCase: boolean): Predicate | undefined {
  const isNumber = (value: Value): boolean => value.type === 'number' || value.type === 'arithmetic'
  const orders = operator !== '==' && operator !== '!='
  const [first, second] = [asNumeric(left), asNumeric(right)]
  if (first && second && (orders || isNumber(left) || isNumber(right))) {
    return {type: 'numbers', left: first, operator, right: second}
  }
  if (isNumber(left) || isNumber(right) || (orders && (left.type === 'boolean' || right.type === 'boolean')))
    return undefined
  return {type: 'texts', left, operator, right, foldCase}
}

export function holds<Side extends number | string>(left: Side, operator: Tree.Comparator, right: Side): boolean {
  if (operator === '==' || operator === '!=') return (left === right) === (operator === '==')
  return left === right ? operator.length === 2 : left < right === (operator[0] === '<')
}
