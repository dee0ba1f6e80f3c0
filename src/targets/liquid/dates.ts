import {isDateSign, isoInputFormat, type DateSign} from '../../language/date-format.js'
import {isUtc} from '../../language/zones.js'
import type {ResolvedShowDate} from '../../lower/nodes.js'
import type {Liquid} from './generator.js'

const fields: Readonly<Record<Exclude<DateSign, 'e'>, string>> = {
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
  if (variable && inputFormat !== isoInputFormat)
    liquid.unsupported(node, 'read dates by a pattern', 'give them as ISO 8601')

  const pattern = [...node.format.value]
    .map((sign) => (sign === 'e' ? (zone ?? 'UTC') : isDateSign(sign) ? fields[sign as keyof typeof fields] : sign))
    .join('')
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
