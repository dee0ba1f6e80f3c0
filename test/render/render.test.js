import fc from 'fast-check'
import {createRenderer, mailcode, mailcodeRender, render} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {serviceOptions} from '../support/mails.js'
import {meanings} from '../support/meanings.js'
import {refusal, rulesOf, underlined} from '../support/problems.js'

const deepFreeze = (value) =>
  typeof value === 'object' && value ? Object.freeze(Object.values(value).forEach(deepFreeze) ?? value) : value

for (const {source, data, wanted, options} of meanings) {
  test(source, () => assert.is(String(render(source, deepFreeze(data), {...serviceOptions, ...options})), wanted))
}

test('sums of amounts are those of their cents', () => {
  const renderer = createRenderer('{setvar: $S = $A - $B}{setvar: $P = $S * $R}{showvar: $S} {showvar: $P}')
  const cents = fc.integer({min: -99_999_999_999, max: 99_999_999_999})
  fc.assert(
    fc.property(cents, cents, fc.nat(99), (a, b, percent) => {
      const text = String(renderer({A: a / 100, B: b / 100, R: percent / 100}))
      assert.is(text, `${(a - b) / 100} ${((a - b) * percent) / 10_000}`)
    })
  )
})

test('values are escaped, except in a .txt file or on request', () => {
  const data = {A: "<'>"}
  const value = '<b>{showvar: $A}'
  assert.is(String(render(value, data)), '<b>&lt;&#39;&gt;')
  assert.is(String(render({value, path: 'a.TXT'}, data)), "<b><'>")
  assert.is(String(render(value, data, {escape: 'none'})), "<b><'>")
})

test('a link is escaped once, as a whole', () => {
  const source = '{showurl: no-tracking: "c=3"}https://a.example/?a=1&amp;b={showvar: $A}{showurl}'
  assert.is(String(render(source, {A: '&'})), 'https://a.example/?a=1&amp;b=%26&amp;c=3')
})

for (const [source, data, text, ...message] of [
  ['[{showvar: $USER.NAM}]', {USER: {NAME: 'a'}}, '[]', 'missing-variable', '$USER.NAM', '$USER.NAME'],
  ['[{showvar: $A.constructor}]', {A: {}}, '[]', 'missing-variable', '$A.constructor'],
  ['[{showvar: $A.length}]', {A: [1]}, '[]', 'missing-variable', '$A.length', '{setvar: $COUNT count=$A}'],
  ['[{showvar: $A}]', Object.create({A: 'inherited'}), '[]', 'missing-variable', '$A'],
  ['[{showvar: $A}]', {A: {toString: () => 'called'}}, '[]', 'invalid-value', '$A'],
  ['{shownumber: $A}', {A: '<x>'}, '&lt;x&gt;', 'invalid-value', '$A'],
  ['{shownumber: $A}', {A: '1,234'}, '1,234', 'ambiguous-value', '$A'],
  ['{showdate: $A}', {A: '03/05/2026'}, '03/05/2026', 'ambiguous-value', '$A'],
  ['{showdate: $A}', {A: '2026-02-30'}, '2026-02-30', 'invalid-value', '$A'],
  ['{showdate: $A timezone=$Z}', {A: '2026-02-03', Z: 'Mars'}, '2026-02-03', 'invalid-value', '$Z'],
  ['{if: $A > 1}x{end}', {A: '12345678901234567890'}, 'x', 'invalid-value', '$A'],
  ['{showdate: $A timezone=$Z}', {A: '2026-02-03', Z: 'europe/paris'}, '2026-02-03', 'invalid-value', '$Z'],
  ['{showvar: $A urldecode:}', {A: '100%'}, '100%', 'invalid-value', '$A'],
  ['{for: $I in $L}x{end}', {L: 'abc'}, '', 'invalid-value', '$L'],
  ['{for: $I in $L}{showvar: $I.A}{end}', {L: [{}, {}]}, '', 'missing-variable', '$I.A'],
  ['{if variable: $A == $B}x{end}', {A: '01', B: 1}, '', 'ambiguous-value', '$A']
]) {
  test(`${message[0]}: ${source} with ${JSON.stringify(data)}`, () => {
    const file = render(source, data)
    assert.equal([String(file), underlined(source, file)], [text, [message]])
    assert.equal(rulesOf(refusal(() => render(source, data, {strict: true}))), [message[0]])
  })
}

test('services come from options', () => {
  const source =
    '{showdate: "Y"} {showvar: $A decrypt="k"} {showurl: "id" shorten:}https://a.example{showurl} {showsnippet: $s}'
  const options = {
    now: new Date(0),
    decrypt: (value, key) => `${key}:${value}`,
    track: (url, id) => `${id}:${url}`,
    shorten: (url) => `short:${url}`,
    snippets: {s: '<i>'}
  }
  assert.is(String(render(source, {A: 'a'}, options)), '1970 k:a short:id:https://a.example <i>')
  assert.equal(rulesOf(refusal(() => render(source, {A: 'a'}))), [
    'missing-option',
    'missing-option',
    'link-untracked',
    'missing-option',
    'missing-option'
  ])
})

test('what cannot be run is refused, and never evaluated', () => {
  for (const [source, ...message] of [
    ['{if: $process.exit(3)}x{end}', 'target-unsupported', '$process.exit(3)'],
    ['{if list-equals: $L.K regex: "(a)\\1"}x{end}', 'invalid-regex', '"(a)\\1"'],
    ['{showsnippet: $constructor}', 'missing-option', '{showsnippet: $constructor}']
  ]) {
    assert.equal(
      underlined(
        source,
        refusal(() => render(source, {}, {snippets: {}}))
      ),
      [message]
    )
  }
})

test('a function that gives no text ends the mail', () => {
  const source = 'a{showvar: $A decrypt=""}'
  const error = refusal(() => render(source, {A: 'a'}, {decrypt: async () => 'late'}))
  assert.equal(underlined(source, error), [['invalid-option', source.slice(1)]])
})

test('a misspelt snippet gets a suggestion', () => {
  assert.equal(refusal(() => render('{showsnippet: $foter}', {}, {snippets: {footer: 'x'}})).messages[0].expected, [
    '$footer'
  ])
})

test('a pattern that would backtrack for ever is matched', () => {
  assert.is(String(render('{if list-equals: $L.K regex: "(a+)+b"}y{else}n{end}', {L: [{K: 'a'.repeat(5000)}]})), 'n')
})

test('a prepared renderer keeps nothing from one mail to the next', () => {
  const mail = createRenderer('{showvar: $N}{setvar: $N = "set"}{showvar: $N}')
  assert.equal([mail({N: 1}), mail({}), mail({N: new Date(0)})], ['1set', 'set', '1970-01-01T00:00:00.000Zset'])
  const strict = createRenderer('{showvar: $N}', {strict: true})
  refusal(() => strict({}))
  assert.is(strict({N: 1}), '1')
})

test('the plugin takes its data from the options or the file', () => {
  assert.is(
    String(
      mailcode()
        .use(mailcodeRender, {data: {A: 1}})
        .processSync('{showvar: $A}')
    ),
    '1'
  )
  assert.is(
    String(
      mailcode()
        .use(mailcodeRender)
        .processSync({value: '{showvar: $A}', data: {recipient: {A: 2}}})
    ),
    '2'
  )
})

test.run()
