import {check, compile, format, highlight, mailcode, preprocess, render, safeguard} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {loudest, refusal, rulesOf, underlined} from '../support/problems.js'

// A template, and all of its messages: the rule, the underlined text and the fix.
const cases = [
  ['{shwvar: $A}', ['unknown-command', 'shwvar', 'showvar']],
  ['{show_var: $A}', ['unknown-command', 'show_var', 'showvar']],
  ['a{color: red}', ['unknown-command', 'color', '\\{']],
  ['{iff empty: $A}a{else}b{end}', ['unknown-command', 'iff', 'if']],
  ['{if empty: $A}a{endif}', ['unknown-command', 'endif', 'end']],
  ['{if empty: $A}{send}{end}', ['unknown-command', 'send', 'end']],
  ['{foreach: $I in $L}{break}{end}', ['unknown-command', 'foreach', 'for']],
  ['{if contans: $A "x"}a{else}b{end}', ['unknown-subtype', 'contans', 'contains']],
  ['{if empty: $A}{else if: $B}{else}{end}', ['unknown-subtype', 'if', 'elseif']],
  ['{showvar: $A urlencod:}', ['unknown-flag', 'urlencod:', 'urlencode:']],
  ['{showvar: $A urlencode}', ['unexpected-token', 'urlencode', 'urlencode:']],
  ['{showdate: $A timezon="UTC"}', ['unknown-parameter', 'timezon', 'timezone=']],
  ['{showdate: $A timezone=US/Eastern}', ['invalid-parameter', 'US/Eastern', '"US/Eastern"']],
  ['{showdate: $A timezone="europe/paris"}', ['unknown-timezone', '"europe/paris"', 'Europe/Paris']],
  ['{showdate: $A timezone="New York"}', ['unknown-timezone', '"New York"', 'America/New_York']],
  ['{showphone: $A "Germany"}', ['unknown-country', '"Germany"', 'DE']],
  ['{showphone: $A "USA"}', ['unknown-country', '"USA"', 'US']],
  ['{showprice: $A region="Mars"}', ['unknown-country', '"Mars"']],
  ['{code: "velocity"}x{code}', ['unknown-language', '"velocity"', 'ApacheVelocity']],
  ['{showvar: NAME}', ['unexpected-token', 'NAME', '$NAME']],
  ['{if contains: $A two words}{end}', ['unexpected-token', 'two', '"two words"']],
  ['{if empty: $A}a{else if empty: $B}b{else}c{end}', ['unknown-subtype', 'if empty', 'elseif']],
  ['{if: $A}x{else if}y{end for}', ['unknown-subtype', 'if', 'elseif'], ['unknown-subtype', 'for', '{end}']],
  ['{if: $A}x{else if $B}y{end}', ['unknown-subtype', 'if', 'elseif']],
  ['{if not contains: $A "x"}a{else}b{end}', ['unknown-subtype', 'not contains', 'not-contains']],
  ['{if variable: $A == 1 && $B == 2}{end}', ['unexpected-token', '&&', 'and variable:']],
  ['{if variable: $A == 1 and $B == 2}{end}', ['unexpected-token', 'and', 'and variable:']],
  ['{if empty: !$A}{end}', ['unexpected-token', '!']],
  ['{if contains: $A != "x"}{end}', ['unexpected-token', '!=']],
  ['{showdate: $D timezone "UTC"}', ['unexpected-token', 'timezone', 'timezone=']],
  ["{showdate: $D 'd.m.Y H:i'}", ['unexpected-token', "'d.m.Y", '"d.m.Y H:i"']],
  ['{showdate: $D d.m.Y}', ['unexpected-token', 'd', '"d.m.Y"']],
  ['{showdate: $D timezone="EST"}', ['unknown-timezone', '"EST"']],
  ['{showvar: ${A}}', ['invalid-variable', '${A}', '$A']],
  ['{show\u00ADvar: $A}', ['unexpected-token', '\u00AD']],
  ['{if: $A}{else&#8203;}{end}', ['unexpected-token', '&#8203;']],
  ['{showvar\u202F: $A} {end of story} {if only}'],
  ['{if: $A}a{else b{end}', ['unclosed-command', '{else', '}']],
  ['{if: $A}a{else<br>}b{end}', ['html-in-command', '<br>']],
  ['{<span contenteditable>showvar</span>: $A}', ['html-in-command', '<span contenteditable>']],
  ['{showvar</b> $A}', ['html-in-command', '</b>']],
  ['{showvar; $A}{showvar NAME}', ['missing-colon', 'showvar', ':'], ['missing-colon', 'showvar', ':']],
  ['{mono multiline}a{end}', ['missing-colon', 'mono', ':']],
  ['{for ITEM in: $L}a{end}', ['missing-colon', 'ITEM in', ':']],
  ['{code}a{code}', ['missing-argument', '{code}']],
  ['{if: $A}{showurl: "a"}x{end}', ['misplaced-command', '{end}', '{showurl}']],
  ['{showurl: "a"}{if: $A}x{showurl}{end}', ['unclosed-block', '{if: $A}', '{end}']],
  ['{setvar: $A = $B + 1 + " items"}', ['unexpected-token', '$B + 1 + " items"']],
  [
    '{if: $A > 1,000}{setvar: $B = 1234567890123456}{end}',
    ['ambiguous-value', '1,000'],
    ['invalid-number', '1234567890123456']
  ],
  ['{if list-equals: $L.K regex: "\\p{Latin}" "\\p{Lu}\\p{IsLatin}"}{end}', ['invalid-regex', '"\\p{Latin}"']],
  ['{showvar: $A.B.1}', ['invalid-variable', '$A.B.1']],
  ['{showvar: $GRÖSSE}', ['invalid-variable', '$GRÖSSE']],
  ['{showvar: "A"}', ['missing-argument', '"A"']],
  ['{if variable: $A = 1}{end}', ['missing-argument', '=', '==']],
  ['{if variable: 1 < $A}{end}', ['missing-argument', '1']],
  ['{setvar: $A == 1}', ['unexpected-token', '==', '=']],
  ['{setvar: $A = "x" * 2}', ['unexpected-token', '"x" * 2']],
  ['{showurl}https://a.example{showurl}', ['missing-argument', '{showurl}']],
  ['{showvar $A}', ['missing-colon', 'showvar', ':']],
  ['{if empty $A}a{end}', ['missing-colon', 'empty', ':']],
  ['<p>{showvar: $A</p>{showvar: $B}', ['unclosed-command', '{showvar: $A', '}']],
  ['{if empty: $A Dear customer{end}', ['unclosed-command', '{if empty: $A', '}']],
  ['{if empty: $A}a{end</p>', ['unclosed-command', '{end', '}']],
  ['{if contains: $A "x}a{end} <a href="b">{showvar: $B}', ['unclosed-string', '"x', '"']],
  ['<b>{show</b>var: $A}', ['html-in-command', '</b>']],
  ['{if empty: <span class="x">$A</span>}a{end}', ['html-in-command', '<span class="x">']],
  ['{if: $A <b>== 1</b>}a{end}', ['html-in-command', '<b>']],
  ['{if empty: $A}\n{for: $I in $L}{end}', ['unclosed-block', '{if empty: $A}', '{end}']],
  ['{if empty: $A}{for: $I in $L}{else}{end}', ['unclosed-block', '{for: $I in $L}', '{end}']],
  ['{showurl: "a"}x{showurl: "b"}y{showurl}', ['unclosed-block', '{showurl: "a"}', '{showurl}']],
  ['{code: "HubL"}x', ['unclosed-block', '{code: "HubL"}', '{code}']],
  ['{showurl: "a"}x{end}', ['misplaced-command', '{end}', '{showurl}']],
  ['{for: $I in $L}{showurl: ""}{break}{showurl}{end}', ['misplaced-command', '{break}']],
  ['{for: $I in in: $L}{end}', ['unexpected-token', 'in:']],
  ['{for: $I}{break}{end}', ['missing-argument', '{for: $I}']],
  ['{for: $I in $L break-at=1.5}{end}', ['invalid-number', '1.5']],
  ['{if list-equals: $L.K regex: "a{b"}{end}', ['invalid-regex', '"a{b"']],
  [
    '{if list-equals: $L.K regex: "*a" "[z-a]" "(?i)(?<n>a)+?[)]\\\\("}{end}',
    ['invalid-regex', '"*a"'],
    ['invalid-regex', '"[z-a]"']
  ],
  [
    '{showvar: $A absolute: 5 size=2}',
    ['unused-argument', 'absolute:'],
    ['unused-argument', '5'],
    ['unused-argument', 'size=2']
  ],
  ['<style>{showvar: $A}</style>', ['command-in-style', '{showvar: $A}']],
  [
    '{showdate: $D "B" foo:}{if bigger-than: $A "x" and emty: $B}{break}{end}{end}',
    ['invalid-date-format', '"B"'],
    ['unknown-flag', 'foo:'],
    ['invalid-number', '"x"'],
    ['unknown-subtype', 'emty', 'empty'],
    ['misplaced-command', '{break}'],
    ['misplaced-command', '{end}']
  ]
]

for (const [source, ...expected] of cases) test(source, () => assert.equal(underlined(source, check(source)), expected))

test("one run finds a target's problems beside the template's", () => {
  const source = '{shwvar: $A}{if contans: $A "x"}{showphone: $P "DE"}{end}{shownumber: $N "x"}'
  const expected = ['unknown-command', 'unknown-subtype', 'target-unsupported', 'invalid-number-format']
  assert.equal(rulesOf(check(source, {target: 'liquid'})), expected)
})

test('every function that gives output throws one error with all messages', () => {
  const input = {path: 'mail.html', value: '{showvar: $A 1}\n{end}{break}'}
  for (const work of [format, preprocess, highlight, safeguard, render, (file) => compile(file, {target: 'hubl'})]) {
    const error = refusal(() => work(input))
    assert.is(error.message, 'mail.html:2:1: Unexpected `end`: no block is open (and 1 more)')
    assert.equal(
      loudest(error.messages).map(({source, fatal, file}) => [source, fatal, file]),
      [false, true, true].map((fatal) => ['mailcode', fatal, 'mail.html'])
    )
  }
})

test('a pipeline with an asynchronous plugin rejects', async () => {
  const processor = mailcode().use(() => async () => {})
  assert.equal(rulesOf(await processor.process('{end}').catch((error) => error)), ['misplaced-command'])
})

test('what is no template, and an option in the wrong place, are refused', () => {
  for (const input of [Promise.resolve('Hi'), {path: 'a.html'}, undefined, 5])
    assert.throws(() => render(input), /Expected a template/)
  assert.throws(() => mailcode({timezone: 'UTC'}), /takes only `limits`/)
})

test('a bad option is a message', () => {
  const bad = [
    {target: 'liqid'},
    {dateFormat: 'Q'},
    {escape: 'xml'},
    {timeZone: 'UTC'},
    {traget: 'liquid'},
    {excludeTags: 'p'},
    {rename: {$A: 'a b'}},
    {trackingUrl: 'x'},
    {limits: {depth: 1e6}},
    {snippets: {a: 1}}
  ]
  for (const options of bad)
    assert.equal(rulesOf(check('{showdate}', options)), ['invalid-option'], JSON.stringify(options))
  assert.equal(rulesOf(refusal(() => compile('x'))), ['invalid-option'])
})

test.run()
