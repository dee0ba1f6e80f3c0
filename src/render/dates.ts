import {DateTime, FixedOffsetZone, IANAZone, type Zone} from 'luxon'
import {isDateSign, isoDate, isoInputFormat, namesWholeDate, type DateSign} from '../language/date-format.js'
import {canonicalZone, isUtc, zoneProblem} from '../language/zones.js'
import type {ResolvedShowDate} from '../lower/nodes.js'
import {prepareSetting} from './amounts.js'
import type {Preparation, Read} from './context.js'
import {prepareText} from './values.js'

const pad = (number: number, length = 2): string => String(number).padStart(length, '0')

const fields: Readonly<Record<DateSign, (date: DateTime, zone: string) => string | number>> = {
  d: ({day}) => pad(day),
  j: ({day}) => day,
  m: ({month}) => pad(month),
  n: ({month}) => month,
  y: ({year}) => pad(year % 100),
  Y: ({year}) => pad(year, 4),
  H: ({hour}) => pad(hour),
  G: ({hour}) => hour,
  h: ({hour}) => pad(hour % 12 || 12),
  g: ({hour}) => hour % 12 || 12,
  a: ({hour}) => (hour < 12 ? 'am' : 'pm'),
  i: ({minute}) => pad(minute),
  s: ({second}) => pad(second),
  v: ({millisecond}) => pad(millisecond, 3),
  e: (_, zone) => zone
}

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

type ReadDate = (text: string, zone: Zone) => DateTime | undefined

/** A time without an offset is UTC, and a date alone is that day wherever it is shown. */
const readIso: ReadDate = (text, zone) => {
  // Java knows no hour 24.
  const match = /[T ]24:/.test(text) ? undefined : isoDate.exec(text)
  return match ? DateTime.fromISO(text.replace(' ', 'T'), {...english, zone: match[1] ? 'utc' : zone}) : undefined
}

function readerFor(javaFormat: string): ReadDate {
  if (javaFormat === isoInputFormat) return readIso
  const format = javaFormat.replace(/'[^']*'|([a-z])\1*/gi, (field) => luxonFields[field] ?? field)
  const letters = format.replace(/'[^']*'/g, '')
  const utcOffset = letters.includes('ZZZ') ? '+0000' : '+00:00'
  return (text, zone) =>
    DateTime.fromFormat(letters.includes('Z') ? text.replace(/Z$/, utcOffset) : text, format, {
      ...english,
      zone: /[Hh]/.test(letters) ? 'utc' : zone
    })
}

export function prepareDate(node: ResolvedShowDate, preparation: Preparation): Read<string> {
  const {variable, timezone} = node
  const signs = [...node.format.value].map((sign) => (isDateSign(sign) ? fields[sign] : () => sign))
  const readZone = prepareSetting(timezone, preparation)
  const readText = variable ? prepareText(variable, preparation, true) : prepareNow(node, preparation)
  const readDate = variable ? readerFor(node.inputFormat) : readIso
  const zones = new Map<string, Zone | undefined>()
  if (variable && !namesWholeDate(node.inputFormat)) {
    preparation.report('invalid-option', node.position, {
      option: 'dateInputFormat',
      why: 'expected `yyyy`, `MM` and `dd` in the pattern'
    })
  }

  function zoneOf(name: string): Zone | undefined {
    if (isUtc(name)) return FixedOffsetZone.utcInstance
    if (zones.size >= 1000) zones.clear()
    if (!zones.has(name)) zones.set(name, zoneProblem(name) ? undefined : IANAZone.create(canonicalZone(name)!))
    return zones.get(name)
  }

  return (run) => {
    const text = readText(run)
    if (!text) return ''
    const name = readZone(run) || 'UTC'
    const zone = zoneOf(name)
    if (!zone) {
      if (timezone.type === 'variable') preparation.unfit(run, timezone, name, 'a time zone such as `Europe/Paris`')
      return variable ? text : ''
    }

    const date = readDate(text.trim(), zone)?.setZone(zone)
    if (date?.isValid) return signs.reduce<string>((shown, sign) => shown + sign(date, name), '')
    const [, first, second] = /^\s*(\d\d?)[/.-](\d\d?)[/.-]\d\d/.exec(text) ?? []
    if (
      node.inputFormat === isoInputFormat &&
      Number(first) <= 12 &&
      Number(second) <= 12 &&
      Number(first) !== Number(second)
    ) {
      preparation.ambiguous(
        run,
        variable!,
        text,
        'day or month could come first; write it as `2026-03-05`, or set `dateInputFormat`'
      )
    } else {
      preparation.unfit(
        run,
        variable!,
        text,
        node.inputFormat === isoInputFormat ? 'a date in ISO 8601' : `a date like \`${node.inputFormat}\``
      )
    }
    return text
  }
}

function prepareNow(node: ResolvedShowDate, {options: {now}, report}: Preparation): Read<string | undefined> {
  const text = now instanceof Date ? now.toISOString() : now
  if (text === undefined) report('missing-option', node.position, {what: 'the time of sending', option: 'now'})
  else if (!readIso(text, FixedOffsetZone.utcInstance)?.isValid) {
    report('invalid-option', undefined, {option: 'now', why: 'expected a date in ISO 8601'})
  }
  return () => text
}
