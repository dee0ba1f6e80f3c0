import {mostDecimals, significantDigits} from '../../language/decimal.js'
import type {PriceLayout} from '../../language/price.js'
import {decimalSteps, type Numeric} from '../../language/values.js'
import type {Variable} from '../../tree/nodes.js'
import {foldNumber, foldTerm} from '../tags/numbers.js'
import type {Liquid} from './generator.js'
import {any, comparison, constant, writeLogic, type Logic} from './logic.js'

const filters = {'+': 'plus', '-': 'minus', '*': 'times', '/': 'times: 1.0 | divided_by', '%': 'modulo'}

/** Gives the name of a variable's number, and the test that it is one. What is none counts as 0 in Liquid. */
export function readNumber(variable: Variable, liquid: Liquid): [name: string, isNumber: Logic] {
  const value = liquid.read(variable)
  const name = liquid.hold('number', `${value} | plus: 0`)
  // Only a string is rewritten: Ruby cannot read back a small float that it has turned into one.
  const [test, plus] = liquid.options.exact ? [` or ${value} contains "+"`, ' | remove: "+"'] : ['', '']
  const read = (cleaned: string): string => liquid.assign(name, `${value}${plus} | ${cleaned} | plus: 0`)
  liquid.before(
    `{% if ${value} contains ","${test} %}${liquid.assign(name, `${value} | split: "," | last`)}` +
      `{% if ${name} contains "." %}${read('remove: ","')}{% else %}${read('remove: "." | replace: ",", "."')}{% endif %}{% endif %}`
  )
  return [name, any([comparison(name, '!=', '0'), comparison(value, '==', '0'), {holds: `${value} contains "0"`}])]
}

/** A value that is about to become text. Ruby spells floats as `5.0` and `5.0e-05`, and LiquidJS has `5e-7`. */
export function withPlainDigits(value: string, liquid: Liquid): string {
  if (!liquid.options.exact) return value
  const text = liquid.hold('value', value)
  const number = liquid.hold('number', `${value} | plus: 0`)
  const whole = liquid.hold('whole', `${number} | round`)
  const small = `${number} | abs | plus: 1 | round: ${significantDigits} | replace_first: "1", `
  liquid.before(
    `{% if ${number} != ${value} %}{% elsif ${whole} == ${number} %}${liquid.assign(text, whole)}` +
      `{% elsif ${number} > 0 and ${number} < 0.0001 %}${liquid.assign(text, `${small}"0"`)}` +
      `{% elsif ${number} < 0 and ${number} > -0.0001 %}${liquid.assign(text, `${small}"-0"`)}{% endif %}`
  )
  return text
}

/** What must hold for a sum to have a result. Unless `thorough`, a value only has to be there, which is far shorter. */
export interface Guards {
  tests: Logic[]
  thorough: boolean
}

/** A number or a finished sum, as a literal or a name, which is all that a comparison may have. */
export function writeNumber(value: Numeric, liquid: Liquid, guards: Guards): string {
  const source = writeTerm(value, liquid, guards)
  const folded = foldNumber(value)
  if (folded !== undefined || value.type !== 'arithmetic') return folded ?? source
  if (liquid.options.exact) return decimalSteps(value) < value.steps.length ? round(source, liquid) : source
  liquid.inexact(value, 'LiquidJS calculates in binary, where 600000.1 + 0.2 is not quite 600000.3')
  return liquid.hold('sum', `${source} | round: ${mostDecimals}`)
}

/** As `roundComputed`; gives the name of the result. */
function round(source: string, liquid: Liquid, size?: string): string {
  const sum = liquid.hold('sum', source)
  const wholeDigits = `${size ?? `${sum} | abs`} | floor | append: "" | size`
  const decimals = liquid.hold('decimals', `${wholeDigits} | times: -1 | plus: ${significantDigits} | at_least: 0`)
  liquid.before(liquid.assign(sum, `${sum} | round: ${decimals} | round: ${mostDecimals}`))
  return sum
}

/** A sum as an expression with filters. */
function writeTerm(value: Numeric, liquid: Liquid, guards: Guards): string {
  const folded = foldTerm(value)
  if (folded === null) guards.tests.push(constant(false))
  if (folded !== undefined) return folded ?? '0'
  if (value.type !== 'arithmetic') {
    const [name, isNumber] = readNumber(value as Variable, liquid)
    guards.tests.push(guards.thorough ? isNumber : comparison(liquid.read(value as Variable), '!=', 'nil'))
    return name
  }

  const rounded = liquid.options.exact ? decimalSteps(value) : 0
  let source = writeTerm(value.first, liquid, guards)
  for (const [index, [operator, operand]] of value.steps.entries()) {
    let right = writeTerm(operand, liquid, guards)
    if (right.includes('|')) right = liquid.hold('sum', right)
    if ((operator === '/' || operator === '%') && !Number(right)) {
      // Ruby raises an error on a division by zero, so it is never made.
      guards.tests.push(comparison(right, '!=', '0'))
      right = liquid.hold('divisor', right)
      liquid.before(`{% if ${right} == 0 %}${liquid.assign(right, '1')}{% endif %}`)
    }
    const step = `${source} | ${filters[operator]}: ${right}`
    if (index >= rounded) source = step
    else if (operator === '*') source = round(step, liquid)
    else source = round(step, liquid, `${source} | abs | plus: ${liquid.hold('size', `${right} | abs`)}`)
  }
  return source
}

/** Markup that prints a number or price. Liquid has no formats, so it is put together from its digits. */
export function writeAmount(variable: Variable, layout: PriceLayout, absolute: boolean, liquid: Liquid): string {
  const {decimals, decimalSeparator, thousandsSeparator, width} = layout.format
  const [number, isNumber] = readNumber(variable, liquid)
  const unit = 10 ** decimals
  // Rounding comes first, since LiquidJS multiplies in binary, where 1.005 times 100 is just below 100.5.
  const scaled = liquid.hold(
    'scaled',
    `${number} | abs${decimals ? ` | round: ${decimals} | times: ${unit}` : ''} | round`
  )
  const whole = decimals ? `${scaled} | divided_by: ${unit} | floor` : scaled

  let digits = `{{ ${whole} }}`
  if (thousandsSeparator) {
    const list = liquid.hold('digits', `${whole} | split: ""`)
    const separator = `{% if _rest == 0 and forloop.first == false %}{{ "${thousandsSeparator}" }}{% endif %}`
    digits = `{% for _digit in ${list} %}{% assign _rest = forloop.rindex | modulo: 3 %}${separator}{{ _digit }}{% endfor %}`
  }
  if (decimals) digits += `${decimalSeparator}{{ ${scaled} | modulo: ${unit} | plus: ${unit} | slice: 1, ${decimals} }}`

  function affix(side: 0 | 1): string {
    const [positive, negative] = [layout.positive[side], layout.negative[side]].map((text) => liquid.escapeText(text))
    if (absolute || positive === negative) return positive!
    return `{% if ${number} < 0 and ${scaled} > 0 %}${negative}${positive && `{% else %}${positive}`}{% endif %}`
  }

  let zeros = ''
  if (width > 0) {
    const text = liquid.capture('digits', digits)
    const missing = liquid.hold('zeros', `${width} | minus: ${text}.size`)
    if (!absolute)
      liquid.before(
        `{% if ${number} < 0 and ${scaled} > 0 %}${liquid.assign(missing, `${missing} | minus: 1`)}{% endif %}`
      )
    zeros = `{% if ${missing} > 0 %}{{ "${'0'.repeat(width)}" | slice: 0, ${missing} }}{% endif %}`
    digits = `{{ ${text} }}`
  }
  return `{% if ${writeLogic(isNumber, liquid)} %}${affix(0)}${zeros}${digits}${affix(1)}{% else %}{{ ${liquid.read(variable)} }}{% endif %}`
}
