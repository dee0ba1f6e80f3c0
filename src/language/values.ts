import type {Position} from 'unist'
import type {ArithmeticOperator, Expression, Operation, Variable} from '../tree/nodes.js'
import {ungroup} from '../tree/query.js'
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
export function lowerValue(written: Expression): Value | undefined {
  // Few calls for each level keep the deepest parentheses within the stack.
  const node = ungroup(written)
  switch (node.type) {
    case 'number':
      return numberValue(node.value)
    case 'unary': {
      const operand = node.operator === '-' ? asNumeric(lowerValue(node.operand)) : undefined
      if (!operand) return undefined
      const steps: Arithmetic['steps'] = [['-', operand]]
      return asWritten({type: 'arithmetic', first: numberValue('0'), steps, position: node.position}, written)
    }
    case 'operation': {
      if (precedenceOf(node.operators[0]!) <= 3) return undefined
      const operands: Array<Value | undefined> = []
      for (let index = 0; index < node.operands.length; index++) operands.push(lowerValue(node.operands[index]!))
      return asWritten(lowerOperation(node, operands), written)
    }
    default:
      return node as Value
  }
}

function asWritten(value: Value | undefined, written: Expression): Value | undefined {
  return written.type === 'group' && value?.type === 'arithmetic' ? {...value, grouped: true} : value
}

/** A string that spells a number stands for it. */
export function asNumeric(value: Value | undefined): Numeric | undefined {
  if (value?.type !== 'string') return value?.type === 'concatenation' || value?.type === 'boolean' ? undefined : value
  const decimal = readDecimal(value.value)
  return decimal === undefined ? undefined : numberValue(decimal)
}

function lowerOperation(node: Operation, operands: ReadonlyArray<Value | undefined>): Value | undefined {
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
  const open = [value]
  for (const part of open) {
    if (part.type !== 'arithmetic') continue
    if (part.steps.some(([operator]) => isDivision(operator))) return true
    for (const operand of operandsOf(part)) open.push(operand)
  }
  return false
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
