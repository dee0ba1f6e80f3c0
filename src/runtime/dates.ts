import {
  formatDate,
  prepareOffsets,
  readEpochDate,
  readIsoDate,
  utcOffsetAt,
  type DatePart,
  type ReadDate
} from '../language/date-runtime.js'
import {isUtc, isZone} from '../language/zones.js'
import {remembering} from './remembering.js'

/** Reads dates that count `unit` milliseconds since 1970. */
export function epochReader(unit: number): ReadDate {
  return (text, offsetAt) => readEpochDate(text, offsetAt, unit)
}

/** Gives the function that shows a date in a zone. It gives nothing where the text is no date, or the zone is none. */
export function dateWriter(
  parts: readonly DatePart[],
  read: ReadDate = readIsoDate
): (text: string, zone: string) => string | undefined {
  const offsetsIn = remembering((name) => (isUtc(name) ? utcOffsetAt : isZone(name) && prepareOffsets(name)))
  return (text, zone) => {
    const name = zone || 'UTC'
    const offsetAt = offsetsIn(name)
    const clock = offsetAt ? read(text.trim(), offsetAt) : undefined
    return clock === undefined ? undefined : formatDate(parts, clock, name)
  }
}
