// The Java runtime on the real Velocity engines. A case is [template, data, expected, services]; a RegExp is an error.
import punycode from 'punycode/punycode.js'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {runJobs, whyUnavailable} from '../../scripts/engines/engines.js'

const ask = (condition) => `#if(${condition})y#{else}n#{end}`
const askAll = (...conditions) => conditions.map(ask).join('')

/** One case for each [value, expected] pair, with the value as $V. */
const table = (template, rows) => rows.map(([V, expected]) => [template, {V}, expected])

const date = (pattern, zone, input = "yyyy-MM-dd'T'HH:mm:ss.SSSXXX") =>
  `\${time.input("${input}", $V).output("${pattern}").zone(${zone})}`
const price = (unit, region, decimal = '.', group = ',') =>
  `\${money.amount($V, "${decimal}").group("${group}").unit(${unit}, ${region}).separator(" ")}`
const link = (url, steps) => `#{define}($u)${url}#{end}\${tracking.url(\${u})${steps}}`

const track = '.lt(${tracking_host}, ${envelope.hash}, "a b")'
const links = {tracking: 'https://t.example/?id={id}&to={url}', shorten: 'https://s.example/?u={url}'}
const snippets = {snippets: {legal: 'a\r\nb\rc\n$A', shop: {hello: 'Hi'}}}
const rows = {L: [{N: 'Cloud Server', Q: 2}, {N: 123, Q: 5}, {N: null}, 'text', null]}
const domains = ['münchen.de', '例え.テスト', 'пример.рф', '😀-a😀.ws', 'ελλάδα.gr', 'a.ü.b', 'مثال.إختبار']

const topics = {
  'the self-test': [
    ['passed', {}, 'passed', {selfTest: 'default'}],
    ['', {}, /would give wrong mail here[^]*\n- sums: /, {selfTest: 'wrapped'}],
    ['', {}, /would give wrong mail here[^]*\n- a missing value: /, {selfTest: 'strict'}]
  ],
  'missing values': [
    ['[${A}${A.B}${N}${R.N}${R.X}]', {N: null, R: {N: null}}, '[]'],
    [
      '[${esc.url($A)}${esc.unurl($A)}${esc.html($A)}${text.idn($A)}${text.unidn($A)}${phone.e164($A, "DE")}]',
      {},
      '[]'
    ],
    [
      `[${date('yyyy', '"UTC"')}${price('"EUR"', '"DE"')}\${numeric.format(\${numeric.abs($V)}, 2, '.', '')}]`,
      {},
      '[]'
    ],
    [`[\${StringUtils.leftPad($numeric.format($V, 0, '', ''), 3, "0")}]`, {}, '[]'],
    [askAll('$A', '$A == ""', '$A.matches(".*")', '$A > 0', '$A < 1', '$A.B', '$A != "x"'), {}, 'nnnnnny'],
    [askAll('$A == $M', '$M == $A', '$N == $M', '$A != $M'), {A: 'x', N: 0}, 'nnny'],
    ['#set($A = $M)#set($R.K = $M)[${A}${R.K}${R.J}]' + ask('$A'), {A: 'x', R: {K: 1, J: 2}}, '[2]n'],
    ['#set($A = $M + 1)#set($B = $B / 0)#set($C = $C + 1)[${A}${B}${C}]', {A: 1, B: 1, C: 'x'}, '[]']
  ],
  'records and lists': [
    ['[${R}${L}${esc.html($R)}${esc.url($L)}]', {R: {A: 1}, L: [1]}, '[]'],
    ...[{}, [], 'x', 5, true].map((V) => ['[${V.size}${V.class}${V.Class}${V.empty}${V.length}${V.bytes}]', {V}, '[]']),
    ['${V.size}${V.class}${V.empty}${V.length}', {V: {size: 1, class: 2, empty: 3, length: 4}}, '1234'],
    ['#set($A = $B)#set($A.K = "new")${A.K}/${B.K}', {B: {K: 'old'}}, 'new/old'],
    ['#set($A.R = $B)#set($B.K = "new")#set($C = $A.R)${C.K}', {B: {K: 'old'}}, 'old'],
    ['#foreach($I in $L.list())#set($I.K = 0)${I.K}#end#foreach($I in $L.list())${I.K}#end', {L: [{K: 1}]}, '01'],
    [`${ask('$U')}#set($U.NAME = "x")${ask('$U')}\${U.NAME}`, {}, 'nyx'],
    ['#foreach($I in $L.list())#foreach($J in $L.list())#set($U.N = $J)#end#end${U.N}', {L: [1, 2]}, '2'],
    ['#set($U.NAME = "x")${U.NAME}', {U: 'text'}, 'x'],
    ['#foreach($I in $R.L.list())[${I}]#end${I}', {R: {L: ['a', null, 2]}, I: 'outer'}, '[a][][2]outer'],
    ['#foreach($I in $L.list())#set($I = "x")${I}#end', {L: [null]}, 'x'],
    ['#foreach($I in $L.list())#foreach($J in $I.list())${J}#end;#end', {L: [[1, 2], [3]]}, '12;3;'],
    ...[undefined, 'abc', 5, {K: 1}, []].map((V) => ['a#foreach($I in $V.list())x#{end}b', {V}, 'ab'])
  ],
  'the text of values': [
    ...table('${V}', [
      [0.000001, '0.000001'],
      [1.5e-7, '0.00000015'],
      [1e20, '100000000000000000000'],
      [1e21, '1000000000000000000000'],
      [2e23, '200000000000000000000000'],
      [0.1 + 0.2, '0.30000000000000004'],
      [-12345678.5, '-12345678.5'],
      [false, 'false'],
      ['01234', '01234'],
      [' 19,90 ', ' 19,90 '],
      ['$A #if "\\ 😀', '$A #if "\\ 😀']
    ]),
    ['#set($A = 0.1 + 0.2)#set($B = 2.5 * 2)#set($C = $V / 3)${A} ${B} ${C}', {V: 2}, '0.3 5 0.6666666667'],
    ['#set($A = $V)${A}', {V: 0.123456789012}, '0.123456789012'],
    [askAll('$V.matches("1.5")', '$V.toLowerCase() == "1.5"', '$V.compareTo("2") < 0'), {V: 1.5}, 'yyy'],
    [
      '${V.toUpperCase()} ${V.substring(1, $N)} ${V.length()} ${V.replace("i", $N)}',
      {V: 'title', N: 3},
      'TITLE it 5 t3tle'
    ],
    ...table(askAll('$V', '!$V', '$V == true', '$V == false', '$V.toLowerCase() == "true"', '$V && true'), [
      [true, 'ynynyy'],
      [false, 'nynynn']
    ]),
    ...['', 0, []].map((V) => [ask('$V'), {V}, 'n']),
    ...['0', 'false', -1, [0], {}].map((V) => [ask('$V'), {V}, 'y'])
  ],
  'numbers in conditions and arithmetic': [
    ...[19.99, '19.99', '19,990', ' +19.99\u00a0'].map((V) => [
      askAll('$V == 19.99', '19.99 == $V', '$V > 8', '$V >= 19.99', '$V < 19.99', '$numeric.toNumber($V) == 19.99'),
      {V},
      'yyyyny'
    ]),
    ...['01234', '19,90', '19.99', ' 5 ', '0.1'].map((V) => [askAll(`$V == "${V}"`, `$V != "${V}"`), {V}, 'yn']),
    ...['1e3', '.5', '5.', '12,34.5', '1.234.567', 'x', true].map((V) => [
      askAll('$V > 0', '$numeric.toNumber($V) > 0'),
      {V},
      'nn'
    ]),
    [askAll('$A == $B', '$A == $A'), {A: '12345678901234567890', B: '12345678901234567891'}, 'ny'],
    [askAll('$A == $B', '$A == $C'), {A: 'x', B: 'x', C: 'y'}, 'yn'],
    ['#set($A = $V + 1)#set($B = 10 / $W)#set($C = $W % 3)${A} ${B} ${C}', {V: '19,90', W: '4'}, '20.9 2.5 1'],
    ['#set($A = "5")#set($A = $A + 1)${A}', {}, '6'],
    ['#foreach($I in $L.list())#if($foreach.count > $MAX)#{break}#{end}${I}#end', {L: [1, 2, 3], MAX: '2'}, '12']
  ],
  $StringUtils: [
    ...[undefined, null, ''].map((V) => [ask('$StringUtils.isEmpty($V)'), {V}, 'y']),
    ...[0, false, [], {}, ' '].map((V) => [ask('$StringUtils.isEmpty($V)'), {V}, 'n']),
    ...table(
      askAll('$StringUtils.equals($V, "1234")', '$StringUtils.startsWith($V, "1")', '$StringUtils.endsWith($V, 4)'),
      [
        [1234, 'yyy'],
        ['01234', 'nny'],
        [null, 'nnn']
      ]
    ),
    [
      askAll('$StringUtils.startsWithIgnoreCase($V, "ÉT")', '$StringUtils.endsWithIgnoreCase($V, "É")'),
      {V: 'été'},
      'yy'
    ],
    [ask('$StringUtils.equalsIgnoreCase($V, "TRUE")'), {V: true}, 'y'],
    ['${StringUtils.leftPad($V, 4, "0")} ${StringUtils.leftPad($V, 2, "0")}', {V: 1.5}, '01.5 1.5'],
    ['${StringUtils.replace($V, ".", ",")} [${StringUtils.defaultString($M)}]', {V: 1.5}, '1,5 []']
  ],
  $numeric: [
    ...table("${numeric.format($V, 2, ',', '.')}", [
      [1.005, '1,01'],
      [-1.005, '-1,01'],
      [-0.001, '0,00'],
      [999999.995, '1.000.000,00'],
      ['1,5', '1,50'],
      ['0,125', '0,13'],
      ['1,234', '1,234'],
      ['n/a', 'n/a'],
      [true, 'true']
    ]),
    ...table("${numeric.format(${numeric.abs($V)}, 0, '', ' ')}", [
      [-1234.5, '1 235'],
      ['-1,234', '-1,234'],
      ['-x', '-x']
    ]),
    ["${numeric.format($V, 1, '.', '').getClass().getName()}", {V: 1}, 'java.lang.String']
  ],
  '$time and $date': [
    ...table(date('yyyy-MM-dd HH:mm:ss.SSS', '"America/New_York"'), [
      ['2026-03-05T14:07:09.123Z', '2026-03-05 09:07:09.123'],
      ['2026-03-05T14:07:09.1239999999+01:00', '2026-03-05 08:07:09.123'],
      ['2026-03-05 14:07+0100', '2026-03-05 08:07:00.000'],
      ['2026-03-05T14:07:09-01', '2026-03-05 10:07:09.000'],
      ['2026-03-05T02:00', '2026-03-04 21:00:00.000'],
      ['2026-03-05', '2026-03-05 00:00:00.000'],
      ['2026-02-30', '2026-02-30'],
      ['soon', 'soon'],
      [20260305, '20260305']
    ]),
    ...[
      ['europe/paris', '3:07 PM Europe/Paris'],
      ['', '2:07 PM UTC'],
      [undefined, '2:07 PM UTC'],
      ['+01:00', '2026-03-05T14:07Z'],
      ['Mars/Olympus', '2026-03-05T14:07Z']
    ].map(([Z, expected]) => [date('h:mm a VV', '$Z'), {V: '2026-03-05T14:07Z', Z}, expected]),
    ...[
      ['dd.MM.yyyy', '05.03.2026', '05.03.2026 00:00'],
      ['dd.MM.yyyy', '30.02.2026', '30.02.2026'],
      ['yyyyMMdd', 20260305, '05.03.2026 00:00'],
      ['MM/yyyy', '03/2026', '01.03.2026 00:00'],
      ['d MMM yy h:mm a', '5 Mar 26 2:07 pm', '05.03.2026 15:07'],
      ['yyyy-MM-dd hh:mm', '2026-03-05 12:07', '05.03.2026 13:07'],
      ['yyyy-MM-dd HH:mmXXX', '2026-03-05 14:07+03:00', '05.03.2026 12:07']
    ].map(([input, V, expected]) => [date('dd.MM.yyyy HH:mm', '"Europe/Paris"', input), {V}, expected]),
    [
      '${date.get("d.M. h a").zone("Asia/Tokyo").toString().replace("AM", "am")}',
      {},
      '2.7. 7 am',
      {now: '2026-07-01T22:30:00Z'}
    ]
  ],
  $money: [
    ...[
      [10222.99, '$', 'US', '$10,222.99'],
      [-10222.99, 'EUR', 'de_DE', '-10.222,99\u00a0€'],
      [5, 'eur', 'de-DE', '5,00\u00a0€'],
      [1234.5, '€', 'FR', '1\u202f234,50\u00a0€'],
      [1234.5, 'EUR', 'AT', '€\u00a01.234,50'],
      [1234.5, 'EUR', 'ES', '1.234,50\u00a0€'],
      [1234567, 'INR', 'en_IN', '₹1,234,567.00'],
      [1234.5, 'JPY', 'US', '¥1,235'],
      [1234.5, 'HUF', 'HU', '1\u00a0235\u00a0Ft'],
      [-1.2345, 'KWD', 'US', '-KWD\u00a01.235'],
      [5, 'XYZ', 'US', 'XYZ\u00a05.00'],
      [5, 'USD', 'GB', 'US$5.00'],
      [-0.001, undefined, undefined, '$0.00'],
      [1.005, '€', 'nowhere!', '€1.01'],
      [5, '€', 'de_QQ', '€5.00'],
      ['1,234', 'EUR', 'DE', '1,234'],
      ['free', 'EUR', 'DE', 'free']
    ].map(([V, U, R, expected]) => [price('$U', '$R'), {V, U, R}, expected]),
    [price('"USD"', '"US"', ',', ' '), {V: 1234.5}, '$1 234,50']
  ],
  $phone: table("${phone.e164($V, 'DE')}", [
    ['(030) 901-820', '+4930901820'],
    ['+1 202 555 0123', '+12025550123'],
    ['call 030 901820', 'call 030 901820'],
    ['+1 555 0123', '+1 555 0123'],
    ['1', '1']
  ]),
  $map: [
    [
      askAll(...['Cloud.*', 'Cloud', '[0-9]+', 'null|text|'].map((x) => `$map.hasElement($L.list(), "N", "${x}")`)),
      rows,
      'ynyn'
    ],
    [askAll('$map.hasElement($M.list(), "N", ".*")', '!$map.hasElement($M.list(), "N", ".*")'), {}, 'ny'],
    ...table('${map.of($V).count()} ${map.of($V).keys("N").count()}', [
      [rows.L, '5 2'],
      [{N: [1, null, 3]}, '0 3'],
      [{N: 'abc'}, '0 0'],
      ['abc', '0 0'],
      [undefined, '0 0']
    ])
  ],
  $esc: [
    ['${esc.url($V)}', {V: 'a b&ü/*~'}, 'a+b%26%C3%BC%2F*%7E'],
    ['${esc.html($V)}', {V: `<é & "'>`}, '&lt;é &amp; &quot;&#39;&gt;'],
    ['${esc.d}${esc.h}${esc.b}${esc.q}${esc.newline}', {}, '$#\\"\n'],
    ...table('${esc.unurl($V)}', [
      ['a+b%2B%c3%BC%24é', 'a b+ü$é'],
      ['100%+x', '100%+x'],
      ['a+%C3', 'a+%C3'],
      ['%-1', '%-1']
    ])
  ],
  $text: [
    ...table('${text.idn($V)}', [
      ['straße.de', 'xn--strae-oqa.de'],
      ['WWW.MU\u0308NCHEN.De', 'WWW.xn--mnchen-3ya.De'],
      ['Zoë@münchen\u3002de', 'Zoë@xn--mnchen-3ya.de'],
      ...domains.map((domain) => [domain, punycode.toASCII(domain)])
    ]),
    ...table('${text.unidn($V)}', [
      ['Zoë@xn--strae-oqa.de', 'Zoë@straße.de'],
      ['xn--a!.de', 'xn--a!.de'],
      ['xn--99999999999a.de', 'xn--99999999999a.de'],
      ...domains.map((domain) => [punycode.toASCII(domain), domain])
    ]),
    ['${text.decrypt($V)} ${text.decrypt($V, "k")} [${text.decrypt($M)}]', {V: 5}, 'default:5 k:5 []', {decrypt: true}],
    ['${text.decrypt($V)}', {V: 'x'}, /set Services\.decrypter/]
  ],
  $dictionary: [
    ['${dictionary.global("legal").replaceAll($esc.newline, "<br/>")}', {A: 1}, 'a<br/>b<br/>c<br/>$A', snippets],
    ['${dictionary.namespace("shop").name("hello")}', {}, 'Hi', snippets],
    ['${dictionary.namespace("shop").name("legal")}', {}, /no snippet "legal" in the namespace "shop"/, snippets],
    ['${dictionary.global("legal")}', {}, /set Services\.snippets/]
  ],
  $tracking: [
    [
      link('https://a.example/?x=1#top', '.query("a b", "c&d").query("e", "")'),
      {},
      'https://a.example/?x=1&a+b=c%26d&e=#top'
    ],
    [link('https://a.example/#x?y', '.query("a", "b")'), {}, 'https://a.example/?a=b#x?y'],
    [link('https://a.example', track), {}, 'https://a.example'],
    [link('https://a.example', ''), {}, 'https://a.example', links],
    [link('${V}', `${track}.query("a", "b")`), {V: '/p'}, 'https://t.example/?id=a+b&to=%2Fp%3Fa%3Db', links],
    [
      link('p', `.shorten()${track}`),
      {},
      'https://s.example/?u=https%3A%2F%2Ft.example%2F%3Fid%3Da%2Bb%26to%3Dp',
      links
    ],
    [link('MailTo:a@b.example', `${track}.shorten().query("a", "b")`), {}, 'MailTo:a@b.example?a=b', links],
    [link('${M}', `${track}.shorten().query("a", "b")`), {}, '', links],
    [link('#set($N = $N + 1)#set($U.K = 2)p${N}', track) + '/${N}${U.K}', {N: 0}, 'p1/12'],
    [link('p', '.shorten()'), {}, /set Services\.shortener/]
  ]
}

function testOn(engine) {
  const test = suite(`runtime on ${engine}`)
  const cases = Object.values(topics).flat()
  const answers = new Map()

  test.before(() => {
    const jobs = cases.map(([template, data, , services]) => ({template, data, services}))
    for (const [index, answer] of runJobs(engine, jobs).entries()) answers.set(cases[index], answer)
  })

  for (const [topic, examples] of Object.entries(topics)) {
    for (const example of examples) {
      const [template, data, expected] = example
      test(`${topic}: ${template} with ${JSON.stringify(data)}`, () => {
        if (expected instanceof RegExp) assert.match(answers.get(example).error ?? '', expected)
        else assert.equal(answers.get(example), {out: expected})
      })
    }
  }
  test.run()
}

testOn('velocity')
const skipped = whyUnavailable('velocity2')
if (skipped) console.log(`The runtime is not tested on Velocity 2: ${skipped}`)
else testOn('velocity2')
