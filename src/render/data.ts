import {plainNumber} from '../language/decimal.js'
import {isRecord} from '../language/json.js'
import {readDecimal} from '../language/number-format.js'

/** Only a record's own keys are data: `$A.constructor` is missing. */
export function member(record: unknown, key: string): unknown {
  return isRecord(record) && Object.hasOwn(record, key) ? record[key] : undefined
}

/** The value at the end of a path. A step that is no record makes it missing. */
export function memberAt(record: unknown, keys: readonly string[]): unknown {
  let value = record
  for (const key of keys) value = member(value, key)
  return value
}

/** A copy of a record with a value at the end of a path. A step that is no record becomes one. */
export function withMemberAt(record: unknown, keys: readonly string[], value: unknown): unknown {
  if (keys.length === 0) return value
  const owners = [record]
  for (let index = 1; index < keys.length; index++) owners.push(member(owners[index - 1], keys[index - 1]!))
  return owners.reduceRight((inner, owner, index) => ({...(isRecord(owner) && owner), [keys[index]!]: inner}), value)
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
