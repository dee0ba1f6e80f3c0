import type {Position} from 'unist'
import type {ArithmeticOperator, Expression, Operation, Variable} from '../tree/nodes.js'
import {calculate, calculateDecimal, roundComputed} from './decimal.js'
import {readDecimal} from './number-format.js'
import {precedenceOf} from './operators.js'

export interface NumberValue {
  type: 'number'
  /** With a decimal point, and otherwise as written. */
  value: string
}

export interface TextValue {
  type: 'string'
  value: string
}

export interface Arithmetic {
  type: 'arithmetic'
  first: Numeric
  steps: Array<[ArithmeticOperator, Numeric]>
  /** The author put it in parentheses. */
  grouped?: boolean
  position?: Position
}

export interface Concatenation {
  type: 'concatenation'
  parts: Array<Variable | TextValue>
}

export type Numeric = Variable | NumberValue | Arithmetic

/** An expression whose meaning is settled: each `+` either adds or joins. */
export type Value = Numeric | TextValue | Concatenation | {type: 'boolean'; value: boolean}

export function numberValue(written: string): NumberValue {
  return {type: 'number', value: written.replace(',', '.').replace(/^(-?)0+(?=\d)/, '$1')}
}

/** Gives nothing for an expression that has no meaning as a value, such as `"a" * 2` or `1 < 2`. */
export function lowerValue(node: Expression): Value | undefined {
  switch (node.type) {
    case 'number':
      return numberValue(node.value)
    case 'group': {
      const inner = lowerValue(node.expression)
      return inner?.type === 'arithmetic' ? {...inner, grouped: true} : inner
    }
    case 'unary': {
      const operand = node.operator === '-' ? asNumeric(lowerValue(node.operand)) : undefined
      return operand && {type: 'arithmetic', first: numberValue('0'), steps: [['-', operand]], position: node.position}
    }
    case 'operation':
      return precedenceOf(node.operators[0]!) > 3 ? lowerOperation(node) : undefined
    default:
      return node
  }
}

/** A string that spells a number stands for it. */
export function asNumeric(value: Value | undefined): Numeric | undefined {
  if (value?.type !== 'string') return value?.type === 'concatenation' || value?.type === 'boolean' ? undefined : value
  const decimal = readDecimal(value.value)
  return decimal === undefined ? undefined : numberValue(decimal)
}

function lowerOperation(node: Operation): Value | undefined {
  const operands = node.operands.map(lowerValue)
  const isText = (value: Value | undefined): boolean => value?.type === 'string' || value?.type === 'concatenation'

  if (operands.some(isText) && node.operators.every((operator) => operator === '+')) {
    // In `1 + 2 + "x"`, the first `+` could add or join.
    if (operands.findIndex(isText) > 1) return undefined
    const parts: Concatenation['parts'] = []
    for (const operand of operands) {
      if (!operand || operand.type === 'arithmetic') return undefined
      if (operand.type === 'concatenation') for (const part of operand.parts) parts.push(part)
      else if (operand.type === 'variable') parts.push(operand)
      else
        parts.push({
          type: 'string',
          value: operand.type === 'number' ? readDecimal(operand.value)! : String(operand.value)
        })
    }
    return {type: 'concatenation', parts}
  }

  const [first, ...rest] = operands.map(asNumeric)
  if (!first || rest.includes(undefined)) return undefined
  const steps = rest.map((operand, index): Arithmetic['steps'][0] => [
    node.operators[index] as ArithmeticOperator,
    operand!
  ])
  return {type: 'arithmetic', first, steps, position: node.position}
}

export function operandsOf(sum: Arithmetic): Numeric[] {
  return [sum.first, ...sum.steps.map(([, operand]) => operand)]
}

const isDivision = (operator: ArithmeticOperator): boolean => operator === '/' || operator === '%'

function divides(value: Numeric): boolean {
  return value.type === 'arithmetic' && decimalSteps(value) < value.steps.length
}

/**
 * How many of a sum's first steps are each rounded to a decimal result. From a division on, only the end result is, so
 * that `(1 / 3 + 1 / 3) * 3` is 2.
 */
export function decimalSteps({first, steps}: Arithmetic): number {
  if (divides(first)) return 0
  const index = steps.findIndex(([operator, operand]) => isDivision(operator) || divides(operand))
  return index < 0 ? steps.length : index
}

/** The result of a sum without variables; `NaN` after a division by zero. */
export function constantOf(value: Numeric): number | undefined {
  const result = unroundedConstantOf(value)
  return result !== undefined && value.type === 'arithmetic' ? roundComputed(result) : result
}

/** As `constantOf`, for a part of a longer sum. */
export function unroundedConstantOf(value: Numeric): number | undefined {
  if (value.type !== 'arithmetic') return value.type === 'number' ? Number(value.value) + 0 : undefined
  let result = unroundedConstantOf(value.first)
  if (result === undefined) return undefined
  const rounded = decimalSteps(value)
  for (const [index, [operator, operand]] of value.steps.entries()) {
    const right = unroundedConstantOf(operand)
    if (right === undefined) return undefined
    result = (index < rounded ? calculateDecimal : calculate)(result, operator, right)
  }
  return result
}
