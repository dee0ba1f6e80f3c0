// What a condition asks of its variables, and what its outcome tells about them.
import {comparators} from '../language/commands.js'
import {operandsOf, type Value} from '../language/values.js'
import type {Predicate, SearchMode} from '../lower/predicates.js'
import type * as Tree from '../tree/nodes.js'
import {splitLastKey, ungroup, walkExpression} from '../tree/query.js'

export type Kind = 'text' | 'number' | 'date' | 'list' | 'anything'

export type Literal = Tree.StringLiteral | Tree.NumberLiteral | Tree.BooleanLiteral

export interface Test {
  operator: Tree.Comparator | SearchMode | 'empty' | 'truthy' | 'opaque'
  /** What the value itself is compared with, or searched for. */
  literals: readonly Literal[]
  foldCase: boolean
}

export interface Operand {
  variable: Tree.Variable
  kind: Kind
}

export interface Tested extends Operand {
  test: Test
  /** The variable's last key is looked for in the records of a list. */
  inRecords?: boolean
}

/** The variables of a value. One that is the whole value has the kind `whole`. */
export function operandsIn(value: Value, whole: Kind): Operand[] {
  if (value.type === 'variable') return [{variable: value, kind: whole}]
  if (value.type === 'arithmetic') return operandsOf(value).flatMap((operand) => operandsIn(operand, 'number'))
  return value.type === 'concatenation' ? value.parts.flatMap((part) => operandsIn(part, 'text')) : []
}

/** Each variable that a branch tests, once. `predicate` is what the conditions were lowered to. */
export function testsIn(predicate: Predicate, conditions: readonly Tree.Condition[]): Iterable<Tested> {
  const literals = literalsIn(conditions)
  const tests = new Map<Tree.Variable, Tested>()

  function add(operand: Omit<Tested, 'test'>, operator: Test['operator'], foldCase = false): void {
    const {variable} = operand
    tests.set(variable, {...operand, test: {operator, foldCase, literals: literals.get(variable) ?? []}})
  }

  function search(part: Predicate): void {
    switch (part.type) {
      case 'all':
      case 'any':
        return part.of.forEach(search)
      case 'not':
      case 'group':
        return search(part.of)
      case 'empty':
      case 'truthy':
        return add({variable: part.variable, kind: 'anything'}, part.type)
      case 'search':
        return add({variable: part.variable, kind: 'text'}, part.mode, part.foldCase)
      case 'records':
        for (const {variable, mode, foldCase} of part.searches)
          add({variable, kind: 'text', inRecords: true}, mode, foldCase)
        return
      case 'numbers':
      case 'texts':
        for (const side of [part.left, part.right]) {
          for (const operand of operandsIn(side, part.type === 'texts' ? 'text' : 'number'))
            add(operand, part.operator, part.type === 'texts' && part.foldCase)
        }
        return
      case 'opaque':
        return walkExpression(part.expression, (node) => {
          if (node.type === 'variable') add({variable: node, kind: 'anything'}, 'opaque')
        })
    }
  }

  search(predicate)
  return tests.values()
}

/** Predicates do not keep the nodes of literals, so these come from the tree. */
function literalsIn(conditions: readonly Tree.Condition[]): Map<Tree.Variable, readonly Literal[]> {
  const literals = new Map<Tree.Variable, readonly Literal[]>()

  function pair(one: Tree.Expression, other: Tree.Expression): void {
    if (one.type === 'variable' && (other.type === 'string' || other.type === 'number' || other.type === 'boolean'))
      literals.set(one, [other])
  }

  for (const condition of conditions) {
    if ('terms' in condition) literals.set(condition.variable, condition.terms)
    else if ('value' in condition) pair(condition.variable, condition.value)
    else if (condition.subtype === 'freeform') {
      walkExpression(condition.expression, (node) => {
        if (node.type !== 'operation' || !comparators.includes(node.operators[0]!)) return
        const [left, right] = node.operands.map(ungroup)
        pair(left!, right!)
        pair(right!, left!)
      })
    }
  }
  return literals
}

/** The variables that cannot be missing where a predicate has this outcome. */
export function foundBy(predicate: Predicate, outcome: boolean): Tree.Variable[] {
  switch (predicate.type) {
    case 'all':
    case 'any': {
      const parts = predicate.of.map((part) => foundBy(part, outcome))
      if ((predicate.type === 'all') === outcome) return parts.flat()
      return parts.reduce((common, part) => {
        const names = new Set(common.map(({name}) => name))
        return part.filter(({name}) => names.has(name))
      }, parts[0] ?? [])
    }
    case 'not':
    case 'group':
      return foundBy(predicate.of, outcome === (predicate.type === 'group'))
    case 'empty':
      return outcome ? [] : [predicate.variable]
    case 'truthy':
    case 'search':
      return outcome ? [predicate.variable] : []
    case 'records':
      return outcome ? [splitLastKey(predicate.variable)[0]] : []
    case 'numbers':
    case 'texts': {
      const {type, left, operator, right} = predicate
      if (outcome === (operator === '!=')) return []
      const sides = [left, right]
      if (type === 'numbers') return sides.flatMap((side) => operandsIn(side, 'number')).map(({variable}) => variable)
      const variables = sides.filter((side) => side.type === 'variable')
      // Two missing values are equal.
      return variables.length === 2 && (operator === '==' || operator === '!=') ? [] : variables
    }
    default:
      return []
  }
}

/** The variable whose mere presence, as a record or a list with items, gives a predicate this outcome. */
export function decidedBy(predicate: Predicate, outcome: boolean): Tree.Variable | undefined {
  if (predicate.type === 'not' || predicate.type === 'group')
    return decidedBy(predicate.of, outcome === (predicate.type === 'group'))
  if (predicate.type === 'empty' && !outcome) return predicate.variable
  return predicate.type === 'truthy' && outcome ? predicate.variable : undefined
}
