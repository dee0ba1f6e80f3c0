import {readForeignDateFormat} from './date-notations.js'

export interface DateFormatCharacter {
  character: string
  kind: 'date' | 'time' | 'punctuation'
  description: string
}

const signs = {
  d: ['date', 'Day, with a leading zero'],
  j: ['date', 'Day, without a leading zero'],
  m: ['date', 'Month, with a leading zero'],
  n: ['date', 'Month, without a leading zero'],
  y: ['date', 'Year, two digits'],
  Y: ['date', 'Year, four digits'],
  H: ['time', 'Hour of 24, with a leading zero'],
  G: ['time', 'Hour of 24, without a leading zero'],
  h: ['time', 'Hour of 12, with a leading zero'],
  g: ['time', 'Hour of 12, without a leading zero'],
  a: ['time', '"am" or "pm"'],
  i: ['time', 'Minutes, with a leading zero'],
  s: ['time', 'Seconds, with a leading zero'],
  v: ['time', 'Milliseconds, three digits'],
  e: ['time', 'Time zone, such as "Europe/Paris"']
} as const

const punctuation = {'.': 'Dot', '/': 'Slash', '-': 'Hyphen', ':': 'Colon', ' ': 'Space'}

export type DateSign = keyof typeof signs

/** The characters that a `showdate` format may hold. */
export function listDateFormatCharacters(): DateFormatCharacter[] {
  return [
    ...Object.entries(signs).map(([character, [kind, description]]) => ({character, kind, description})),
    ...Object.entries(punctuation).map(([character, description]) => ({
      character,
      kind: 'punctuation' as const,
      description
    }))
  ]
}

export function isDateSign(character: string): character is DateSign {
  return Object.hasOwn(signs, character)
}

function unknownSigns(format: string): string[] {
  return [...new Set(format)].filter((sign) => !isDateSign(sign) && !Object.hasOwn(punctuation, sign))
}

/** The valid format that one in another system's notation stands for, if there is one. */
export function inOwnSigns(format: string): string | undefined {
  const translation = readForeignDateFormat(format)?.translation
  return translation && unknownSigns(translation).length === 0 ? translation : undefined
}

/** Says what is wrong with a `showdate` format, or nothing where it is valid. */
export function validateDateFormat(format: string): string | undefined {
  if (format.trim() === '') return 'it is empty'
  const unknown = unknownSigns(format)
  if (unknown.length === 0) return undefined
  const own = inOwnSigns(format)
  if (own) return `it is in another system's notation; write \`${own}\``
  const found = unknown.slice(0, 8).map((sign) => `\`${sign}\``)
  return `it holds ${found.join(', ')}, but the signs are \`${Object.keys(signs).join(' ')}\`, with \`. / - :\` and spaces`
}

const javaFields: Readonly<Record<DateSign, string>> = {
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
  a: 'a',
  i: 'mm',
  s: 'ss',
  v: 'SSS',
  e: '@'
}

export const isoInputFormat = "yyyy-MM-dd'T'HH:mm:ss.SSSXXX"

/**
 * A format as a Java pattern. The caller finishes the result: `@` stands for the zone's name, `|` only parts two fields that
 * would run together, and Java writes `AM` and `PM`.
 */
export function javaPattern(format: string): string {
  let pattern = ''
  let last = ''
  for (const sign of format) {
    const field = isDateSign(sign) ? javaFields[sign] : sign
    pattern += /[a-z]/i.test(field) && last === field[0] ? `|${field}` : field
    last = field[0]!
  }
  return pattern
}

/** The spellings that the default input format stands for. The group is the time. */
export const isoDate = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d(?::?\d\d)?)?)?$/

/** The fields of an input pattern, such as `yyyy` and `MM`, without its quoted text. */
export function fieldsOf(pattern: string): string[] {
  return pattern.replace(/'[^']*'/g, ' ').match(/([a-z])\1*|[[\]]/gi) ?? []
}

/** A pattern without year, month and day would take them from some clock. */
export function namesWholeDate(pattern: string): boolean {
  const letters = fieldsOf(pattern).join('')
  return /[yu]/.test(letters) && letters.includes('M') && letters.includes('d')
}

export const portableFields = 'yyyy MM M dd d HH H mm ss SSS XXX XX Z'

/** Java, Jinjava and luxon agree on these fields only: `yy`, names and `am` each have rules of their own. */
export function isPortablePattern(pattern: string): boolean {
  const fields = fieldsOf(pattern)
  const hasHours = fields.some((field) => field[0] === 'H')
  const known = portableFields.split(' ')
  return namesWholeDate(pattern) && fields.every((field) => known.includes(field) && (hasHours || /^[yMd]/.test(field)))
}
