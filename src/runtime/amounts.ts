import {plainNumber} from '../language/decimal.js'
import {isAmbiguousNumber, readDecimal} from '../language/number-format.js'
import {priceLayoutIn, type PriceLayout} from '../language/price.js'
import {show} from './data.js'
import {remembering} from './remembering.js'

/** A number or a price. A value that is no number, or could be either of two, is shown as it is. */
export function showAmount(value: unknown, layout: PriceLayout, absolute = false): string {
  const {decimals} = layout.format
  if (typeof value === 'number' && Number.isFinite(value)) {
    const scaled = Math.abs(value) * 10 ** decimals
    const whole = Math.round(scaled)
    // Near a half, the error of the multiplication could decide, so the digits do.
    const isClear = scaled < 1e13 && Math.abs(scaled - whole) < 0.49
    const digits = isClear ? String(whole) : roundedDigits(plainNumber(Math.abs(value)), decimals)
    return layOut(digits, value < 0 && !absolute, layout)
  }
  const text = show(value)
  const decimal = readDecimal(text)
  if (decimal === undefined || isAmbiguousNumber(text)) return text
  return layOut(roundedDigits(decimal.replace('-', ''), decimals), decimal[0] === '-' && !absolute, layout)
}

/** Rounds half up on the decimal digits, where 1.005 is exactly that, and leaves the point out. */
function roundedDigits(decimal: string, decimals: number): string {
  const [whole = '', fraction = ''] = decimal.split('.')
  const digits = whole + fraction.slice(0, decimals).padEnd(decimals, '0')
  return (fraction[decimals] ?? '0') >= '5' ? String(BigInt(digits) + 1n) : digits
}

function layOut(rounded: string, isNegative: boolean, {format, positive, negative}: PriceLayout): string {
  const {decimals, decimalSeparator, thousandsSeparator, width} = format
  const digits = rounded.length > decimals ? rounded : rounded.padStart(decimals + 1, '0')
  const wholeLength = digits.length - decimals
  let text = digits.slice(0, wholeLength % 3 || 3)
  for (let at = text.length; at < wholeLength; at += 3) text += thousandsSeparator + digits.slice(at, at + 3)
  if (decimals > 0) text += decimalSeparator + digits.slice(wholeLength)

  const affixes = isNegative && /[1-9]/.test(digits) ? negative : positive
  return affixes[0] + (width > 0 ? text.padStart(width - affixes[0].length, '0') : text) + affixes[1]
}

/** Gives the layout of prices whose currency or region comes from the data. */
export function priceLayouts(asCode: boolean, priceFormat: string): (unit: string, region: string) => PriceLayout {
  const layoutsIn = remembering((region) => remembering((unit) => priceLayoutIn(unit, region, asCode, priceFormat)))
  return (unit, region) => layoutsIn(region)(unit)
}
