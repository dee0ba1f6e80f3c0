// The rule of `member`, in a form that lets the engine read a key as fast as `record.KEY`.
import {isRecord} from '../language/json.js'
import {member} from './data.js'

/** Gives a value as a record that has its own keys alone, apart from the names that `isInherited` knows. */
export type Own = (value: unknown) => Readonly<Record<string, unknown>>

const inherited =
  /^(?:constructor|__(?:proto|(?:define|lookup)[GS]etter)__|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|to(?:Locale)?String|valueOf)$/

/** Whether every object has this name, so that only `member` can read it. */
export function isInherited(key: string): boolean {
  return inherited.test(key)
}

const nothing = /* @__PURE__ */ Object.create(null) as Readonly<Record<string, unknown>>

const guarded: Own = (value) =>
  isRecord(value) ? new Proxy(nothing, {get: (_, key) => member(value, key as string)}) : nothing

const direct: Own = (value) => {
  if (!isRecord(value)) return nothing
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null ? value : guarded(value)
}

/** To be asked for each mail, since other code may add a name to all objects at any time. */
export function ownKeysOnly(): Own {
  return Object.getOwnPropertyNames(Object.prototype).every(isInherited) ? direct : guarded
}
