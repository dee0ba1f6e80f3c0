// Random valid templates, and data that the renderer takes without doubt, with awkward strings and text throughout.
import fc from 'fast-check'

const pick = fc.constantFrom
const joined = (item, constraints) => fc.array(item, constraints).map((parts) => parts.join(''))
/** A template literal whose holes are arbitraries. */
const mix = (strings, ...holes) => fc.tuple(...holes).map((values) => String.raw({raw: strings}, ...values))
const maybe = (...choices) => pick('', ...choices)

const signs = [
  ...'$#\\!*[]()%"\'&<>@|~+.,:;-= \n',
  '\r\n',
  '  ',
  '##',
  '#*',
  '*#',
  '#[[',
  ']]#',
  '$!',
  '\\\\',
  '\\u',
  '\\n'
]
const words = ['a', 'Ab', 'if', 'end', 'else', 'set', 'S', 'é', 'ÉTÉ', 'ß', '😀', '5', 'fff', 'true', 'null', 'raw']
const braces = ['{', '}', '{{', '}}', '{%', '%}', '{#', '#}', '${', '{% endraw %}', '{{ S }}']

const awkward = joined(pick(...signs, ...words, ...braces), {maxLength: 4})
const common = pick(
  'Pro',
  'pro',
  'a',
  '',
  '5',
  '05',
  '0.0005',
  'true',
  'FALSE',
  'été',
  'say "hi"',
  "it's",
  'C:\\new\\',
  '$S #if',
  '😀a',
  'a\r\nb\r<c>\n'
)
const string = fc.oneof(common, common, awkward)

const escapeBraces = (value) => value.replace(/[{}]/g, '\\$&')
const literal = string.map((value) => `"${escapeBraces(value).replaceAll('"', '\\"').replace(/\\$/, '&#92;')}"`)
// A last backslash would escape the command after it.
const text = joined(pick(...signs, ...words, ...braces), {minLength: 1, maxLength: 6}).map((value) =>
  escapeBraces(value).replace(/\\$/, '\\.')
)

const cents = (most) => fc.integer({min: -most / 10, max: most}).map((count) => count / 100)
// Neighbours among these have sums that binary fractions miss, and the last have exponents in Java, Ruby or JavaScript.
const prices = pick(64.99, 14.99, 50, 0.1, 0.2, 0.3, -4.9, 600000.1, 600000, 738378726.14, 0.0005, 0.00005, -0.0000005)
const number = fc.oneof(
  pick(0, 1, 2, 5, -3, 8, 2.5, 1.005, -0.004, 19.99, 999.995, 1234567.891, -1234.5),
  prices,
  prices,
  cents(100_000),
  cents(99_999_999_990)
)
const numeric = fc.oneof(
  {weight: 3, arbitrary: number},
  pick('5', '19,99', '-2.50', '0', '-0.00', '007', '1000', '1.234,50', '1,234.50', '-1,234,567.50')
)
const date = pick(
  '2026-03-05T14:07:09.123Z',
  '2026-07-01T23:30:00.900-05:00',
  '1969-12-31T00:30:00+01:00',
  '2026-03-05 00:07:09',
  '2026-12-24',
  '2026-03-05T12:07Z',
  '2026-03-05T12:07:09.5+0100'
)
const optional = (value) => fc.oneof({weight: 6, arbitrary: value}, pick(undefined, null))
const scalar = optional(fc.oneof({weight: 4, arbitrary: string}, number, fc.boolean()))
// A step of a path may be anything, and `size` and `first` are also properties of Liquid's own.
const step = (record) => optional(fc.oneof({weight: 6, arbitrary: record}, pick('text', 5, [], [{K: 'a'}])))
const leaf = fc.record({K: scalar, Q: optional(numeric), size: optional(numeric)})
const record = fc.record({K: scalar, Q: optional(numeric), R: step(leaf)})
const branch = fc.record({
  K: scalar,
  Q: optional(numeric),
  D: optional(date),
  Z: optional(pick('Europe/Paris')),
  L: optional(fc.array(record, {maxLength: 2})),
  first: step(leaf)
})

/** As JSON has it, without the keys that are missing. */
export const data = fc
  .record({
    S: scalar,
    T: scalar,
    N: optional(numeric),
    M: optional(numeric),
    D: optional(date),
    P: optional(pick('030 901820', '+1 (202) 555-0143')),
    Z: optional(pick('Europe/Paris', 'Asia/Tokyo')),
    U: optional(fc.record({K: scalar, Q: optional(numeric), L: optional(fc.array(record, {maxLength: 2}))})),
    V: step(fc.record({W: step(branch)})),
    L: optional(fc.array(record, {maxLength: 3}))
  })
  .map((values) => JSON.parse(JSON.stringify(values)))

export const services = {
  now: '2026-12-31T23:59:58.007Z',
  snippets: {note: 'a\r\n<b>$x #if {{ y }}', shop: {legal: 'Ltd. & Co'}},
  tracking: 'https://t.example/?id={id}&to={url}'
}

/** The options that give the renderer and the targets what `services` gives Velocity. */
export const serviceOptions = {now: services.now, snippets: services.snippets, trackingUrl: services.tracking}

/** Text that is dense with signs, between short commands. */
export const texts = joined(
  fc.oneof(
    {weight: 5, arbitrary: pick(...signs, '$', '#', '\\.', ' ', '\n')},
    {weight: 2, arbitrary: pick(...words, ...braces.map(escapeBraces))},
    pick('{showvar: $N}', '{setvar: $X = 1}', '{comment: x}', '\0')
  ),
  {maxLength: 9}
).chain((value) => {
  const safe = value.replace(/\\(?=[\0]|\{(?:showvar|setvar|comment)|$)/g, '\\.')
  const tags = pick(
    ['{if: 1 == 1}', '{end}'],
    ['{if: 1 == 2}', '{else}', '{end}'],
    ['{for: $I in: $L}', '{break}', '{end}']
  )
  return tags.map(
    (list) =>
      safe.split('\0').reduce((all, part, index) => all + (index ? (list[index - 1] ?? '.') : '') + part, '') +
      list.slice(safe.split('\0').length - 1).join('')
  )
})

const amount = fc.oneof(cents(10_000), cents(100_000_000), cents(99_999_999_990))
const inCents = (value) => Math.round(value * 100)

/** What a shop does with money, as `[source, data]`. Each comparison is on its edge, where noise would decide it. */
export const bills = fc
  .tuple(
    fc.array(fc.record({PRICE: amount, COUNT: fc.nat(12)}), {minLength: 1, maxLength: 4}),
    amount,
    pick(0.19, 0.077, 1.5, 0.0005, 0),
    pick('==', '!=', '<', '>', '<=', '>='),
    pick('', '\n', '\n  ', ' ')
  )
  .map(([ITEMS, COUPON, RATE, comparator, space]) => {
    const TOTAL = ITEMS[0].PRICE
    const rest = (inCents(TOTAL) - inCents(COUPON)) / 100
    const parts = [
      `{if: $TOTAL - $COUPON ${comparator} ${rest}}y{else}n{end}`,
      `{if: $RATE > 2}-{elseif: $COUPON + $REST ${comparator} $TOTAL}y{else}n{end}`,
      '{if: $TOTAL - $COUPON - $REST}drift{end}',
      '{setvar: $SUM = 0}{for: $I in: $ITEMS}',
      '{setvar: $SUM = $SUM + $I.PRICE * $I.COUNT}',
      '{end}{showvar: $SUM};',
      '{setvar: $TAX = ($TOTAL - $COUPON) * $RATE}{showvar: $TAX};{showprice: $TAX};',
      '{setvar: $LINE = "Tax: " + $TAX}{showvar: $LINE}'
    ]
    return [parts.join(space), {ITEMS, TOTAL, COUPON, RATE, REST: rest}]
  })

/** Options that change a mail, each with a function that makes the data fit them. */
export const settings = fc
  .record({
    escape: pick('none', 'html'),
    trimLines: pick(false, false, true),
    locale: pick(undefined, undefined, 'fr', 'ru'),
    dateInputFormat: pick(undefined, undefined, undefined, 'epoch-milliseconds', 'epoch-seconds')
  })
  .map((options) => [options, (values) => withEpochs(values, options.dateInputFormat)])

function withEpochs(values, format) {
  if (!format) return values
  const unit = format === 'epoch-seconds' ? 1000 : 1
  const epochOf = (text) => Math.floor(Date.parse(text.replace(/ (.*)/, 'T$1Z')) / unit)
  return JSON.parse(JSON.stringify(values), (key, value) => (key === 'D' && value ? epochOf(value) : value))
}

// The parameters have the names of data and of a loop's item, which they must hide.
const parameters = fc
  .tuple(
    fc.oneof(pick('', ' $S=$T', ' $S=$I.K', ' $S=$V.W.K'), mix` $S=${literal}`),
    maybe(' $N=2.5', ' $N=$I.Q'),
    maybe('', ' $U=$V.W', ' $U=$I', ' $I=$V.W.first')
  )
  .map((list) => list.join(''))

/** A template with the files that it includes and its layout, as `[source, includes]`. */
export function projects(rich) {
  const include = (name) => mix`{include: "${pick(name)}"${parameters}}`
  const layout = (name) => fc.oneof(pick(''), mix`{layout: "${pick(name)}"${parameters}}${maybe('\n')}`)
  const small = templates(rich, {depth: 0})
  return fc.tuple(
    mix`${layout('page')}${templates(rich, {depth: 1, extra: [include('part'), include('part')]})}`,
    fc.record({
      part: templates(rich, {depth: 1, extra: [include('leaf')]}),
      leaf: small,
      page: mix`${layout('base')}${small}{slot}${small}`,
      base: fc.oneof(mix`${small}{slot}`, mix`{for: $I in: $L}{slot}${small}{end}`)
    })
  )
}

/**
 * `rich` adds what not every target can do, and the time of sending, which no test can set for Liquid. Blocks nest
 * `depth` deep, and `extra` has more commands to choose from.
 */
export function templates(rich, {depth = 2, extra = []} = {}) {
  const textVariable = pick('$S', '$T', '$U.K', '$I.K', '$X', '$V.W.K', '$V.W.first.K', '$I.R.K')
  const numberVariable = pick('$N', '$M', '$U.Q', '$I.Q', '$Y', '$V.W.Q', '$I.R.size')
  const numberLiteral = pick('0', '1', '2', '5', '-3', '2.5', '19.99', '14.99', '50', '0.2', '1.19', '600000')
  const operand = fc.oneof(numberVariable, numberLiteral)
  const sign = pick('+', '-', '*')
  const sum = fc.oneof(
    operand,
    mix`${operand} ${sign} ${operand}`,
    mix`${operand} ${sign} ${operand} ${sign} ${operand}`,
    mix`(${operand} ${sign} ${operand}) ${pick('*', '/')} ${pick('2', '-4', '$Y')}`
  )
  const comparator = pick('==', '!=', '<', '>', '<=', '>=')
  const equality = pick('==', '!=')
  const insensitive = maybe(' insensitive:')
  const terms = fc.array(literal, {minLength: 1, maxLength: 2}).map((list) => list.join(' '))
  const listTest = pick('contains', 'not-contains', 'equals', 'begins-with', 'ends-with')

  const simple = fc.oneof(
    mix`${sum} ${comparator} ${numberLiteral}`,
    mix`${textVariable} ${equality} ${literal}`,
    textVariable,
    mix`!${textVariable}`
  )
  const logic = pick('&&', '||')
  const condition = fc.oneof(
    mix` ${pick('empty', 'not-empty')}: ${textVariable}`,
    mix` variable: ${textVariable} ${equality} ${fc.oneof(literal, textVariable)}${insensitive}`,
    mix` variable: ${textVariable} ${comparator} ${pick('"a"', '"Pro"')}`,
    mix` variable: ${numberVariable} ${comparator} ${numberLiteral}`,
    mix` variable: ${numberVariable} ${pick('<', '>=')} ${numberVariable}`,
    mix` ${pick('contains', 'not-contains')}: ${textVariable} ${terms}${insensitive}`,
    mix` ${pick('begins-with', 'ends-with')}: ${textVariable} ${literal}${insensitive}`,
    mix` list-${listTest}: ${pick('$L.K', '$L.K', '$V.W.L.K')} ${terms}${insensitive}`,
    mix` ${pick('bigger-than', 'smaller-than', 'equals-number')}: ${numberVariable} ${pick('"19,99"', '5', '0', '"-3"')}`,
    mix`: ${simple}`,
    mix`: ${simple} ${logic} ${maybe('!')}(${simple} ${logic} ${simple}) ${logic} ${simple}`,
    ...(rich
      ? [mix` list-contains: $L.K regex: ${pick('"[0-9]{1,3}"', '"\\\\Apro\\\\Z"', '".*é.*|"')}${insensitive}`]
      : [])
  )
  const conditions = fc.oneof(condition, mix`${condition} ${pick('and', 'or')}${condition}`)

  const encode = maybe('', ' urlencode:')
  const zone = rich ? maybe(' timezone="US/Eastern"', ' timezone=$Z', ' timezone=$V.W.Z') : pick('')
  const fallback = fc.oneof(pick(''), pick(''), mix` default=${literal}`)
  const dateFormat = pick('"Y/m/d"', '"j.n.y G:i:s"', '"h g a"', '"dd s.v e"')
  const namedFormat = pick('"l, F j, Y"', '"D, d M y g A"', '"F Y"', '"j. F \\u\\m H:i"', '"\\Y\\d M"')
  const locale = maybe('', ' locale="de"', ' locale="pl"', ' locale="ja"', ' locale="ca"')
  const dateVariable = pick('$D', '$V.W.D')
  const show = fc.oneof(
    mix`{showvar: ${textVariable}${maybe(' linebreaks:', ' raw:')}${fallback}}`,
    mix`{showdate: ${dateVariable} ${namedFormat}${locale}${zone}${encode}${fallback}}`,
    mix`{showvar: ${fc.oneof(textVariable, numberVariable)}${encode}${fallback}}`,
    mix`{showvar: ${pick('$X', '$Y', '$U.K')}}`,
    mix`{showencoded: ${literal} urlencode:}`,
    mix`{shownumber: ${numberVariable} ${pick('""', '"1,000.00"', '"1 000,0"', '"1.000"', '"1000:###"', '"1000.0:#####"')}${maybe(' absolute:')}${encode}${fallback}}`,
    mix`{showprice: ${numberVariable}${maybe(' currency="EUR" region="de_DE"', ' currency="JPY"', ' region="FR"')}${maybe(' absolute:')}${fallback}}`,
    mix`{showdate: ${rich ? pick('$D ', '$V.W.D ', '') : pick('$D ', '$V.W.D ')}${dateFormat}${zone}${encode}}`,
    mix`{showsnippet: ${pick('$note', '$note nohtml:', '$legal namespace="shop"')}${encode}}`,
    ...(rich === 'all'
      ? [fc.oneof(mix`{showphone: $P "DE"${fallback}}`, pick('{showencoded: "München.de" idnencode:}'))]
      : [])
  )
  const set = fc.oneof(
    mix`{setvar: ${pick('$X', '$U.K', '$I.K', '$S', '$V.W.first.K', '$I.R.K')} = ${fc.oneof(literal, textVariable, mix`${literal} + ${textVariable}`)}}`,
    mix`{setvar: ${pick('$Y', '$U.Q', '$V.W.Q')} = ${sum}}`,
    mix`{setvar: $Y count=${pick('$L', '$L.K', '$U.L', '$V.W.L', '$V.W.L.K')}}`
  )
  const address = pick(
    'https://example.org/',
    '\n  https://example.org/?a=1&amp;b=',
    'mailto:a@example.org',
    '',
    'https://example.org/#top'
  )
  const link = mix`{showurl: ${pick('""', '"a b"', 'no-tracking:')}${maybe(' "q=a&b"')}}${address}${fc.oneof(pick(''), show)}{showurl}`

  function body(depth, inLoop) {
    const leaves = [
      text,
      text,
      pick(' ', '\n', '\n  ', '\t', ' \r\n\t', '\n\n'),
      show,
      show,
      set,
      link,
      ...extra,
      pick('{comment: x *# }')
    ]
    if (inLoop) leaves.push(mix`{if${condition}}{break}${maybe('(', 'x')}{end}`)
    if (depth === 0) return joined(fc.oneof(...leaves), {maxLength: 3})
    const inner = body(depth - 1, inLoop)
    const choice = mix`{if${conditions}}${inner}${fc.oneof(pick(''), mix`{elseif${conditions}}${inner}`)}${fc.oneof(pick(''), mix`{else}${inner}`)}{end}`
    const loop = mix`{for: $I in: ${pick('$L', '$L', '$U.L', '$V.W.L')}${maybe('', ' break-at=1', ' break-at=$M', ' break-at=$V.W.Q')}}${body(depth - 1, true)}{end}`
    return joined(fc.oneof(...leaves, choice, choice, choice, loop, loop), {minLength: 1, maxLength: 4})
  }

  return body(depth, false)
}
