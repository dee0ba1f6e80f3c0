// Decimal arithmetic on JavaScript numbers. A number is exact to 15 digits, so rounding each result to them removes the
// noise of binary fractions. Every target calculates by the same rule.

export const significantDigits = 15
export const mostDecimals = 10

const powersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15]

/** One step of a sum, in binary; `NaN` where it has no result. */
export function calculate(left: number, operator: string, right: number): number {
  let result: number
  if (operator === '+') result = left + right
  else if (operator === '-') result = left - right
  else result = operator === '*' ? left * right : operator === '/' ? left / right : left % right
  return Number.isFinite(result) ? result : NaN
}

/** One step of `+ - *`, in decimal. A small difference of large amounts has only as many decimals as they can have. */
export function calculateDecimal(left: number, operator: string, right: number): number {
  const result = calculate(left, operator, right)
  return roundComputed(result, operator === '*' ? Math.abs(result) : Math.abs(left) + Math.abs(right))
}

/** Keeps ten decimals at most, and no more than a number of this `size` has among its 15 digits. Never gives minus zero. */
export function roundComputed(result: number, size: number = Math.abs(result)): number {
  if (Number.isInteger(result) || Number.isNaN(result)) return result + 0
  let wholeDigits = 1
  while (wholeDigits < significantDigits && size >= powersOfTen[wholeDigits]!) wholeDigits++
  const decimals = significantDigits - wholeDigits
  const rounded = roundTo(Math.abs(result), decimals)
  return Math.sign(result) * (decimals > mostDecimals ? roundTo(rounded, mostDecimals) : rounded) + 0
}

function roundTo(positive: number, decimals: number): number {
  const unit = powersOfTen[decimals]!
  const scaled = positive * unit
  const whole = Math.round(scaled)
  if (Math.abs(scaled - whole) < 0.25) return whole / unit
  // Near a half, the error of the multiplication could decide, so the digits do.
  const [before = '', after = ''] = plainNumber(positive).split('.')
  const kept = Number(before + after.slice(0, decimals).padEnd(decimals, '0'))
  return (kept + ((after[decimals] ?? '0') >= '5' ? 1 : 0)) / unit
}

/** A number's shortest digits, without an exponent. */
export function plainNumber(value: number): string {
  const text = String(value)
  if (!text.includes('e')) return text
  const [, sign, first, rest = '', exponent] = /^(-?)(\d)(?:\.(\d+))?e(.+)$/.exec(text)!
  const shift = Number(exponent)
  return shift < 0 ? `${sign}0.${'0'.repeat(-shift - 1)}${first}${rest}` : `${sign}${first}${rest.padEnd(shift, '0')}`
}
