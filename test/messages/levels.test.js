import {check, compile, createRenderer, mailcode, mailcodeLiquid, render, safeguard} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {refusal, rulesOf, underlined} from '../support/problems.js'

const levels = ({messages}) => messages.map(({ruleId, fatal}) => `${ruleId} ${fatal}`)
const page = '<p>{showvar: $A} {showvar: $B}</p>'
const unused = '{showvar: $A 1}{showvar: $B 2}'

test('a note is given once a file, and a warning at each place', () => {
  const at = (level) => levels(check(page, {target: 'liquid', rules: {'unescaped-value': level}}))
  assert.equal(at(undefined), ['unescaped-value undefined'])
  assert.equal(at('warning'), ['unescaped-value false', 'unescaped-value false'])
  assert.equal(at('error'), ['unescaped-value true', 'unescaped-value true'])
  assert.equal(at('off'), [])
  assert.equal(levels(check(unused, {rules: {'unused-argument': 'note'}})), ['unused-argument undefined'])
})

test('a note does not count towards the limit of messages', () => {
  assert.equal(levels(compile('<p>{showvar: $A 1}</p>', {target: 'liquid', limits: {messages: 1}})), [
    'unused-argument false',
    'unescaped-value undefined'
  ])
})

test('a note about a restored text points into the template', () => {
  const guard = safeguard('Hi {showvar: $A}')
  const {messages} = refusal(() =>
    guard.restore(`<p>\n${guard.text}</p>`, {target: 'liquid', rules: {'unescaped-value': 'error'}})
  )
  assert.equal(underlined('Hi {showvar: $A}', {messages}), [['unescaped-value', '{showvar: $A}', "escape: 'html'"]])
})

test('rules hold for the whole file, whichever plugin has them', () => {
  const off = {rules: {'unused-argument': 'off', 'unescaped-value': 'off'}}
  assert.equal(
    mailcode()
      .use(mailcodeLiquid, off)
      .processSync(unused + page).messages,
    []
  )
  assert.equal(
    mailcode(off)
      .use(mailcodeLiquid)
      .processSync(unused + page).messages,
    []
  )
  refusal(() =>
    mailcode()
      .use(mailcodeLiquid, {rules: {'unused-argument': 'error'}})
      .processSync(unused)
  )
})

test('rules apply to messages about data, and go before strict', () => {
  refusal(() => createRenderer('{showvar: $A}', {rules: {'missing-variable': 'error'}})({}))
  assert.equal(render('{showvar: $A}', {}, {strict: true, rules: {'missing-variable': 'off'}}).messages, [])
})

test('no rule hides an error', () => {
  const reason = (rules) => check('x', {rules}).messages[0].reason
  assert.match(reason({'unknown-command': 'off'}), 'always an error')
  assert.match(reason({'unused-argumnt': 'off'}), '`unused-argument`')
  assert.match(reason({'unused-argument': 'warn'}), '`warning`')
  const options = {target: 'liquid', rules: {'target-unsupported': 'off'}}
  assert.equal(levels(check('{showphone: $P "DE"}', options)), ['target-unsupported true'])
  assert.equal(check('{showphone: $P "DE"}', {...options, unsupported: 'warn'}).messages, [])
})

test('a value that goes unescaped is noted only in HTML, and only where nobody has chosen', () => {
  const noted = (value, path, escape) => check({value, path}, {target: 'velocity', escape}).messages.length
  assert.equal([noted('{showvar: $A}', 'a.html'), noted(page), noted('<br>{showvar: $A}', 'a.md')], [1, 1, 1])
  assert.equal(
    [noted(page, 'a.txt'), noted('Ann <a@a.example> {showvar: $A}'), noted(page, 'a.html', 'none')],
    [0, 0, 0]
  )
})

test("HubSpot's own names are noted, unless they are a loop's item or renamed", () => {
  const notes = (source, rename) => underlined(source, check(source, {target: 'hubl', exact: true, rename}))
  assert.equal(notes('{if: $Year}{end}'), [['platform-name', '$Year', 'rename']])
  assert.equal(notes('{for: $CONTACT in: $L}{showvar: $CONTACT.A}{end}{showvar: $A}', {$A: 'contact.a'}), [])
})

test("rename takes a platform's spellings where the target has them", () => {
  const rename = {$A: '${first_name}', $B: 'custom_attribute.${plan name}', $C: '_relationship', $D: '_text1'}
  const liquid = (source) => String(compile(source, {target: 'liquid', rename}))
  assert.is(
    liquid('{showvar: $A}{showvar: $B}{showvar: $C.X}'),
    '{{ ${first_name} }}{{ custom_attribute.${plan name} }}{{ _relationship.X }}'
  )
  assert.equal(rulesOf(refusal(() => liquid('{showvar: $D}'))), ['target-unsupported'])
  for (const target of ['hubl', 'velocity']) {
    assert.equal(underlined('{showvar: $A}', check('{showvar: $A}', {target, rename, exact: true})), [
      ['target-unsupported', '$A']
    ])
  }
  assert.equal(rulesOf(check('x', {rename: {$A: 'a }}{{ b'}})), ['invalid-option'])
})

test('rename warns where it joins two variables', () => {
  const source = '{showvar: $USER.NAME}{showvar: $N}{for: $I in: $L}{showvar: $I}{end}'
  const at = (target, rename) => underlined(source, check(source, {target, rename, exact: true}))
  assert.equal(at('hubl', {$N: 'user.name'}), [['rename-conflict', '$N']])
  assert.equal(at('velocity', {$USER: 'u', $N: 'u.NAME'}), [['rename-conflict', '$N']])
  assert.equal(at('liquid', {$N: 'user.name', $UNUSED: 'user.name'}), [])
})

test.run()
