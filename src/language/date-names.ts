// The names of months and days, from `Intl`.

type Width = 'long' | 'short'

/** The tag for `de`, `pt-BR` or `pt_BR`. For one that it does not know, `Intl` would take the machine's. */
export function knownLocale(written: string): string | undefined {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(written.replaceAll('_', '-'), {localeMatcher: 'lookup'})[0]
  } catch {
    return undefined
  }
}

function formatterOf(locale: string, fields: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const fixed = {calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC'}
  return new Intl.DateTimeFormat(knownLocale(locale) ?? 'en', {...fields, ...fixed})
}

const isName = (text: string): boolean => /\p{L}/u.test(text)

/** Where a language writes only a number in the form asked for, the name comes from the nearest form that has one. */
export function monthNames(locale: string, month: Width, besideDay: boolean): string[] {
  const formatter = formatterOf(locale, besideDay ? {month, day: 'numeric'} : {month})
  const names = Array.from({length: 12}, (_, index) => {
    const time = Date.UTC(2001, index, 15)
    return besideDay ? monthIn(formatter.formatToParts(time)) : formatter.format(time)
  })
  if (names.every(isName)) return names
  if (besideDay) return monthNames(locale, month, false)
  return month === 'short' ? monthNames(locale, 'long', false) : names
}

function monthIn(parts: readonly Intl.DateTimeFormatPart[]): string {
  const index = parts.findIndex(({type}) => type === 'month')
  const month = parts[index]?.value ?? ''
  // In `3月15日`, the word for the month is a part of its own.
  return isName(month) ? month : month + (/^[月월]/.exec(parts[index + 1]?.value ?? '')?.[0] ?? '')
}

/** Sunday comes first. */
export function weekdayNames(locale: string, weekday: Width): string[] {
  const formatter = formatterOf(locale, {weekday})
  return Array.from({length: 7}, (_, index) => formatter.format(Date.UTC(2001, 0, 7 + index)))
}

/** `AM` and `PM`. */
export function halfDayNames(locale: string): string[] {
  const formatter = formatterOf(locale, {hour: 'numeric', hourCycle: 'h12'})
  return ['AM', 'PM'].map((english, index) => {
    const parts = formatter.formatToParts(Date.UTC(2001, 0, 1, 9 + 6 * index))
    return parts.find(({type}) => type === 'dayPeriod')?.value ?? english
  })
}
