// How one use of data fits a type.
import {fold} from '../language/case.js'
import {readDecimal} from '../language/number-format.js'
import type {Kind, Literal, Test} from './conditions.js'
import type {DataKind, DataType, Scalar} from './data-type.js'
import {eachItem} from './paths.js'
import type {Use} from './uses.js'

export interface Fit {
  use: Use
  /** The type at the end of the path, or before the step that it lacks. */
  type: DataType
  /** The index of the step that the type lacks. */
  lacks?: number
  /** The value may be missing, for all that the tests on the way have found. */
  optional: boolean
}

export function fitOf(use: Use, root: DataType): Fit {
  let type = root
  let optional = false
  for (const [index, step] of use.path.steps.entries()) {
    const member = step === eachItem ? undefined : type.key(step)
    const next = step === eachItem ? type.items() : member?.type
    if (!next) return {use, type, lacks: index, optional}
    const isKnown = step === eachItem || type.keys.includes(step) || !next.kinds.has('anything')
    if (isKnown && index >= use.found.steps.length) optional ||= member?.optional === true || next.kinds.has('null')
    type = next
  }
  return {use, type, optional}
}

const fitting: Readonly<Record<Exclude<Kind, 'anything'>, readonly DataKind[]>> = {
  text: ['text', 'number', 'boolean'],
  // Amounts often travel as strings, which keep their digits.
  number: ['number', 'text'],
  date: ['text', 'number'],
  list: ['list']
}

export function mayBe({kinds, values}: DataType, kind: Kind): boolean {
  if (kind === 'anything' || kinds.has('anything') || [...kinds].every((other) => other === 'null')) return true
  if (kind === 'number' && values) return values.some(isNumeric)
  return fitting[kind].some((other) => kinds.has(other))
}

export function isNumeric(value: Scalar): boolean {
  return typeof value === 'number' || readDecimal(String(value)) !== undefined
}

export function describeKinds({kinds}: DataType): string {
  return [...kinds].flatMap((kind) => (kind === 'null' ? [] : `a ${kind}`)).join(' or ') || 'null'
}

/** The values that a type allows, where they can be listed. */
export function valuesOf({kinds, values}: DataType): readonly Scalar[] | undefined {
  const isBoolean = kinds.has('boolean') && [...kinds].every((kind) => kind === 'boolean' || kind === 'null')
  return values ?? (isBoolean ? [true, false] : undefined)
}

/** Whether a test of the kind `kind` may find a literal in a value. */
export function mayMatch(value: Scalar, literal: Literal, {operator, foldCase}: Test, kind: Kind): boolean {
  const [text, term] = [value, literal.value].map((side) => (foldCase ? fold(String(side)) : String(side))) as [
    string,
    string
  ]
  // A comparison with the empty text is a way to ask whether there is a value.
  if (term === '') return true
  if (operator === 'contains') return text.includes(term)
  if (operator === 'begins') return text.startsWith(term)
  if (operator === 'ends') return text.endsWith(term)
  if (operator !== '==' && operator !== '!=' && operator !== 'equals') return true
  return text === term || (kind === 'number' && Number(readDecimal(text)) === Number(readDecimal(term)))
}
