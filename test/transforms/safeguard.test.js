import {execFileSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {loadSafeguard, mailcode, mailcodePreprocess, mailcodeSafeguard, safeguard} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {refusal, rulesOf, underlined} from '../support/problems.js'

/** Restores from a text in which `%1` is the first placeholder. */
function restoreFrom(source, text, options) {
  const guard = safeguard(source)
  return guard.restore(
    text.replace(/%(\d)/g, (_, number) => guard.placeholders[number - 1].text),
    options
  )
}

test('a placeholder has 16 digits, and knows its command', () => {
  const {text, placeholders} = safeguard('Hi\n{SHOWVAR: $A}')
  const [{node, source, position}] = placeholders
  assert.equal(
    [text, node.type, source, position.start],
    ['Hi\n9990000000001999', 'showvar', '{SHOWVAR: $A}', {line: 2, column: 1, offset: 3}]
  )
})

test('digits in the text are never taken for a placeholder', () => {
  for (const delimiter of ['999', '00', '11']) {
    for (const source of [
      '9990000000001999 {showvar: $A}',
      '9990000000002{showvar: $A}0000000001{showvar: $B}99',
      '000000000000{showvar: $A}1'
    ]) {
      const guard = safeguard(source, {delimiter})
      assert.is(guard.restore(guard.text), source)
    }
  }
})

test('placeholders survive changes of case and URL encoding', () => {
  const guard = safeguard('a {showvar: $A}', {delimiter: 'x_'})
  assert.is(guard.restore(encodeURIComponent(guard.text.toUpperCase())), 'A%20{showvar: $A}')
  for (const delimiter of ['', '_', '%%', 'a b', '**'])
    assert.equal(rulesOf(refusal(() => safeguard('', {delimiter}))), ['invalid-option'])
})

test('each kind of output', () => {
  const source = '\\{ https://a.example/{SHOWVAR: $A}'
  assert.is(restoreFrom(source, '%1 %2'), '\\{ {showvar: $A urlencode:}')
  assert.is(restoreFrom(source, '%1 %2', {output: 'original'}), '\\{ {SHOWVAR: $A}')
  assert.is(restoreFrom(source, '%1 %2', {output: 'none'}), '{ ')
  assert.is(restoreFrom(source, '%1%1 $b %2', {target: 'velocity'}), '{{ ${esc.d}b ${esc.url($A)}')
  assert.match(restoreFrom(source, '%1 %2', {output: 'highlight'}), '<span class="mailcode-token-variable">$A</span>')
})

test("a target's refusal points into the template", () => {
  const source = 'a\n{showvar: $A idnencode:}'
  assert.equal(
    underlined(
      source,
      refusal(() => restoreFrom(source, '<p><b>%1', {target: 'liquid'}))
    ),
    [['target-unsupported', 'idnencode:']]
  )
})

test('a link and a code block are protected whole', () => {
  const source = '{showurl: "a"}\nhttps://a.example/_x_\n{showurl}{code: "HubL"}*a*{code}'
  const guard = safeguard(source)
  assert.equal([guard.text, guard.restore(guard.text)], ['99900000000019999990000000002999', source])
})

const choice = '{if empty: $A}{showvar: $B}{else}{showvar: $C}{end}'
for (const [source, text, ...message] of [
  [choice, '%1%2%3%5', 'placeholder-lost', '{showvar: $C}'],
  [choice, '%1%2%5%4%3', 'blocks-changed', '{end}'],
  [choice, '%1%3%2%4%5', 'blocks-changed', '{showvar: $B}'],
  [choice, '%1%2%3%4%5%1', 'blocks-changed', '{if empty: $A}'],
  ['{if: $A}{end}{if: $B}{end}', '%1%3%4%2', 'blocks-changed', '{if: $B}'],
  ['{if: $A}a{end}{if: $B}b{end}', '%1a%4%3b%2', 'blocks-changed', '{end}'],
  ['{for: $I in $L}{break}{end}', '%1%3%2', 'blocks-changed', '{break}'],
  ['{setvar: $A = 1}{showvar: $A}', '%2%1', 'blocks-changed', '{showvar: $A}'],
  ['{showvar: $A}', '\\%1', 'invalid-tree', '{showvar: $A}']
]) {
  test(`${source} from ${text}`, () =>
    assert.equal(
      underlined(
        source,
        refusal(() => restoreFrom(source, text))
      ),
      [message]
    ))
}

test('values and whole blocks may be repeated, and with partial lost', () => {
  assert.is(restoreFrom(choice, '%2 %1%2%3%4%5 %1%2%3%4%5'), `{showvar: $B} ${choice} ${choice}`)
  assert.is(restoreFrom(choice, '%1%3%4%5', {partial: true}), '{if empty: $A}{else}{showvar: $C}{end}')
  assert.is(restoreFrom(choice, '%4', {partial: true}), '{showvar: $C}')
})

test('formatters combine with each other and with any output', () => {
  const source =
    '<a class="{if: $A}a{end}">x{if: $A}{showvar: $B}{end}{setvar: $C = 1}y https://a.example/{if: $A}z{end}'
  const guard = safeguard(source)
  assert.is(
    guard.restore(guard.text, {logicLines: true, markVariables: {template: '<u>%s</u>'}}),
    '<a class="{if: $A}a{end}">x\n{if: $A}\n<u>{showvar: $B}</u>\n{end}\n{setvar: $C = 1}\ny https://a.example/{if: $A}z{end}'
  )
  assert.is(
    restoreFrom('{showvar: $B}', '%1', {markVariables: true, target: 'liquid'}),
    '<span class="mailcode-marked-variable">{{ B }}</span>'
  )
})

test('the comment form is used only where a comment may stand', () => {
  const source = '<table>{for: $I in $L}<tr class="{if: $I}a{end}">{showvar: $I}{end}<!-- {if: $A}{end} -->'
  const guard = safeguard(source, {comments: true})
  assert.is(guard.text.replace(/999\d{10}999/g, '%'), '<table><!--%--><tr class="%a%">%<!--%--><!-- %% -->')
  assert.is(guard.restore(guard.text.replace('<!--9', '<!-- 9')), source)
})

test('the state is restored in another process', () => {
  const guard = safeguard('{if: $A}{showvar: $A}{end}', {delimiter: 'ab', comments: true})
  const script =
    "import {loadSafeguard} from 'mailcode'; process.stdout.write(loadSafeguard(process.argv[1]).restore(process.argv[2]))"
  const restored = execFileSync(process.execPath, [
    '--input-type=module',
    '-e',
    script,
    JSON.stringify(guard),
    `<p>${guard.text}`
  ])
  assert.is(String(restored), '<p>{if: $A}{showvar: $A}{end}')
})

test('a state of version 1 opens, and a damaged one is refused', () => {
  const state = JSON.parse(readFileSync('test/fixtures/safeguard-1.json', 'utf8'))
  const guard = loadSafeguard(state)
  assert.is(
    guard.restore('<!--9990000000001999-->9990000000002999<!--9990000000003999-->'),
    '{if empty: $A}{showvar: $B}{end}'
  )
  assert.equal(guard.toJSON(), state)
  for (const damaged of ['{', null, {...state, version: 2}, {...state, source: ` ${state.source}`}]) {
    assert.equal(rulesOf(refusal(() => loadSafeguard(damaged))), ['invalid-tree'])
  }
})

test('the plugin safeguards the tree as other plugins left it', () => {
  const file = mailcode().use(mailcodePreprocess).use(mailcodeSafeguard).processSync('{mono}{showvar: $A}{end}')
  assert.equal(
    [String(file), file.data.safeguard.restore(String(file))],
    ['<code>9990000000001999</code>', '<code>{showvar: $A}</code>']
  )
})

test.run()
