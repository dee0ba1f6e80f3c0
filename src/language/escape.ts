/** How a value is made safe for where it stands. */
export type Escaping = 'html' | 'json' | 'header'

const entities: Readonly<Record<string, string>> = {'&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;'}
const special = /[&<>"']/
const isSpecial = (code: number): boolean =>
  code < 63 && (code === 34 || code === 38 || code === 39 || code === 60 || code === 62)

/** Makes text safe in an element and in a quoted attribute. */
export function escapeHtml(text: string): string {
  // For a short text, a loop is faster than the call of a pattern.
  if (text.length < 24) {
    let at = 0
    while (at < text.length && !isSpecial(text.charCodeAt(at))) at++
    if (at === text.length) return text
  } else if (!special.test(text)) return text
  return text.replace(/[&<>"']/g, (character) => entities[character]!)
}

/** Makes text safe in a string of JSON inside `<script>`, which `</script>` would end. */
export function escapeJson(text: string): string {
  return text.replace(/["\\<]|[^ -\uFFFF]/g, (sign) =>
    sign === '"' || sign === '\\' ? `\\${sign}` : `\\u${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`
  )
}

/** `escapeJson` as replacements in URL-encoded text, which every target can make without writing a control character. */
export const jsonReplacements: ReadonlyArray<readonly [found: string, wanted: string]> = [
  ['%5C', '%5C%5C'],
  ['%22', '%5C%22'],
  ['%3C', '%5Cu003C'],
  ['%0', '%5Cu000'],
  ['%1', '%5Cu001']
]

/** What would end a mail header, or start another. Java and RE2 read this pattern as JavaScript does. */
export const headerBreaks = /[\p{Cc}\p{Zl}\p{Zp}]+/gu

export function escapeHeader(text: string): string {
  return text.replace(headerBreaks, ' ')
}

/** One line break. Java and RE2 read this pattern as JavaScript does. */
export const lineBreak = /\r\n?|\n/g
export const breakTag = '<br/>'

/** What `linebreaks:` does. */
export function markLineBreaks(text: string): string {
  return text.replace(lineBreak, breakTag)
}

export const escapers: Readonly<Record<Escaping, (text: string) => string>> = {
  html: escapeHtml,
  json: escapeJson,
  header: escapeHeader
}
