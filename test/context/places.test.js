import fc from 'fast-check'
import {check, compile, format, render, safeguard} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {serviceOptions} from '../support/mails.js'
import {places} from '../support/places.js'
import {refusal, rulesOf, underlined} from '../support/problems.js'
import {misread, readMails} from '../support/readers.js'

for (const {source, data, wanted, options} of places) {
  test(`renders ${source}`, () => assert.is(String(render(source, data, {...serviceOptions, ...options})), wanted))
}

test('renders random values so that their reader gets them back', () => {
  const mails = fc.sample(readMails, {seed: 1, numRuns: 1000})
  assert.equal(
    misread(mails.map((mail) => ({...mail, text: String(render(mail.source, mail.data, mail.options))}))),
    []
  )
})

const V = '{showvar: $V}'
const warnings = [
  [`https://a.example${V}`, 'value-after-host', 'raw:'],
  [`<a href="https://a.example:8080${V}.html">`, 'value-after-host', 'raw:'],
  [`https://{showvar: $HOST raw:}${V}`, 'value-after-host', 'raw:'],
  [`{showurl: ""}https://a.example${V}{showurl}`, 'value-after-host', 'raw:'],
  [`<a href="/reset?e=${V}">`, 'unencoded-value', 'urlencode:'],
  [`<a href='{showvar: $BASE}?${V}'>`, 'unencoded-value', 'urlencode:'],
  [`<a href="{showvar: $LINK}&amp;e=${V}">`, 'unencoded-value', 'urlencode:'],
  [`Open {showvar: $BASE}/reset?e=${V} now`, 'unencoded-value', 'urlencode:'],
  [`{setvar: $U = "https://a.example/?e="}<a href="{showvar: $U}${V}">`, 'unencoded-value', 'urlencode:'],
  [`https://${V}/a`, 'value-as-host', 'raw:'],
  [`[Reset](/reset?e=${V})`, 'unencoded-value', 'urlencode:'],
  [`Write to mailto:a@a.example?body=${V}`, 'unencoded-value', 'urlencode:'],
  [`{showurl: ""}{showvar: $BASE}?a=1\n &e=${V}{showurl}`, 'unencoded-value', 'urlencode:'],
  [`{if: $A}https://a.example/{end}${V}`, 'ambiguous-url'],
  [`<img alt=${V}>`, 'unsafe-place'],
  [`<img alt= a${V}>`, 'unsafe-place'],
  [`<td a="1" ${V}>`, 'unsafe-place'],
  [`Ann <${V}>`, 'unsafe-place'],
  [`<a title="a > b" onClick="go('${V}')">`, 'unsafe-place'],
  [`<a href="javascript:go(${V})">`, 'unsafe-place'],
  [`<script>let a = "<b>${V}"</script>`, 'unsafe-place'],
  [`<img {if: $A}alt="{else}alt={end}${V}">`, 'unsafe-place'],
  [`<!--[if mso]><td width=${V}><![endif]-->`, 'unsafe-place']
]
for (const [source, rule, ...fix] of warnings) {
  test(`warns of ${source}`, () =>
    assert.equal(underlined(source, check(source, {escape: 'html'})), [[rule, V, ...fix]]))
}

const harmless = [
  `https://${V}.a.example/a https://cdn-${V}.example https://cdn${V}.example https://a.example:${V}/ https://a.${V}`,
  `<a href="{showvar: $BASE}/orders/${V}#${V}" title="Why?${V}">Sure?${V} a&b=${V}</a>`,
  '<a href="/?q={showvar: $V raw:}&n={shownumber: $N}&d={showdate: $D "Y-m-d"}&e={showencoded: "a" idnencode:}">',
  `<a href="{if: $A}https://a.example{else}{showvar: $BASE}{end}/x?q=${V}">`,
  `<!-- <img alt=${V}> don't --><img alt='${V}'> 1 < 2 ${V}`,
  `<script></script>${V}<title>a <b c=${V}</title><td {showvar: $V raw:}>`,
  `<script type=application/ld+json>{"n": ${V}}</script>`,
  `<a {if: $A}href="a"{else}href="b"{end} id="${V}">`
]
for (const source of harmless) test(`takes ${source}`, () => assert.equal(check(source, {escape: 'html'}).messages, []))

test('the length of what is looped over is reported without data', () => {
  const source = '{for: $I in: $L}{end}{if: $L.length > $BOX.length}{end}{if list-equals: $L.size "M"}{end}'
  assert.equal(underlined(source, check(source)), [['missing-variable', '$L.length', '{setvar: $COUNT count=$L}']])
})

test('without escaping, no place is unsafe', () => assert.equal(check(`<img alt=${V}>`).messages, []))

test('a restored template keeps its warnings, and formatting adds no encoding', () => {
  const source = `https://a.example${V} {if: $A}https://a.example/{end}${V}`
  const guard = safeguard(source)
  assert.equal(rulesOf(check(guard.restore(guard.text))), ['value-after-host', 'ambiguous-url'])
  assert.is(String(format(source)), source)
})

test('a huge value ends at the output limit', () => {
  const data = {V: '&'.repeat(70_000_000)}
  for (const source of [
    V,
    `https://a.example/${V}`,
    '{showvar: $V urldecode:}',
    '{shownumber: $V}',
    `{showurl: ""}${V}{showurl}`
  ]) {
    assert.is(refusal(() => render(source, data)).messages.find(({fatal}) => fatal).ruleId, 'limit-exceeded')
  }
})

test('a list test and a count take a loop turn for each record', () => {
  const data = {L: Array.from({length: 20}, () => ({K: 'a'}))}
  for (const body of ['{if list-contains: $L.K "b"}{end}', '{setvar: $N count=$L.K}']) {
    const source = `{for: $I in: $L}${body}{end}`
    assert.equal(
      underlined(
        source,
        refusal(() => render(source, data, {limits: {loopTurns: 400}}))
      ),
      [['limit-exceeded', '$L.K']]
    )
    assert.is(String(render(source, data, {limits: {loopTurns: 420}})), '')
  }
})

test('a long value is encoded as a short one is', () => {
  const value = `a${'😀'.repeat(50_000)}`
  assert.ok(String(render('{showvar: $V urlencode:}', {V: value})) === encodeURIComponent(value))
})

test('blocks that are too deep for Ruby are refused where they pass its limit', () => {
  const nested = (opener, count, body) => `${opener.repeat(count)}${body}${'{end}'.repeat(count)}`
  const sources = [
    [nested('{if: $A}', 100, '{if empty: $B}x{end}'), '{if empty: $B}'],
    [nested('{for: $I in: $L}', 99, '{for: $J in: $L}x{end}'), '{for: $J in: $L}'],
    [nested('{if empty: $A}', 100, '{shownumber: $N}'), '{shownumber: $N}']
  ]
  for (const [source, at] of sources) {
    const {messages} = refusal(() => compile(source, {target: 'liquid'}))
    assert.equal(underlined(source, {messages: messages.filter(({fatal}) => fatal)}), [['target-unsupported', at]])
  }
})

test.run()
