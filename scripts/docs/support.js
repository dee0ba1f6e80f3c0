import {check, compile, MailcodeError, render} from '../../dist/src/index.js'
import {code, table} from './tables.js'

const targets = {velocity: 'Velocity', hubl: 'HubL', liquid: 'Liquid'}
const link = (flags) => `{showurl: ${flags}}https://example.org{showurl}`
const identity = (value) => value

// A feature, a template that uses it, and the options that some back end needs for it.
const features = [
  ['Values, with URL encoding or decoding', '{showvar: $A urlencode:}{showvar: $A urldecode:}'],
  ['IDN encoding of a literal', '{showencoded: "ü.example" idnencode:}'],
  ['IDN encoding of a value', '{showvar: $A idnencode:}'],
  ['Decryption', '{showvar: $A decrypt=""}', {decrypt: identity}],
  ['Number formats', '{shownumber: $N "1.000,00:######" absolute:}'],
  ['Prices', '{showprice: $N currency="EUR" region="de_DE"}'],
  ['Prices with `currency-name:`', '{showprice: $N currency-name:}'],
  ['Currency or region from a variable', '{showprice: $N currency=$A}'],
  ['Dates in UTC', '{showdate: $D}'],
  ['Dates in another zone', '{showdate: $D timezone="Europe/Paris"}'],
  ['Dates with `dateInputFormat`', '{showdate: $D}', {dateInputFormat: 'yyyy-MM-dd'}, true],
  ['The time of sending', '{showdate}', {now: '2026-01-01'}],
  ['Phone numbers', '{showphone: $P "DE"}'],
  ['Snippets', '{showsnippet: $note}', {snippets: {note: 'x'}}],
  ['Query parameters', link('no-tracking: "a=b"')],
  ['Link tracking', link('"id"'), {trackingUrl: 'https://t.example/{url}'}],
  ['Link shortening', link('no-tracking: shorten:'), {shorten: identity}],
  ['Sums, counts, values set in loops', '{for: $I in: $L}{setvar: $U.N = $N * 2}{end}{setvar: $C count=$L}'],
  ['Division and remainders', '{setvar: $X = $N / 2 % 3}'],
  ['Conditions, list tests, freeform expressions', '{if list-equals: $L.K "a" and: $N + 1 > 2 || !$A}{end}'],
  ['`regex:`', '{if list-contains: $L.K regex: "a+"}{end}'],
  ['`regex:` with lookaround or back-references', '{if list-contains: $L.K regex: "(?!a).*"}{end}'],
  ['Other freeform conditions', '{if: $A.length() > 1}{end}'],
  ['Loops, `break` and `break-at`', '{for: $I in: $L break-at=$N}{break}{end}'],
  ['`default=`', '{showvar: $A default="a"}{shownumber: $N default="b"}'],
  ['`raw:` and `linebreaks:`', '{showvar: $A raw:}{showvar: $A linebreaks:}'],
  ['Paths of any length', '{showvar: $O.B.C}'],
  ['Names of months and weekdays, with `locale=`', '{showdate: $D "l, j F" locale="de"}'],
  ['Dates as epoch numbers', '{showdate: $N}', {dateInputFormat: 'epoch-seconds'}, true],
  ['`trimLines`', '{if: $A}\na\n{end}\n', {trimLines: true}, true],
  ['Includes and layouts', '{layout: "a"}{include: "b" $B=$A}', {includes: {a: '{slot}', b: '{showvar: $B}'}}, true]
]

function verdict(backend, source, options) {
  let messages
  try {
    const data = {A: 'a', N: 1, D: '2026-01-01', P: '030 901820', L: [], O: {B: {C: 'c'}}}
    messages = (backend === 'render' ? render(source, data, options) : check(source, {...options, target: backend}))
      .messages
  } catch (error) {
    if (!(error instanceof MailcodeError)) throw error
    messages = error.messages
  }
  return messages.some(({fatal}) => fatal) ? 'refused' : messages.length > 0 ? 'warns' : 'yes'
}

/** What each back end says to a template that uses the feature. */
export function support() {
  const rows = features.map(([feature, source, options = {}, always]) => [
    feature,
    ...['render', ...Object.keys(targets)].map((backend) => {
      const [without, withOptions] = [
        verdict(backend, source, always ? options : {}),
        verdict(backend, source, options)
      ]
      return without === withOptions ? without : `with ${code(Object.keys(options)[0])}`
    })
  ])
  return table(['Feature', 'Renderer and JavaScript', ...Object.values(targets)], rows)
}

export function example() {
  const source = '{if contains: $PLAN "Pro"}Hi {showvar: $USER.NAME}{end}'
  const data = {PLAN: 'Pro 2', USER: {NAME: 'Zoë'}}
  const rows = [
    ['You write', source],
    ...Object.entries(targets).map(([target, name]) => [name, compile(source, {target})]),
    ['With data', JSON.stringify(data)],
    ['Rendered', render(source, data)]
  ]
  return `\`\`\`text\n${rows.map(([label, text]) => `${label.padEnd(11)}${text}`).join('\n')}\n\`\`\``
}
