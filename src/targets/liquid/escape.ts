import {escapeBraces} from '../tags/handlers.js'

export const liquidTag = /\{\{[^{}\r\n]{0,60}\}\}|\{%[^{}\r\n]{0,60}%\}/

// A brace opens an output (`{{`) or a tag (`{%`); a last one would do so with the tag after it.
const hazard = /\{\{[^{}%]{0,80}\}\}|\{(?=[{%]|$)/g

export function escapeText(text: string): string {
  return escapeBraces(text, hazard)
}

/**
 * A string literal, where Liquid can write one. It has no escapes, but LiquidJS takes a backslash for one, and Ruby ends
 * a tag at a brace even inside quotes.
 */
export function literal(text: string): string | undefined {
  if (/[\\{}]/.test(text)) return undefined
  return !text.includes('"') ? `"${text}"` : !text.includes("'") ? `'${text}'` : undefined
}

export function replacing(pairs: ReadonlyArray<readonly [found: string, wanted: string]>): string {
  return pairs.map(([found, wanted]) => ` | replace: "${found}", "${wanted}"`).join('')
}

/** Where Ruby's or LiquidJS's filter spells a character in another way than the renderer does. */
export const exactSpellings: Readonly<Record<string, Array<[found: string, wanted: string]>>> = {
  url_encode: [
    ['~', '%7E'],
    ['!', '%21'],
    ["'", '%27'],
    ['(', '%28'],
    [')', '%29'],
    ['%2A', '*']
  ],
  escape: [['&#34;', '&quot;']]
}
