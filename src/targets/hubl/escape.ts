import {escapeBraces} from '../tags/handlers.js'

export const hublTag = /\{\{[^{}\r\n]{0,60}\}\}|\{%[^{}\r\n]{0,60}%\}/

// A brace opens an output (`{{`), a tag (`{%`) or a comment (`{#`, as in minified CSS); a last one would join the next tag.
const hazard = /\{\{[^{}%]{0,80}\}\}|\{(?=[{%#]|$)/g

export function escapeText(text: string): string {
  return escapeBraces(text, hazard)
}

/** In a literal, `\b` and `\n` are escapes. */
export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`
}
