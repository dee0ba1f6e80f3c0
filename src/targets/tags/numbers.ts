import {plainNumber} from '../../language/decimal.js'
import {constantOf, unroundedConstantOf, type Numeric} from '../../language/values.js'
import {holds, type NumberComparison, type SearchMode} from '../../lower/predicates.js'

/** A sum without variables as a literal, or `null` where it divides by zero; nothing where it has variables. */
export function foldNumber(value: Numeric): string | null | undefined {
  return literalOf(constantOf(value))
}

/** As `foldNumber`, for a part of a longer sum, where a quotient keeps all its digits. */
export function foldTerm(value: Numeric): string | null | undefined {
  return literalOf(unroundedConstantOf(value))
}

function literalOf(constant: number | undefined): string | null | undefined {
  return constant === undefined ? undefined : Number.isFinite(constant) ? plainNumber(constant) : null
}

/** Both engines read what is no number as 0. Where the test fails for 0 anyway, the value needs no check. */
export function failsAtZero({left, operator, right}: NumberComparison): boolean {
  const [first, second] = [left, right].map((side) =>
    side.type === 'variable' ? undefined : (constantOf(side) ?? NaN)
  )
  if ((first === undefined) === (second === undefined) || Number.isNaN(first ?? second)) return false
  return !holds(first ?? 0, operator, second ?? 0)
}

/** Whether a search for this term can depend on how an engine spells a number: `0.0005` or `5.0E-4`. */
export function mayMatchNumber(term: string, mode: SearchMode): boolean {
  return (mode === 'equals' ? /^-?\d[-+\d.e]*$/i : /^[-+\d.e]+$/i).test(term)
}

/** Whether a number or a boolean, seen as text, could hold this term. */
export function mayMatchNonText(term: string): boolean {
  return /^[-\d.]*$/.test(term) || 'true'.includes(term) || 'false'.includes(term)
}
