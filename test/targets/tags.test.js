import {check, compile, mailcode, mailcodeHubl, mailcodeLiquid, render} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {refusal, rulesOf, underlined} from '../support/problems.js'

// Plain commands give plain output. That it is right is tested on the engines.
for (const [source, liquid, hubl, options] of [
  ['{showvar: $USER.NAME}', '{{ USER.NAME }}', '{{ user.name }}'],
  ['{showvar: $Q urlencode:}', '{{ Q | url_encode }}', '{{ q|urlencode }}'],
  ['{showvar: $A}', '{{ A | escape }}', '{{ a|escape|escape_jinjava }}', {escape: 'html'}],
  [
    '{showvar: $USER.NAME}',
    '{{ contact.firstName }}',
    '{{ contact.firstName }}',
    {rename: {'$USER.NAME': 'contact.firstName'}}
  ],
  [
    '{if variable: $A == "x"}a{else}b{end}',
    '{% if A == "x" %}a{% else %}b{% endif %}',
    '{% if a|string == "x" %}a{% else %}b{% endif %}'
  ],
  ['{if contains: $A "Pro"}a{end}', '{% if A contains "Pro" %}a{% endif %}', '{% if "Pro" in (a ~ "") %}a{% endif %}'],
  [
    '{for: $I in $L}{showvar: $I.N}{end}',
    '{% for I in L %}{{ I.N }}{% endfor %}',
    '{% for i in l %}{{ i.n }}{% endfor %}'
  ],
  ['{setvar: $A 45 * 2}', '{% assign A = 90 %}', '{% set a = 90 %}'],
  [
    '{showencoded: "ü.de" idnencode:}{showsnippet: $s}',
    'xn--tda.dea<br/>b',
    'xn--tda.dea<br/>b',
    {snippets: {s: 'a\nb'}}
  ],
  ['a{#b {{ c }}', 'a{#b {% raw %}{{ c }}{% endraw %}', 'a{% raw %}{{% endraw %}#b {% raw %}{{ c }}{% endraw %}'],
  ['{{ c }}', '{{ c }}', '{{ c }}', {rawText: true}]
]) {
  test(source, () => {
    assert.is(String(mailcode().use(mailcodeLiquid, options).processSync(source)), liquid)
    assert.is(String(mailcode().use(mailcodeHubl, options).processSync(source)), hubl)
  })
}

for (const [target, source, text] of [
  ['liquid', '{showdate: $D timezone=$Z}', '$Z'],
  ['liquid', '{if list-equals: $L.K regex: "a"}{end}', '"a"'],
  ['liquid', '{showvar: $empty}', '$empty'],
  ['liquid', '{showprice: $N currency=$C}', '$C'],
  ['liquid', '{setvar: $U.A = 1}{setvar: $V = $U}', '$U'],
  ['hubl', '{showvar: $A decrypt="k"}', '"k"'],
  ['hubl', '{showvar: $A idndecode:}', 'idndecode:'],
  ['hubl', '{showsnippet: $s}', '{showsnippet: $s}'],
  ['hubl', '{showurl: no-tracking: shorten:}https://a.example{showurl}', 'shorten:'],
  ['hubl', '{if list-equals: $L.K regex: "(?!a).*"}{end}', '"(?!a).*"'],
  ['hubl', '{showvar: $A}{showvar: $a}', '$a'],
  ['hubl', '{showvar: $LOOP}', '$LOOP'],
  ['hubl', '{if list-equals: $L.K regex: "(?x) a"}{end}', '"(?x) a"'],
  ['hubl', '{if list-equals: $L.K regex: "a{1001}" "a{1000}"}{end}', '"a{1001}"']
]) {
  test(`${target} refuses ${source}`, () => {
    assert.equal(
      underlined(
        source,
        refusal(() => compile(source, {target, exact: true}))
      ),
      [['target-unsupported', text]]
    )
    assert.equal(
      compile(source, {target, exact: true, unsupported: 'warn'}).messages.map(({fatal}) => fatal),
      [false]
    )
  })
}

for (const [source, noted] of [
  ['{if: $A - $B >= 20}x{end}', ['velocity', 'liquid']],
  ['{setvar: $A = $A * 1.19}', ['velocity', 'liquid']],
  ['{setvar: $A = 0.1 + 0.2}', ['velocity']],
  ['{setvar: $A = 45 * 2}{if: $A > 5}{shownumber: $A}{end}', []],
  ['{showvar: $A}', ['hubl']],
  ['{if variable: $A == "0.0005"}x{end}', ['liquid', 'hubl']],
  ['{if variable: $A == "Pro"}x{end}', []]
]) {
  test(`plain output's numbers get a note: ${source}`, () => {
    const targetsWithNote = (exact) =>
      ['velocity', 'liquid', 'hubl'].filter((target) =>
        rulesOf(check(source, {target, exact})).includes('inexact-output')
      )
    assert.equal([targetsWithNote(false), targetsWithNote(true)], [noted, []])
  })
}

test('a date pattern that engines read differently is reported', () => {
  for (const dateInputFormat of ['dd.MM.yy', 'dd.mm.yyyy', 'HH:mm', 'd MMMM yyyy']) {
    const found = ['velocity', 'hubl'].flatMap((target) => rulesOf(check('{showdate: $D}', {target, dateInputFormat})))
    assert.equal(found, ['target-differs', 'target-unsupported'])
  }
  assert.equal(rulesOf(refusal(() => render('{showdate: $D}', {}, {dateInputFormat: 'HH:mm'}))), ['invalid-option'])
})

test("a renamed variable cannot hide behind a loop's item", () => {
  const source = '{for: $CONTACT in $L}{showvar: $A}{end}'
  assert.equal(underlined(source, check(source, {target: 'hubl', exact: true, rename: {$A: 'contact.a'}})), [
    ['target-unsupported', '$A']
  ])
})

test('a condition that is no expression is passed through with a warning', () => {
  const file = compile('{if: $A is odd}x{end}', {target: 'hubl'})
  assert.equal([String(file), rulesOf(file)], ['{% if a is odd %}x{% endif %}', ['target-differs']])
})

for (const [source, text] of [
  [
    '<a href="https://a.example/?q={showvar: $Q}&r={showvar: $Q}">{showvar: $Q}',
    '<a href="https://a.example/?q=a+b&r=a+b">a b'
  ],
  ['[x](HTTP://a.example/(1)/{showvar: $Q}){showvar: $Q}', '[x](HTTP://a.example/(1)/a%20b)a b'],
  ['http{if: $Q}s{end}://a.example/{showvar: $Q} {showvar: $Q}', 'https://a.example/a%20b a b'],
  [
    '<a href="https://a.example/it\'s a\n{showvar: $Q}" title="{showvar: $Q}">',
    '<a href="https://a.example/it\'s a\na%20b" title="a b">'
  ],
  ['https://a.example。{showvar: $Q}|https://a.example|{showvar: $Q}', 'https://a.example。a b|https://a.example|a b'],
  ['{showurl: no-tracking:}https://a.example/a b){showvar: $Q}{showurl}', 'https://a.example/a b)a%20b'],
  ['{if empty: $Q}https://a.example/{else}{showvar: $Q}{end}', 'a b'],
  ['mailto:a@a.example?body=https://a.example/{showvar: $Q}', 'mailto:a@a.example?body=https://a.example/a b'],
  ['https://a.example/{showvar: $Q urldecode:}&nbsp;{showvar: $Q}', 'https://a.example/a b&nbsp;a b'],
  ['{showurl: no-tracking:} https://a.example/\n  ?q={showvar: $Q} {showurl}', 'https://a.example/?q=a+b']
]) {
  test(`values in URLs: ${source}`, () => assert.is(String(render(source, {Q: 'a b'})), text))
}

const mustache = {
  name: 'Mustache',
  handlers: {
    text: ({value}) => value.replaceAll('{{', '{{={ }=}}'),
    showvar: ({variable, flags}, {path}) =>
      `{{${path(variable).join('.')}${flags.map(({name}) => `|${name}`).join('')}}}`,
    for: (node, {path, write}) => `{{#${path(node.list)}}}${write(node.children)}{{/${path(node.list)}}}`
  }
}

test("a user's own target gets the lowered tree", () => {
  const source =
    '{for: $I in $L}{mono}https://a.example/{showvar: $I.N}{end}{comment: x}{end}{code: "Mustache"}{{>p}}{code}'
  assert.is(
    String(compile(source, {target: mustache, rename: {$L: 'items'}})),
    '{{#items}}https://a.example/{{I.N|urlencode}}{{/items}}{{>p}}'
  )
})

test('a command without a handler is refused', () => {
  const source = 'a{setvar: $A = 1}'
  assert.equal(underlined(source, check(source, {target: mustache})), [['target-unsupported', '{setvar: $A = 1}']])
})

test.run()
