import {decodeHTMLStrict} from 'entities/decode'

const entity = /&(?:#\d+|#[xX][\da-fA-F]+|[a-zA-Z][a-zA-Z\d]*);/g

/** Undoes what an editor did to a command's text: entities, and spaces that do not break. */
export function decodeEntities(text: string): string {
  return (text.includes('&') ? decodeHTMLStrict(text) : text).replaceAll('\u00A0', ' ')
}

/** The value of a string, from the source between its quotes. */
export function decodeString(source: string): string {
  if (!/[\\&\u00A0]/.test(source)) return source
  return decodeEntities(source.replace(/\\(?=["{}]|&(?:quot|#0*34|#[xX]0*22);)/g, ''))
}

/** Keeps text that looks like an entity from being decoded when it is read again. */
export function protectEntities(text: string): string {
  return text.replace(entity, (match) => (decodeHTMLStrict(match) === match ? match : `&amp;${match.slice(1)}`))
}

/** A value as a Mailcode string. In a regular expression, quantifiers keep their bare braces. */
export function quoteString(value: string, regex = false): string {
  const escaped = protectEntities(value).replace(regex ? /\{\d+(?:,\d*)?\}|["{}]/g : /["{}]/g, (match) =>
    match.length > 1 ? match : `\\${match}`
  )
  // A last backslash would escape the closing quote.
  return `"${escaped.endsWith('\\') ? `${escaped.slice(0, -1)}&#92;` : escaped}"`
}
