import {decimalSteps, type Numeric} from '../../language/values.js'
import type {Variable} from '../../tree/nodes.js'
import {foldNumber, foldTerm} from '../tags/numbers.js'
import type {Hubl} from './generator.js'
import type {MacroName} from './macros.js'

/**
 * Gives the name of a macro's result. A call stands in a tag of its own: Jinjava takes one among the arguments of another
 * for recursion, and the first of two passes loses the definition of a macro that an `elif` or a later `or` calls.
 */
function holdCall(hubl: Hubl, purpose: string, name: MacroName, ...values: string[]): string {
  if (name === 'sum_of') hubl.call('rounded')
  return hubl.hold(purpose, hubl.call(name, ...values))
}

/** Gives the name of a variable's number as text, which is empty where it is none. */
export function readNumber(variable: Variable, hubl: Hubl): string {
  return holdCall(hubl, 'number', 'as_number', hubl.read(variable))
}

/** A number or a finished sum. `guards` gets what must hold for it to have a result. */
export function writeNumber(value: Numeric, hubl: Hubl, guards: string[]): string {
  const source = writeTerm(value, hubl, guards)
  const folded = foldNumber(value)
  if (folded !== undefined) return folded ?? source
  const isRounded = value.type !== 'arithmetic' || decimalSteps(value) === value.steps.length
  return `${isRounded ? source : holdCall(hubl, 'sum', 'rounded', source, '0')} * 1`
}

/** Gives a number, or the text of one, which is all that a macro can give. */
function writeTerm(value: Numeric, hubl: Hubl, guards: string[]): string {
  const folded = foldTerm(value)
  if (folded === null) guards.push('false')
  if (folded !== undefined) return folded ?? '0'
  if (value.type !== 'arithmetic') {
    const number = readNumber(value as Variable, hubl)
    guards.push(`${number} != ""`)
    return number
  }

  const rounded = decimalSteps(value)
  let source = writeTerm(value.first, hubl, guards)
  for (const [index, [operator, operand]] of value.steps.entries()) {
    let right = writeTerm(operand, hubl, guards)
    if ((operator === '/' || operator === '%') && !Number(right)) {
      // A division by zero has no result to round, so it is never made.
      const isDivisor = `${asFloat(right)}|abs > 0`
      guards.push(isDivisor)
      right = `(${right} if ${isDivisor} else 1)`
    }
    const left = asFloat(source)
    if (index >= rounded) source = `(${left} ${operator} ${asFloat(right)})`
    else if (operator === '*') source = holdCall(hubl, 'sum', 'rounded', `${left} * ${asFloat(right)}`, '0')
    else source = holdCall(hubl, 'sum', 'sum_of', left, asFloat(right, operator === '-' ? '(-1.0)' : '1.0'))
  }
  return source
}

// A sign binds less tightly than other operators do.
const asFloat = (term: string, factor = '1.0'): string => `(${term[0] === '-' ? `(${term})` : term} * ${factor})`

/** A value that is about to become text. HubL spells a float as Java does: `5.0`, `5.0E-4`. */
export function withPlainDigits(source: string, hubl: Hubl): string {
  if (!hubl.options.exact) return source
  const digits = holdCall(hubl, 'digits', 'digits_of', source)
  return `(${digits} if ${source} is float else ${source})`
}

export function noteExponents(variable: Variable, hubl: Hubl): void {
  hubl.inexact(variable, 'HubL spells a number such as 0.0005 or 12345678.5 with an exponent')
}

/** A variable whose text goes into the mail. */
export function readShown(variable: Variable, hubl: Hubl): string {
  noteExponents(variable, hubl)
  return withPlainDigits(hubl.read(variable), hubl)
}
