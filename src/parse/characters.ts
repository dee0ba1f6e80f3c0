// Runs of characters and what they spell, for the grammar.
import {commands, subtypeNames} from '../language/commands.js'
import {decodeEntities} from '../language/strings.js'

/** For each character code, 1 if it is in the set. */
export type CharacterSet = Readonly<Uint8Array>

function setOf(pattern: RegExp): CharacterSet {
  return Uint8Array.from({length: 256}, (_, code) => Number(pattern.test(String.fromCharCode(code))))
}

export const letters = setOf(/[A-Za-z]/)
export const nameCharacters = setOf(/\w/)
export const wordCharacters = setOf(/[\w-]/)
export const spaces = setOf(/[ \t\r\n\f\u00A0]/)

/** The offset of the first character, from `start` on, that is not in the set. */
export function endOfRun(text: string, start: number, set: CharacterSet): number {
  let at = start
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code > 255 || set[code] === 0) break
  }
  return at
}

/** A variable's name without the spaces and entities that it may be written with. */
export function plainName(source: string): string {
  return /[^\w$.]/.test(source) ? decodeEntities(source).replace(/\s/g, '') : source
}

export type QuoteKind = 'straight' | 'curly' | 'entity'

/** The kind of quote that a character or an entity is, if it is one. */
export function quoteKind(source: string): QuoteKind | undefined {
  if (source === '"') return 'straight'
  const decoded = decodeEntities(source)
  return decoded === '"' ? 'entity' : /^[“”„]$/.test(decoded) ? 'curly' : undefined
}

const flagNames = Object.values(commands).flatMap(({flags = []}) => flags)
const keywords = [...new Set([...Object.keys(commands), ...subtypeNames, ...flagNames, 'and', 'or', 'in'])]
const keywordsByLength: ReadonlyArray<readonly string[]> = Array.from({length: 32}, (_, length) =>
  keywords.filter((keyword) => keyword.length === length)
)

/** A word in small letters. A keyword comes back as the table's own string, which later steps compare much faster. */
export function lowerCaseWord(text: string, start: number, end: number): string {
  const length = end - start
  for (const keyword of keywordsByLength[length] ?? []) {
    let same = 0
    // This bit makes a capital small.
    while (same < length && (text.charCodeAt(start + same) | 32) === keyword.charCodeAt(same)) same++
    if (same === length) return keyword
  }
  return text.slice(start, end).toLowerCase()
}
