import {readForeignDateFormat} from './date-notations.js'

export interface DateFormatCharacter {
  character: string
  kind: 'date' | 'time' | 'punctuation'
  description: string
}

const basicSigns = {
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

const nameSigns = {
  F: ['date', 'Month, such as "March"'],
  M: ['date', 'Month, such as "Mar"'],
  l: ['date', 'Weekday, such as "Thursday"'],
  D: ['date', 'Weekday, such as "Thu"'],
  A: ['time', '"AM" or "PM"']
} as const

const signs = {...basicSigns, ...nameSigns}

const basicPunctuation = {'.': 'Dot', '/': 'Slash', '-': 'Hyphen', ':': 'Colon', ' ': 'Space'}

export type DateSign = keyof typeof signs

/** The characters that a `showdate` format may hold without a backslash. */
export function listDateFormatCharacters(): DateFormatCharacter[] {
  const ofSigns = (table: Partial<typeof signs>): DateFormatCharacter[] =>
    Object.entries(table).map(([character, [kind, description]]) => ({character, kind, description}))
  const ofPunctuation = (table: Record<string, string>): DateFormatCharacter[] =>
    Object.entries(table).map(([character, description]) => ({character, kind: 'punctuation', description}))
  return [
    ...ofSigns(basicSigns),
    ...ofPunctuation(basicPunctuation),
    ...ofSigns(nameSigns),
    ...ofPunctuation({',': 'Comma'})
  ]
}

/** Whether a format holds only what the PHP library knows. */
export function isBasicFormat(format: string): boolean {
  return [...format].every((sign) => Object.hasOwn(basicSigns, sign) || Object.hasOwn(basicPunctuation, sign))
}

/** The characters of a format, each with its backslash if it has one. */
export function splitDateFormat(format: string): string[] {
  return format.match(/\\?[^]/gu) ?? []
}

export function isDateSign(character: string): character is DateSign {
  return Object.hasOwn(signs, character)
}

function unknownSigns(format: string): string[] {
  // A quote or brace has lost its backslash to the string that it stood in.
  const isText = (token: string): boolean => Object.hasOwn(basicPunctuation, token) || /^(?:[,"{}]|\\[^])/.test(token)
  return [...new Set(splitDateFormat(format))].filter((token) => !isDateSign(token) && !isText(token))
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
  const foreign = isBasicFormat(format) ? undefined : readForeignDateFormat(format)
  const own = foreign && inOwnSigns(format)
  if (own) return `it is in another system's notation; write \`${own}\``
  if (unknown.length === 0) return foreign && `it is in another system's notation: ${foreign.why}`
  if (unknown.includes('\\')) return 'it ends in a backslash, which needs a character after it'
  const found = unknown.slice(0, 8).map((sign) => `\`${sign}\``)
  return `it holds ${found.join(', ')}, but the signs are \`${Object.keys(signs).join(' ')}\`, with \`. , / - :\` and spaces; put a backslash before any other character`
}

export const isoInputFormat = "yyyy-MM-dd'T'HH:mm:ss.SSSXXX"

/** The milliseconds that one step of an epoch number stands for, or nothing for another input format. */
export function epochUnitOf(inputFormat: string): 1 | 1000 | undefined {
  return inputFormat === 'epoch-seconds' ? 1000 : inputFormat === 'epoch-milliseconds' ? 1 : undefined
}

/** How many characters an epoch number may have, its minus included. `readEpochDate` has the same limit. */
export function epochLength(unit: number): number {
  return unit === 1 ? 14 : 11
}

/** The pattern that a whole epoch number matches. */
export function epochPattern(unit: number): string {
  return `-[0-9]{1,${epochLength(unit) - 1}}|[0-9]{1,${epochLength(unit)}}`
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
