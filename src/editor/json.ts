import {isRecord, parseJson, parseWithNumbers} from '../language/json.js'

export type JsonObject = Record<string, unknown>

/** Throws for anything but an object; an empty text counts as one. */
export function readObject(text: string, parse: (text: string) => unknown = parseJson): JsonObject {
  const value = text.trim() === '' ? {} : parse(text)
  if (!isRecord(value)) throw new TypeError('Expected an object, such as `{"NAME": "value"}`')
  return value
}

/** Changes the object in a text. Numbers keep their spelling, and the text stays as it is where nothing changes. */
export function editObject(text: string, edit: (object: JsonObject) => void): string {
  // The mark is a noncharacter, which Unicode keeps for such use.
  const object = readObject(text, () =>
    parseWithNumbers(text, (digits) => String(Number(digits)) !== digits && `"\uFDD0${digits}"`)
  )
  const before = JSON.stringify(object)
  edit(object)
  if (JSON.stringify(object) === before) return text
  return `${JSON.stringify(object, undefined, 2).replace(/"\uFDD0(-?\d[\d.e+-]*)"/gi, '$1')}\n`
}
