import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {typeOfSample} from '../../dist/src/data/sample-type.js'
import {complete} from '../../dist/src/editor/index.js'
import {codeLanguages, commandNames, commands, subtypeNames, subtypes} from '../../dist/src/language/commands.js'

const test = suite('editor: completion')
const variables = ['$PLAN', '$USER.NAME']
const data = typeOfSample({PLAN: 'Pro', USER: {NAME: 'Ann'}})

/** `‸` marks the cursor. */
const at = (marked, options) => complete(marked.replace('‸', ''), marked.indexOf('‸'), {data, ...options})
const labels = (marked, options) => at(marked, options)?.items.map(({label}) => label)
const item = (marked, label) => at(marked).items.find((found) => found.label === label)
const asked = {explicit: true}

test('offers every command after a brace, with its documentation', () => {
  assert.equal(labels('Hi {‸'), commandNames)
  const {summary, example} = commands.showvar
  assert.equal(item('{sho‸', 'showvar'), {
    kind: 'command',
    label: 'showvar',
    insert: 'showvar: ',
    documentation: {summary, example}
  })
})

test('writes what follows a name, unless that is there', () => {
  const inserts = {if: 'if ', elseif: 'elseif ', for: 'for: ', comment: 'comment: ', else: 'else}', end: 'end}'}
  for (const [name, insert] of Object.entries(inserts)) assert.is(item('{‸', name).insert, insert)
  assert.is(item('{shw‸: $A}', 'showvar').insert, 'showvar')
  assert.is(item('{i‸ empty: $A}', 'if').insert, 'if')
  assert.is(item('{en‸}', 'end').insert, 'end')
  assert.is(item('{if emp‸', 'empty').insert, 'empty: ')
  assert.is(item('{if emp‸: $A}', 'empty').insert, 'empty')
})

test('replaces the word at the cursor, also after emoji and CRLF', () => {
  for (const [lead, word] of [
    ['🙂\r\n{', 'sho'],
    ['{if ', 'not-e'],
    ['{showvar: ', '$USER.N'],
    ['{code: "', 'Li'],
    ['{', '']
  ]) {
    assert.is(at(`${lead}${word}‸ more`).from, lead.length, word)
  }
})

test('offers subtypes where a condition starts', () => {
  for (const text of ['{if ‸', '{ELSEIF e‸', '{if empty: $A and ‸', '{if empty: $A\nor con‸']) {
    assert.equal(labels(text), subtypeNames, text)
  }
})

test('offers variables after a dollar sign, and where one must come', () => {
  for (const text of ['{showvar: ‸', '{showdate: timezone=$‸', '{if empty: ‸', '{if: 1 < $U‸']) {
    assert.equal(labels(text), variables, text)
  }
  assert.is(complete('{showvar: $', 11), undefined)
})

test('offers the flags and parameters that the table gives each command and subtype', () => {
  const heads = [...Object.entries(commands), ...Object.entries(subtypes).map(([name, entry]) => [`if ${name}`, entry])]
  for (const [head, {flags = [], parameters = new Map()}] of heads) {
    const items = at(`{${head}: $A x‸`)?.items ?? []
    const ofKind = (wanted) => items.filter(({kind}) => kind === wanted).map(({label}) => label)
    assert.equal(
      ofKind('flag'),
      flags.map((flag) => `${flag}:`),
      head
    )
    assert.equal(
      ofKind('parameter'),
      [...parameters.keys()].map((name) => `${name}=`),
      head
    )
  }
})

test('leaves out what this command or condition has already', () => {
  assert.equal(labels('{showdate: $A timezone="UTC" urlencode: u‸'), ['urldecode:', 'locale=', 'default='])
  assert.equal(labels('{if contains: $A "x" insensitive: r‸'), ['regex:', 'and', 'or'])
  assert.equal(labels('{if contains: $A "x" insensitive: or ends-with: $B "y" i‸'), ['insensitive:', 'and', 'or'])
  assert.equal(item('{for: $I i‸', 'in:'), {kind: 'keyword', label: 'in:', insert: 'in: '})
  assert.equal(labels('{for: $I in: $L b‸'), ['break-at='])
})

test('opens after a space only when asked', () => {
  assert.equal([labels('{ ‸'), labels('{ ‸', asked)], [undefined, commandNames])
  assert.equal([labels('{if empty: $A ‸'), labels('{if empty: $A ‸', asked)], [undefined, ['and', 'or']])
})

test('takes nothing in a string for syntax, and completes only the language of `code` there', () => {
  assert.equal(labels('{if begins-with: $A "} \\" insensitive:" i‸'), ['insensitive:', 'and', 'or'])
  assert.equal(labels('{code: "‸'), codeLanguages)
  assert.is(at('{showvar: $A default="$‸', asked), undefined)
})

test('replaces the whole word that the cursor is in', () => {
  for (const [marked, label, expected = marked.replace('‸', '')] of [
    ['{showvar: $USER.NA‸ME}', '$USER.NAME'],
    ['{showvar: $US‸ER.NAME}', '$PLAN', '{showvar: $PLAN}'],
    ['{showvar: ‸$PLAN}', '$PLAN'],
    ['{include: "_r‸ow.html"}', '_row.html'],
    ['{show‸var: $PLAN}', 'showvar'],
    ['{if not-‸empty: $PLAN}', 'empty', '{if empty: $PLAN}'],
    ['{showvar: $PLAN def‸ault="x"}', 'default='],
    ['{if contains: $PLAN "a" ins‸ensitive:}', 'insensitive:'],
    ['---\nlayout: _r‸ow.html\n---\n', '_row.html'],
    ['{‸Hello', 'showvar', '{showvar: Hello']
  ]) {
    const {from, to, items} = at(marked, {paths: () => ['_row.html']})
    const {insert = label} = items.find((found) => found.label === label)
    const text = marked.replace('‸', '')
    assert.is(text.slice(0, from) + insert + text.slice(to), expected)
  }
})

test('is silent outside commands, and in comments and styles', () => {
  const texts = [
    '‸',
    'Pay $‸',
    '{end} sho‸',
    '\\{‸',
    '{{‸',
    '{other: $‸',
    '{comment: $‸',
    '<style>a {‸',
    '<mj-style>a{‸'
  ]
  for (const text of texts) assert.is(at(text, asked), undefined, text)
  assert.equal(labels('<style>a {}</style>{‸'), commandNames)
})

test('offers long paths, includes and the arguments for defaults and dates', () => {
  assert.equal(at('{showvar: $A.B.‸', {data: typeOfSample({A: {B: {C: 1}}})}), {
    from: 10,
    to: 15,
    items: [{kind: 'variable', label: '$A.B.C', detail: 'number'}]
  })
  assert.equal(
    ['include', 'layout', 'slot'].map((name) => item('{‸', name).insert),
    ['include: ', 'layout: ', 'slot}']
  )
  for (const label of ['default=', 'linebreaks:']) assert.ok(labels('{showvar: $A ‸', asked).includes(label), label)
  assert.ok(labels('{showdate: $A ‸', asked).includes('locale='))
})

test.run()
