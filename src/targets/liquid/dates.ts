import {epochLength, epochUnitOf, isBasicFormat, isoInputFormat} from '../../language/date-format.js'
import {datePartsOf} from '../../language/date-parts.js'
import type {DatePart, NumberSign} from '../../language/date-runtime.js'
import {isUtc} from '../../language/zones.js'
import type {ResolvedShowDate} from '../../lower/nodes.js'
import type {Liquid} from './generator.js'

const fields: Readonly<Record<NumberSign | 'a', string>> = {
  d: '%d',
  j: '%-d',
  m: '%m',
  n: '%-m',
  y: '%y',
  Y: '%Y',
  H: '%H',
  G: '%-H',
  h: '%I',
  g: '%-I',
  a: '%P',
  i: '%M',
  s: '%S',
  v: '%L'
}

/** An expression for a date. Liquid shows dates in the engine's own zone, which has to be UTC. */
export function writeDate(node: ResolvedShowDate, liquid: Liquid): string {
  const {variable, timezone, inputFormat} = node
  const zone = timezone.type === 'string' && isUtc(timezone.value) ? timezone.value : undefined
  if (!zone) {
    const instead = 'show the date in UTC, or put the finished text in the data'
    liquid.unsupported(timezone.position ? timezone : node, 'show a date in another time zone', instead)
  }
  const unit = variable && epochUnitOf(inputFormat)
  if (variable && !unit && inputFormat !== isoInputFormat)
    liquid.unsupported(node, 'read dates by a pattern', 'give them as ISO 8601')

  if (!unit && isBasicFormat(node.format.value)) return writeBasicDate(node, zone ?? 'UTC', liquid)

  const parts = datePartsOf(node.format.value, node.locale.value)
  const value = variable && liquid.read(variable)
  const date = value ? readDate(value, unit, liquid) : readNow(liquid)
  const markup = parts.map((part) => writePart(part, date, zone ?? 'UTC', liquid)).join('')
  return liquid.capture('shown', value ? `{% if ${date.time} %}${markup}{% else %}{{ ${value} }}{% endif %}` : markup)
}

/** The names that hold a date in UTC, which is `false` for a value that is no date, and its three digits of milliseconds. */
interface HeldDate {
  time: string
  milliseconds: string
}

function readNow(liquid: Liquid): HeldDate {
  // Read once, so that all parts show the same moment.
  const time = liquid.hold('time', '"now" | date: "%Y-%m-%dT%H:%M:%S.%L%z"')
  return {time, milliseconds: liquid.hold('milliseconds', `${time} | date: "%L"`)}
}

function readDate(value: string, unit: number | undefined, liquid: Liquid): HeldDate {
  const text = liquid.hold('text', `${value} | append: ""`)
  const time = liquid.hold('time', value)
  liquid.before(`{% if ${text} == ${value} %}${liquid.assign(time, `${text} | strip`)}{% endif %}`)
  const milliseconds = liquid.hold('milliseconds', `${time} | date: "%L"`)

  // The filter gives back what it cannot read, but it also reads numbers, words and 30 February.
  const offset = liquid.hold('offset', `${time} | date: "%z"`)
  const number = liquid.hold('number', `${value} | plus: 0`)
  const day = liquid.hold('day', `${text} | strip | slice: 0, 10`)
  const written = liquid.hold('written', `${day} | append: "!"`)
  const read = liquid.hold('read', `${day} | date: "%Y-%m-%d!"`)
  const noDate = `${offset} == ${time} or ${number} == ${value} or ${text} == "true" or ${text} == "false" or ${text} == ${value} and ${read} != ${written}`
  // Ruby keeps the offset that the data has, and gets to UTC through the count of seconds.
  liquid.before(
    `{% if ${noDate} %}${liquid.assign(time, 'false')}` +
      `{% elsif ${offset} != "+0000" %}${liquid.assign(time, `${time} | date: "%s" | plus: 0`)}{% endif %}`
  )
  if (unit) readEpoch(text, unit, {time, milliseconds}, liquid)
  return {time, milliseconds}
}

function readEpoch(text: string, unit: number, {time, milliseconds}: HeldDate, liquid: Liquid): void {
  const count = liquid.hold('count', `${text} | strip`)
  const first = liquid.hold('first', `${count} | slice: 0`)
  const rest = liquid.hold('rest', count + [...'0123456789'].map((digit) => ` | remove: "${digit}"`).join(''))
  const isDigits = `${rest} == "" or ${rest} == "-" and ${first} == "-"`
  const steps = [
    liquid.assign(time, `${count} | times: ${unit}`),
    // The engines differ on the remainder of a negative number.
    liquid.assign(milliseconds, `${time} | modulo: 1000 | plus: 1000 | modulo: 1000`),
    liquid.assign(time, `${time} | minus: ${milliseconds} | divided_by: 1000`),
    liquid.assign(milliseconds, `${milliseconds} | prepend: "00" | slice: -3, 3`)
  ]
  liquid.before(
    `{% if ${count}.size <= ${epochLength(unit)} and ${count} != ${rest} and ${isDigits} %}${steps.join('')}{% endif %}`
  )
}

function writePart(part: DatePart, {time, milliseconds}: HeldDate, zone: string, liquid: Liquid): string {
  if (typeof part === 'string') return liquid.escapeText(part)
  if ('sign' in part) {
    if (part.sign === 'e') return zone
    return part.sign === 'v' ? `{{ ${milliseconds} }}` : `{{ ${time} | date: "${fields[part.sign]}" }}`
  }
  const picks = {month: '"%-m" | minus: 1', weekday: '"%w" | plus: 0', half: '"%-H" | divided_by: 12 | floor'}
  const names = liquid.hold('names', `${liquid.quote(part.names.join('|'))} | split: "|"`)
  const index = liquid.temporary('index')
  return `${liquid.assign(index, `${time} | date: ${picks[part.by]}`)}{{ ${names}[${index}] }}`
}

/** A format without names or text needs only the filter. */
function writeBasicDate({variable, format}: ResolvedShowDate, zone: string, liquid: Liquid): string {
  const basicFields: Readonly<Record<string, string>> = {...fields, e: zone}
  const pattern = [...format.value].map((sign) => basicFields[sign] ?? sign).join('')
  if (!variable) return `"now" | date: "${pattern}"`

  // Ruby keeps the offset that the data has; through the count of seconds it gets to UTC, but loses the fraction.
  const value = liquid.read(variable)
  const date = liquid.hold('date', value)
  const offset = liquid.hold('offset', `${value} | date: "%z"`)
  liquid.before(
    `{% if ${offset} != "+0000" and ${offset} != ${value} %}${liquid.assign(date, `${value} | date: "%s" | plus: 0`)}{% endif %}`
  )
  if (!pattern.includes('%L')) return `${date} | date: "${pattern}"`
  const milliseconds = liquid.hold('milliseconds', `${value} | date: "%L" | append: ""`)
  return `${date} | date: "${pattern.replaceAll('%L', '@')}" | replace: "@", ${milliseconds}`
}
