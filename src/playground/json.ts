export type JsonObject = Record<string, unknown>

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

const stringOrNumber = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi

/** Throws for anything but an object; an empty text counts as one. `quote` may put a string in a number's place. */
function parseObject(text: string, quote: (digits: string) => string | false): JsonObject {
  if (text.trim() === '') return {}
  if (!isObject(JSON.parse(text))) throw new TypeError('Expected an object, such as `{"NAME": "value"}`')
  return JSON.parse(text.replace(stringOrNumber, (token) => (token[0] !== '"' && quote(token)) || token)) as JsonObject
}

/** As on the command line, whole numbers that are too long for JavaScript become strings and keep their digits. */
export function readObject(text: string): JsonObject {
  return parseObject(text, (digits) => /^-?\d+$/.test(digits) && !Number.isSafeInteger(Number(digits)) && `"${digits}"`)
}

/** Changes the object in a text. Numbers keep their spelling, and the text stays as it is where nothing changes. */
export function editObject(text: string, edit: (object: JsonObject) => void): string {
  // The mark is a noncharacter, which Unicode keeps for such use.
  const object = parseObject(text, (digits) => String(Number(digits)) !== digits && `"\uFDD0${digits}"`)
  const before = JSON.stringify(object)
  edit(object)
  if (JSON.stringify(object) === before) return text
  return `${JSON.stringify(object, undefined, 2).replace(/"\uFDD0(-?\d[\d.e+-]*)"/gi, '$1')}\n`
}
