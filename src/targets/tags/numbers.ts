import {holds, type NumberComparison} from '../../lower/predicates.js'
import {constantOf, plainNumber, roundComputed, type Numeric} from '../../lower/values.js'

/** A sum without variables as a literal, or `null` where it divides by zero; nothing where it has variables. */
export function foldNumber(value: Numeric): string | null | undefined {
  const constant = constantOf(value)
  if (constant === undefined) return undefined
  const rounded = value.type === 'number' ? constant : roundComputed(constant)
  return rounded === undefined ? null : plainNumber(rounded)
}

/** Both engines read what is no number as 0. Where the test fails for 0 anyway, the value needs no check. */
export function failsAtZero({left, operator, right}: NumberComparison): boolean {
  const [first, second] = [left, right].map((side) =>
    side.type === 'variable' ? undefined : (constantOf(side) ?? NaN)
  )
  if ((first === undefined) === (second === undefined) || Number.isNaN(first ?? second)) return false
  return !holds(first ?? 0, operator, second ?? 0)
}

/** Whether a number or a boolean, seen as text, could hold this term. */
export function mayMatchNonText(term: string): boolean {
  return /^[-\d.]*$/.test(term) || 'true'.includes(term) || 'false'.includes(term)
}
