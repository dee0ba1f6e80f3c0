import {plainNumber} from '../language/decimal.js'
import {isRecord} from '../language/json.js'
import {readDecimal} from '../language/number-format.js'

/** Only a record's own keys are data: `$A.constructor` is missing. */
export function member(record: unknown, key: string): unknown {
  return isRecord(record) && Object.hasOwn(record, key) ? record[key] : undefined
}

export function isMissing(value: unknown): value is null | undefined {
  return value === undefined || value === null
}

/** The text of a value. A list or record has none, and no code in the data is ever called. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value
  if (typeof value === 'number') return plainNumber(value)
  if (typeof value === 'boolean' || typeof value === 'bigint') return String(value)
  return value instanceof Date && !Number.isNaN(value.getTime()) ? value.toISOString() : undefined
}

export function numberOf(value: unknown): number | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined
  const decimal = typeof value === 'string' || typeof value === 'bigint' ? readDecimal(String(value)) : undefined
  return decimal === undefined ? undefined : Number(decimal)
}

/** A value as a message shows it. */
export function describe(value: unknown): string {
  return textOf(value) ?? (Array.isArray(value) ? '[…]' : typeof value === 'function' ? 'a function' : '{…}')
}
