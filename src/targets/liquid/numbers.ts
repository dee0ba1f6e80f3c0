import type {PriceLayout} from '../../language/price.js'
import type {Numeric} from '../../lower/values.js'
import type {Variable} from '../../tree/nodes.js'
import {foldNumber} from '../tags/numbers.js'
import type {Liquid} from './generator.js'
import {any, comparison, constant, writeLogic, type Logic} from './logic.js'

const filters = {'+': 'plus', '-': 'minus', '*': 'times', '/': 'times: 1.0 | divided_by', '%': 'modulo'}

/** Gives the name of a variable's number, and the test that it is one. What is none counts as 0 in Liquid. */
export function readNumber(variable: Variable, liquid: Liquid): [name: string, isNumber: Logic] {
  const value = liquid.read(variable)
  const name = liquid.hold('number', `${value} | plus: 0`)
  // Only a string is rewritten: Ruby cannot read back a small float that it has turned into one.
  const [test, plus] = liquid.options.exact ? [` or ${value} contains "+"`, ' | remove: "+"'] : ['', '']
  liquid.before(
    `{% if ${value} contains ","${test} %}${liquid.assign(name, `${value}${plus} | replace: ",", "." | plus: 0`)}{% endif %}`
  )
  return [name, any([comparison(name, '!=', '0'), comparison(value, '==', '0'), {holds: `${value} contains "0"`}])]
}

/** What must hold for a sum to have a result. Unless `thorough`, a value only has to be there, which is far shorter. */
export interface Guards {
  tests: Logic[]
  thorough: boolean
}

/** A sum as an expression with filters. */
export function writeSum(value: Numeric, liquid: Liquid, guards: Guards): string {
  const folded = foldNumber(value)
  if (folded === null) guards.tests.push(constant(false))
  if (folded !== undefined) return folded ?? '0'
  if (value.type !== 'arithmetic') {
    const [name, isNumber] = readNumber(value as Variable, liquid)
    guards.tests.push(guards.thorough ? isNumber : comparison(liquid.read(value as Variable), '!=', 'nil'))
    return name
  }

  let source = writeSum(value.first, liquid, guards)
  for (const [operator, operand] of value.steps) {
    let right = writeOperand(operand, liquid, guards)
    if ((operator === '/' || operator === '%') && !Number(right)) {
      // Ruby raises an error on a division by zero, so it is never made.
      guards.tests.push(comparison(right, '!=', '0'))
      right = liquid.hold('divisor', right)
      liquid.before(`{% if ${right} == 0 %}${liquid.assign(right, '1')}{% endif %}`)
    }
    source += ` | ${filters[operator]}: ${right}`
  }
  return source
}

/** A sum as a literal or a name, which is all that a comparison or a filter's argument may be. */
export function writeOperand(value: Numeric, liquid: Liquid, guards: Guards): string {
  const source = writeSum(value, liquid, guards)
  return source.includes('|') ? liquid.hold('sum', source) : source
}

/** Markup that prints a number or price. Liquid has no formats, so it is put together from its digits. */
export function writeAmount(variable: Variable, layout: PriceLayout, absolute: boolean, liquid: Liquid): string {
  const {decimals, decimalSeparator, thousandsSeparator, width} = layout.format
  const [number, isNumber] = readNumber(variable, liquid)
  const unit = 10 ** decimals
  // The first rounding mends LiquidJS's binary fractions: 1.005 times 100 is just below 100.5.
  const scaled = liquid.hold('scaled', `${number} | abs${decimals ? ` | times: ${unit} | round: 7` : ''} | round`)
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
