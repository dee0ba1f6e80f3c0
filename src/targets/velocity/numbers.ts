import {mostDecimals, significantDigits} from '../../language/decimal.js'
import {decimalSteps, operandsOf, type Arithmetic, type Numeric} from '../../language/values.js'
import {foldTerm} from '../tags/numbers.js'
import type {Velocity} from './generator.js'

/** An expression, and what must hold for it to have a result. */
interface Term {
  source: string
  guards: string[]
}

const noNumber = '$numeric.toNumber("")'

export const isPresent = (source: string): string => `!$StringUtils.isEmpty(${source})`

/** Plain output has the PHP library's sums, which Velocity works out in binary. */
export function noteBinarySum(value: Numeric, velocity: Velocity): void {
  if (value.type === 'arithmetic' && !isWhole(value))
    velocity.inexact(value, 'Velocity calculates in binary, where 64.99 - 14.99 is less than 50')
}

function isWhole(value: Numeric): boolean {
  if (value.type === 'arithmetic') return operandsOf(value).every(isWhole)
  return value.type === 'number' && Number.isInteger(Number(value.value))
}

/** The sums of one command, worked out in decimal before it, since 1.7 takes no sum as a tool's argument. */
export class DecimalSums {
  /** What has to stand before the command. */
  directives = ''
  private count = 0

  constructor(private readonly velocity: Velocity) {}

  /** Gives the variable that holds the result, and is missing where there is none. */
  hold(sum: Arithmetic): string {
    const term = this.term(sum)
    return (/^\$_sum\d+$/.test(term.source) ? term : this.round(term)).source
  }

  private term(value: Numeric): Term {
    const folded = foldTerm(value)
    if (folded !== undefined) return {source: folded ?? '0', guards: folded === null ? ['false'] : []}
    if (value.type !== 'arithmetic') {
      const source = `$numeric.toNumber(${this.velocity.reference(value as Extract<Numeric, {type: 'variable'}>)})`
      return {source, guards: [isPresent(source)]}
    }

    const rounded = decimalSteps(value)
    let left = this.term(value.first)
    for (const [index, [operator, operand]] of value.steps.entries()) {
      const right = this.term(operand)
      const guards = [...left.guards, ...right.guards]
      if ('/%'.includes(operator) && !Number(right.source)) guards.push(`${right.source} != 0`)
      // Between two whole literals, Velocity drops the fraction.
      const fraction = operator === '/' && /^-?\d+$/.test(right.source) ? '.0' : ''
      const step = {source: `(${left.source} ${operator} ${right.source}${fraction})`, guards}
      const size = `$numeric.abs(${left.source}) + $numeric.abs(${right.source})`
      left = index < rounded ? this.round(step, operator === '*' ? undefined : size) : step
    }
    return left
  }

  /** As `roundComputed` does. No Mailcode variable starts with `_`, so these names are free. */
  private round({source, guards}: Term, size?: string): Term {
    const name = `$_sum${++this.count}`
    const format = (value: string, decimals: string | number): string =>
      `$numeric.format(${value}, ${decimals}, '.', '')`
    this.directives +=
      `#if(${[...new Set(guards)].join(' && ') || 'true'})#set(${name} = ${source})` +
      `#set($_size = ${size ?? `$numeric.abs(${name})`})` +
      `#set($_decimals = ${significantDigits + 1 + mostDecimals} - ${format('$_size', mostDecimals)}.length())` +
      `#if($_decimals > ${mostDecimals})#set($_decimals = ${mostDecimals})#elseif($_decimals < 0)#set($_decimals = 0)#{end}` +
      `#set(${name} = $numeric.toNumber(${format(name, '$_decimals')}))#{else}#set(${name} = ${noNumber})#{end}`
    return {source: name, guards: [isPresent(name)]}
  }
}
