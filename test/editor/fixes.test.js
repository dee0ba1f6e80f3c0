import {check, render} from 'mailcode'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {applyEdits} from '../../dist/src/editor/edits.js'
import {fixesOf} from '../../dist/src/editor/index.js'
import {catalogue} from '../../dist/src/messages/catalogue.js'
import {messagesFor} from '../../scripts/docs/diagnostics.js'

const test = suite('editor: fixes')
const fixed = (message, text) => fixesOf(message, text).map((fix) => applyEdits(text, [fix]))
const firstOf = (text, options) => check(text, options).messages.find(({expected}) => expected)

/** These expect an option. */
const unfixable = ['unescaped-value', 'inexact-output', 'target-runs-data', 'platform-name', 'invalid-option']

for (const [id, {wrong}] of Object.entries(catalogue)) {
  test(`each fix for the example of ${id} removes the message and adds no error`, async () => {
    const example = typeof wrong === 'string' ? {template: wrong} : wrong
    const [message] = await messagesFor(id, example)
    const texts = fixed(message, example.template)
    assert.is(texts.length > 0, Boolean(message.expected?.length) && !unfixable.includes(id), String(message.expected))
    for (const template of texts) {
      // A corrected `layout:` names this file.
      const project = example.project && {'_base.html': '{slot}', ...example.project}
      const left = await messagesFor(id, {...example, project, template})
      assert.equal(left.filter(({ruleId, fatal}) => fatal || ruleId === id).map(String), [], template)
    }
  })
}

const cases = [
  ['{showvr: $A}', '{showvar: $A}'],
  ['{note: x}', '\\{note: x}'],
  ['Hi ${name}!', 'Hi {showvar: $name}!'],
  ['Hi {$NAME}!', 'Hi {showvar: $NAME}!'],
  ['Hi {{name}}!', 'Hi {showvar: $name}!'],
  ['{{showvar: $A}}', '{showvar: $A}'],
  ['{showvar $A}', '{showvar: $A}'],
  ['{showvar: A.B}', '{showvar: $A.B}'],
  ['{showvar: ${A}}', '{showvar: $A}'],
  ['<p>{showvar: $A and more</p>', '<p>{showvar: $A} and more</p>'],
  ['<p>{showvar: $A</p>', '<p>{showvar: $A}</p>'],
  ['{showvar: $A default="x" raw: there', '{showvar: $A default="x" raw:} there'],
  ['{for: $I in $L break-at=2 x{end}', '{for: $I in $L break-at=2} x{end}'],
  ['{if empty: $A or empty: $B x{end}', '{if empty: $A or empty: $B} x{end}'],
  ['{showdate: $A "d.m.Y urlencode:}', '{showdate: $A "d.m.Y" urlencode:}'],
  ['{showvar: $A urlencod}', '{showvar: $A urlencode:}'],
  ['{showvar: $A urlencod:}', '{showvar: $A urlencode:}'],
  ['{showvar: $A defalt="x"}', '{showvar: $A default="x"}'],
  ['{showdate: $A timezone="Europe/Pari"}', '{showdate: $A timezone="Europe/Paris"}'],
  ['{showdate: $A "YYYY-MM-DD"}', '{showdate: $A "Y-m-d"}'],
  ['{showphone: $A "UK"}', '{showphone: $A "GB"}'],
  ['{code: "Liqid"}x{code}', '{code: "Liquid"}x{code}'],
  ['{showencoded: a b urlencode:}', undefined],
  ["{if contains: $A 'a b'}x{end}", '{if contains: $A "a b"}x{end}'],
  ['{if contains: $A a b}x{end}', '{if contains: $A "a b"}x{end}'],
  ['{if not empty: $A}x{end}', '{if not-empty: $A}x{end}'],
  ['{if emty: $A}x{end}', '{if empty: $A}x{end}'],
  ['{if whatever: $A}x{end}', undefined],
  ['{if empty: $A}x{end if}', '{if empty: $A}x{end}'],
  ['{if: $A}x{else if: $B}y{end}', '{if: $A}x{elseif: $B}y{end}'],
  ['{if: $A}x{else if $B}y{end}', '{if: $A}x{elseif: $B}y{end}'],
  ['{if: $A}x{else if empty: $B}y{end}', '{if: $A}x{elseif empty: $B}y{end}'],
  ['{if: $A}x{else empty: $B}y{end}', '{if: $A}x{elseif empty: $B}y{end}'],
  ['{if: $A == Pro}x{end}', '{if: $A == "Pro"}x{end}'],
  ["{if: $A == 'Pro'}x{end}", '{if: $A == "Pro"}x{end}'],
  ['{if: $A = 1}x{end}', '{if: $A == 1}x{end}'],
  ['{if: !$A == "a"}x{end}', '{if: !($A == "a")}x{end}'],
  ['{if: $A == "a" || "b"}x{end}', '{if: $A == "a" || $A == "b"}x{end}'],
  ['{setvar: A = 1}', '{setvar: $A = 1}'],
  ['{setvar: $A == 1}', '{setvar: $A = 1}'],
  ['{for: $I in: $L}{end}{showvar: $L.length}', '{for: $I in: $L}{end}{setvar: $COUNT count=$L}{showvar: $COUNT}'],
  ['<body>{if: $A}x\r\n</body>', '<body>{if: $A}x{end}\r\n</body>'],
  ['{if: $A}{for: $I in: $L}x{else}y{end}', '{if: $A}{for: $I in: $L}x{end}{else}y{end}'],
  ['<a href="{showurl: ""}https://a.example">x</a>', '<a href="{showurl: ""}https://a.example{showurl}">x</a>'],
  ['{#each items}', undefined],
  ['{#if a}', undefined]
]

for (const [wrong, right] of cases) {
  test(`${wrong} becomes ${right}, also after emoji and CRLF`, () => {
    for (const lead of ['', '🙂\r\n🙂 ']) {
      assert.equal(fixed(firstOf(lead + wrong) ?? {}, lead + wrong), right ? [lead + right] : [])
    }
  })
}

test('fixes one error among others, and says what it does', () => {
  const text = '{showvr: $A}\n{showdate: $A timezone="No"}{if: $A}\nx\n'
  const titles = check(text).messages.flatMap((message) => fixesOf(message, text).map(({title}) => title))
  assert.equal(titles, ['Change to `showvar`', 'Insert `{end}` on line 3'])
})

test('closes a block of the front matter in its line', () => {
  const text = '---\nsubject: "{if: $A}Hi"\n---\nBody'
  assert.equal(fixed(firstOf(text), text), ['---\nsubject: "{if: $A}Hi{end}"\n---\nBody'])
})

test('corrects the name of an include', () => {
  const text = '{include: "_rwo.html"}'
  assert.equal(fixed(firstOf(text, {includes: {'_row.html': ''}}), text), ['{include: "_row.html"}'])
})

test("corrects a key in an included file, under its parameter's name", () => {
  const row = '🙂\r\n{showvar: $ROW.NAEM}'
  const text = '{for: $I in: $L}{include: "_row" $ROW=$I}{end}'
  const options = {includes: {_row: row}, missing: 'warn'}
  const message = render(text, {L: [{NAME: 'a'}]}, options).messages.find(({expected}) => expected)
  assert.equal(fixed(message, row), ['🙂\r\n{showvar: $ROW.NAME}'])
  assert.equal(fixed(message, text), [])
})

test.run()
