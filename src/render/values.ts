import {calculate, calculateDecimal, roundComputed} from '../language/decimal.js'
import {isAmbiguousNumber, isTooPrecise} from '../language/number-format.js'
import {decimalSteps, type Numeric, type Value} from '../language/values.js'
import {isMissing, numberOf, textOf} from '../runtime/data.js'
import type {Variable} from '../tree/nodes.js'
import type {Preparation, Read} from './context.js'

/** A variable's text, or nothing where it is missing. Only a value that is `needed` is reported as missing. */
export function prepareText(variable: Variable, preparation: Preparation, needed: boolean): Read<string | undefined> {
  const read = preparation.read(variable)
  const missing = needed ? preparation.missing(variable) : undefined
  return (run) => {
    const value = read(run)
    if (typeof value === 'string') return value
    const text = textOf(value)
    if (value === undefined) missing?.(run)
    else if (text === undefined && value !== null) preparation.unfit(run, variable, value, 'a text or a number')
    return text
  }
}

/** Nothing where a value is no number, or after a division by zero. */
export function prepareNumber(value: Numeric, preparation: Preparation, needed: boolean): Read<number | undefined> {
  const read = prepareTerm(value, preparation, needed)
  if (value.type !== 'arithmetic' || decimalSteps(value) === value.steps.length) return read
  return (run) => {
    const result = read(run)
    return result === undefined ? undefined : roundComputed(result)
  }
}

function prepareTerm(value: Numeric, preparation: Preparation, needed: boolean): Read<number | undefined> {
  if (value.type === 'number') {
    const constant = Number(value.value)
    return () => constant
  }

  if (value.type === 'variable') {
    const read = preparation.read(value)
    const missing = needed ? preparation.missing(value) : undefined
    return (run) => {
      const found = read(run)
      const number = numberOf(found)
      if (found === undefined) missing?.(run)
      else if (number === undefined && !isMissing(found) && (needed || found !== ''))
        preparation.unfit(run, value, found, 'a number')
      else if (typeof found === 'string' && isTooPrecise(found))
        preparation.unfit(run, value, found, 'a number of at most 15 digits')
      else if (typeof found === 'string' && isAmbiguousNumber(found)) {
        preparation.ambiguous(
          run,
          value,
          found,
          `its comma is read as a decimal comma; write ${number} or ${found.replace(',', '')}`
        )
      }
      return number
    }
  }

  const first = prepareTerm(value.first, preparation, needed)
  const rounded = decimalSteps(value)
  const steps = value.steps.map(([operator, operand], index) => ({
    apply: index < rounded ? calculateDecimal : calculate,
    operator,
    operand: prepareTerm(operand, preparation, needed)
  }))
  return (run) => {
    let result = first(run) ?? NaN
    for (const {apply, operator, operand} of steps) result = apply(result, operator, operand(run) ?? NaN)
    return Number.isNaN(result) ? undefined : result
  }
}

export function prepareValue(value: Value, preparation: Preparation): Read {
  switch (value.type) {
    case 'variable':
      return preparation.read(value)
    case 'string':
    case 'boolean':
      return () => value.value
    case 'number':
    case 'arithmetic':
      return prepareNumber(value, preparation, true)
    case 'concatenation': {
      const parts = value.parts.map((part) =>
        part.type === 'string' ? () => part.value : prepareText(part, preparation, true)
      )
      return (run) => parts.reduce((text, part) => text + (part(run) ?? ''), '')
    }
  }
}
