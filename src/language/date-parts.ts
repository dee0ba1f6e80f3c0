import {isDateSign, splitDateFormat, type DateSign} from './date-format.js'
import {halfDayNames, monthNames, weekdayNames} from './date-names.js'
import type {DatePart} from './date-runtime.js'

/** A format as plain data, names included, so that showing a date needs no locale data. */
export function datePartsOf(format: string, locale: string): DatePart[] {
  const tokens = splitDateFormat(format)
  // A weekday between them does not part a month from its day.
  const fields = tokens.filter((token) => isDateSign(token) && token !== 'l' && token !== 'D')
  const parts: DatePart[] = []
  const known = new Map<string, DatePart>()
  let field = 0
  for (const token of tokens) {
    if (isDateSign(token)) {
      const besideDay = [fields[field - 1], fields[field + 1]].some((sign) => sign === 'd' || sign === 'j')
      if (token === fields[field]) field++
      const key = `${token}${besideDay}`
      if (!known.has(key)) known.set(key, partOf(token, locale, besideDay))
      parts.push(withoutRepeatedWord(known.get(key)!, parts.at(-1)))
    } else {
      const before = typeof parts.at(-1) === 'string' ? (parts.pop() as string) : ''
      parts.push(before + token.replace(/^\\/, ''))
    }
  }
  return parts
}

/** In Catalan a month has its own `de` or `d’` beside a day, which the format may have too. */
function withoutRepeatedWord(part: DatePart, before: DatePart | undefined): DatePart {
  if (typeof before !== 'string' || !/\bde $/.test(before) || typeof part === 'string' || !('names' in part))
    return part
  return {...part, names: part.names.map((name) => name.replace(/^(?:de |d[’'])/, ''))}
}

function partOf(sign: DateSign, locale: string, besideDay: boolean): DatePart {
  switch (sign) {
    case 'F':
    case 'M':
      return {by: 'month', names: monthNames(locale, sign === 'F' ? 'long' : 'short', besideDay)}
    case 'l':
    case 'D':
      return {by: 'weekday', names: weekdayNames(locale, sign === 'l' ? 'long' : 'short')}
    case 'A':
      return {by: 'half', names: halfDayNames(locale)}
    case 'a':
      return {by: 'half', names: ['am', 'pm']}
    default:
      return {sign}
  }
}
