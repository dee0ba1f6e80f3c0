export const hublTag = /\{\{[^{}\r\n]{0,60}\}\}|\{%[^{}\r\n]{0,60}%\}/

// A brace opens an output (`{{`), a tag (`{%`) or a comment (`{#`, as in minified CSS); a last one would join the next tag.
const openingBrace = /\{(?=[{%#]|$)/
const hazard = new RegExp(`\\{\\{[^{}%]{0,80}\\}\\}|${openingBrace.source}`, 'g')

/** The pieces of a text between the braces that could open a tag. */
export function splitAtOpeningBraces(text: string): string[] {
  return text.split(openingBrace)
}

/** Only `raw` survives rendering in two passes: the first would turn `{{ "{" }}` back into a tag. */
export function escapeText(text: string): string {
  return text.replace(hazard, '{% raw %}$&{% endraw %}')
}

/** In a literal, `\b` and `\n` are escapes. */
export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`
}
