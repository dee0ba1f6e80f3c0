// Reading and showing dates at run time. Compiled JavaScript shares these functions, so this file imports nothing.
// A `time` counts milliseconds since 1970 in UTC, and a `clock` counts them as the clocks of some zone read.

export type NumberSign = 'd' | 'j' | 'm' | 'n' | 'y' | 'Y' | 'H' | 'G' | 'h' | 'g' | 'i' | 's' | 'v'

/** Names start with January, with Sunday, or with the morning. */
export interface NamePart {
  by: 'month' | 'weekday' | 'half'
  names: readonly string[]
}

/** A piece of a prepared format: text, a number or the zone, or a name. */
export type DatePart = string | {sign: NumberSign | 'e'} | NamePart

/** Gives the milliseconds that a zone is ahead of UTC at a time. */
export type OffsetAt = (time: number) => number

/** Gives the clock that a text stands for in a zone, or nothing where it is no date. */
export type ReadDate = (text: string, offsetAt: OffsetAt) => number | undefined

const day = 86_400_000

export const utcOffsetAt: OffsetAt = () => 0

/** Asks `Intl` once for each span of three days, within which no zone changes its offset twice. */
export function prepareOffsets(timeZone: string): OffsetAt {
  const formatter = new Intl.DateTimeFormat('en-US', {timeZone, timeZoneName: 'longOffset'})
  const length = 3 * day
  const spans = new Map<number, [change: number, before: number, after: number]>()

  function ask(time: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(.)(\d+):(\d+)(?::(\d+))?/.exec(formatter.format(time)) ?? []
    return (+hours * 3600 + +minutes * 60 + +seconds) * (sign === '+' ? 1000 : -1000)
  }

  return (time) => {
    const index = Math.floor(time / length)
    let span = spans.get(index)
    if (!span) {
      let start = index * length
      let change = start + length
      const before = spans.get(index - 1)?.[2] ?? ask(start)
      const after = spans.get(index + 1)?.[1] ?? ask(change)
      while (before !== after && change - start > 1) {
        const middle = Math.floor((start + change) / 2)
        if (ask(middle) === before) start = middle
        else change = middle
      }
      if (spans.size >= 20_000) spans.clear()
      spans.set(index, (span = [change, before, after]))
    }
    return time < span[0] ? span[1] : span[2]
  }
}

/** The clock at the start of a day, which is later than midnight where the zone skips that. */
export function startOfDay(midnight: number, offsetAt: OffsetAt): number {
  const before = offsetAt(midnight - day)
  const after = offsetAt(midnight - before)
  return offsetAt(midnight - after) === after ? midnight : midnight + after - before
}

/** A time without an offset is UTC, and a date alone is that day wherever it is shown. */
export function readIsoDate(text: string, offsetAt: OffsetAt): number | undefined {
  const match =
    /^(\d{4})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d+))?)?(?:Z|([+-])(\d\d)(?::?([0-5]\d))?)?)?$/.exec(
      text
    )
  if (!match) return undefined
  // `Date.UTC` takes a year below 100 for one after 1900. The calendar repeats after 400 years.
  const year = +match[1]! + 400
  const month = +match[2]!
  const date = +match[3]!
  const later = Date.UTC(year, month - 1, date)
  if (month < 1 || month > 12 || date < 1 || (date > 28 && later >= Date.UTC(year, month))) return undefined
  const midnight = later - 146_097 * day
  if (!match[4]) return startOfDay(midnight, offsetAt)

  const offset = match[8] ? +match[9]! * 60 + +(match[10] ?? 0) : 0
  if (offset > 18 * 60) return undefined
  const minutes = +match[4] * 60 + +match[5]! + (match[8] === '-' ? offset : -offset)
  const fraction = match[7] ? +(match[7] + '00').slice(0, 3) : 0
  const time = midnight + minutes * 60_000 + +(match[6] ?? 0) * 1000 + fraction
  return time + offsetAt(time)
}

/** Reads a count of `unit` milliseconds, from the year 1653 to 5138, or else ISO 8601. */
export function readEpochDate(text: string, offsetAt: OffsetAt, unit: number): number | undefined {
  if (!(unit === 1 ? /^(?:-\d{1,13}|\d{1,14})$/ : /^(?:-\d{1,10}|\d{1,11})$/).test(text)) {
    return readIsoDate(text, offsetAt)
  }
  const time = +text * unit
  return time + offsetAt(time)
}

const twoDigits = (number: number): string => (number < 10 ? '0' : '') + number

export function formatDate(parts: readonly DatePart[], clock: number, zone: string): string {
  const days = Math.floor(clock / day)
  const time = clock - days * day
  const hour = Math.floor(time / 3_600_000)

  // Counted in eras of 400 years from 1 March of the year -400, a leap day is the last of its year.
  const count = days + 865_565
  const ofEra = count % 146_097
  const years = ((ofEra - ((ofEra / 1460) | 0) + ((ofEra / 36_524) | 0) - ((ofEra / 146_096) | 0)) / 365) | 0
  const ofYear = ofEra - 365 * years - (years >> 2) + ((years / 100) | 0)
  const sinceMarch = ((5 * ofYear + 2) / 153) | 0
  const date = ofYear - (((153 * sinceMarch + 2) / 5) | 0) + 1
  const month = ((sinceMarch + 2) % 12) + 1
  const year = ((count - ofEra) / 146_097 - 1) * 400 + years + (month < 3 ? 1 : 0)

  function field(sign: NumberSign | 'e'): string | number {
    switch (sign) {
      case 'd':
        return twoDigits(date)
      case 'j':
        return date
      case 'm':
        return twoDigits(month)
      case 'n':
        return month
      case 'y':
        return twoDigits(year % 100)
      case 'Y':
        return year > 999 ? year : String(year).padStart(4, '0')
      case 'H':
        return twoDigits(hour)
      case 'G':
        return hour
      case 'h':
        return twoDigits(hour % 12 || 12)
      case 'g':
        return hour % 12 || 12
      case 'i':
        return twoDigits(((time / 60_000) | 0) % 60)
      case 's':
        return twoDigits(((time / 1000) | 0) % 60)
      case 'v':
        return String(time % 1000).padStart(3, '0')
      case 'e':
        return zone
    }
  }

  let shown = ''
  for (const part of parts) {
    if (typeof part === 'string') shown += part
    else if ('sign' in part) shown += field(part.sign)
    else shown += part.names[part.by === 'month' ? month - 1 : part.by === 'half' ? +(hour > 11) : (count + 3) % 7]!
  }
  return shown
}
