// Formats as Java patterns, for Velocity and HubL.
import {isBasicFormat} from './date-format.js'
import {datePartsOf} from './date-parts.js'
import type {DatePart, NamePart, NumberSign} from './date-runtime.js'

/** A pattern, and what to replace in its result, in this order. `wanted` is left out for the zone's name. */
export interface JavaFormat {
  pattern: string
  replacements: Array<[found: string, wanted?: string]>
}

const numberFields: Readonly<Record<NumberSign, string>> = {
  d: 'dd',
  j: 'd',
  m: 'MM',
  n: 'M',
  y: 'yy',
  Y: 'yyyy',
  H: 'HH',
  G: 'H',
  h: 'hh',
  g: 'h',
  i: 'mm',
  s: 'ss',
  v: 'SSS'
}

/** The field that picks a name, and what it gives. Java's number for a weekday depends on the locale. */
const nameFields: Readonly<Record<NamePart['by'], [field: string, values: string[]]>> = {
  month: ['M', '1 2 3 4 5 6 7 8 9 10 11 12'.split(' ')],
  weekday: ['EEE', 'Sun Mon Tue Wed Thu Fri Sat'.split(' ')],
  half: ['a', ['AM', 'PM']]
}

export function javaFormatOf(format: string, locale: string): JavaFormat {
  return isBasicFormat(format) ? basicFormat(format) : markedFormat(datePartsOf(format, locale))
}

/** `@` stands for the zone's name, and `|` parts two fields that would run together. */
function basicFormat(format: string): JavaFormat {
  const fields: Readonly<Record<string, string>> = {...numberFields, e: '@'}
  let pattern = ''
  for (const sign of format) {
    const field = fields[sign] ?? sign
    pattern += /[a-z]/i.test(field) && pattern.endsWith(field[0]!) ? `|${field}` : field
  }
  const replacements: JavaFormat['replacements'] = []
  if (pattern.includes('a')) replacements.push(['AM', 'am'], ['PM', 'pm'])
  if (pattern.includes('|')) replacements.push(['|', ''])
  if (pattern.includes('@')) replacements.push(['@'])
  return {pattern, replacements}
}

/**
 * Java writes a mark such as `~a3;` for each name. A tilde in the text is a mark too, replaced last, so text is never
 * taken for one. So is a brace, which HubL would run on its way out of a macro, and an apostrophe, since
 * Java's formatters differ on a row of them.
 */
function markedFormat(parts: readonly DatePart[]): JavaFormat {
  const replacements = new Map<string, string | undefined>()
  const letters = new Map<NamePart, string>()
  let pattern = ''
  let text = ''

  function mark(name: string, wanted?: string): string {
    replacements.set(`~${name};`, wanted)
    return `~${name};`
  }

  function addField(field: string): void {
    if (!text && pattern.endsWith(field[0]!)) text = mark('gap', '')
    pattern += quoted(text) + field
    text = ''
  }

  for (const part of parts) {
    if (typeof part === 'string') {
      text += part.replace(/[~{']/g, (sign) =>
        sign === '~' ? '~tilde;' : mark(sign === '{' ? 'brace' : 'quote', sign)
      )
    } else if ('by' in part) {
      const [field, values] = nameFields[part.by]
      const letter = letters.get(part) ?? String.fromCharCode(97 + letters.size)
      letters.set(part, letter)
      values.forEach((value, index) => mark(letter + value, part.names[index]))
      text += `~${letter}`
      addField(field)
      text = ';'
    } else if (part.sign === 'e') text += mark('zone')
    else addField(numberFields[part.sign])
  }
  pattern += quoted(text)
  if (pattern.includes('~tilde;')) mark('tilde', '~')
  return {pattern, replacements: [...replacements]}
}

function quoted(text: string): string {
  return /^[ .,:/-]*$/.test(text) ? text : `'${text}'`
}
