import {fold} from '../language/case.js'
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

/** What a command shows of a value: its text, or none. */
export function show(value: unknown): string {
  return typeof value === 'string' ? value : (textOf(value) ?? '')
}

/** A value that is no list has no items. */
export function itemsOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : []
}

/** What a variable alone means in a condition. */
export function isTrue(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value)
}

/** A value's text, for tests that ignore case. */
export function foldedTextOf(value: unknown): string | undefined {
  const text = textOf(value)
  return text && fold(text)
}

/** How many records of a list have a key, or how many items the list under that key of a record has. */
export function countOf(owner: unknown, key: string): number {
  if (!Array.isArray(owner)) return itemsOf(member(owner, key)).length
  return owner.filter((record) => !isMissing(member(record, key))).length
}

export function checkData(data: unknown): void {
  if (!isRecord(data)) throw new TypeError('Expected the data as an object')
}
