// Reading dates by a pattern of the author's, which is the only part of dates that needs luxon.
import {DateTime} from 'luxon'
import {startOfDay, type ReadDate} from './date-runtime.js'

/** Java's pattern letters that luxon spells in another way. */
const luxonFields: Readonly<Record<string, string>> = {
  XXX: 'ZZ',
  xxx: 'ZZ',
  XX: 'ZZZ',
  xx: 'ZZZ',
  X: 'Z',
  x: 'Z',
  Z: 'ZZZ',
  VV: 'z',
  uuuu: 'yyyy',
  E: 'EEE'
}

/** Stated in full, so that neither the machine nor luxon's global settings have a say. */
const english = {locale: 'en-US', numberingSystem: 'latn', outputCalendar: 'gregory'} as const

/** A time without an offset is UTC, and a date alone is that day wherever it is shown. */
export function patternReader(javaPattern: string): ReadDate {
  const format = javaPattern.replace(/'[^']*'|([a-z])\1*/gi, (field) => luxonFields[field] ?? field)
  const letters = format.replace(/'[^']*'/g, '')
  const utcOffset = letters.includes('ZZZ') ? '+0000' : '+00:00'
  const isDayAlone = !/[HhZz]/.test(letters)
  return (text, offsetAt) => {
    const spelt = letters.includes('Z') ? text.replace(/Z$/, utcOffset) : text
    const date = DateTime.fromFormat(spelt, format, {...english, zone: 'utc'})
    if (!date.isValid) return undefined
    const time = date.toMillis()
    return isDayAlone ? startOfDay(time, offsetAt) : time + offsetAt(time)
  }
}
