import {format} from 'mailcode'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {typeOfSample} from '../../dist/src/data/sample-type.js'
import {typeOfSchema} from '../../dist/src/data/schema-type.js'
import {applyEdits} from '../../dist/src/editor/edits.js'
import {complete, definition, folds, formatEdits, hover, matchingTags, namesAt} from '../../dist/src/editor/index.js'
import {commands, subtypes} from '../../dist/src/language/commands.js'

const test = suite('editor: services')
const record = (properties) => ({type: 'object', properties, additionalProperties: false})
const data = typeOfSchema(
  record({
    PLAN: {enum: ['Free', 'Pro "X"'], description: 'The *plan* <b>[a](b)'},
    USER: record({NAME: {type: 'string', examples: ['A`n']}, 'no name': {type: 'string'}}),
    ITEMS: {type: 'array', items: record({SKU: {type: 'string'}, SIZE: {enum: [1, 2]}})}
  })
)
const own = ['$PLAN', '$USER.NAME']
const loop = '{for: $I in: $ITEMS}'

/** `‸` marks the cursor. */
const ask = (service, marked, context = {data}) => service(marked.replace('‸', ''), marked.indexOf('‸'), context)
const labels = (marked, context) => ask(complete, marked, context)?.items.map(({label}) => label)
const cut = (marked, ranges) => ranges.map(({from, to}) => marked.replace('‸', '').slice(from, to))

test("completes a loop item's keys inside the loop only, closed or not", () => {
  for (const rest of ['', '}{end}', '</td>\r\n{end}', '}']) {
    assert.equal(labels(`🙂\r\n${loop}{showvar: $I.‸${rest}`).sort(), ['$I.SIZE', '$I.SKU'], rest)
  }
  assert.equal(labels(`${loop}{showvar: $I.SKU}{end}{showvar: $‸`), own)
  assert.equal(labels(`{showvar: $‸}${loop}{end}`), own)
  assert.equal(labels('{for: $USER in $ITEMS}{showvar: $USER.‸'), ['$USER.SKU', '$USER.SIZE'])
  assert.equal(labels('{for: $USER in $ITEMS}{end}{showvar: $USER.‸'), ['$USER.NAME'])
})

test('offers what fits the command', () => {
  assert.equal(labels('{for: $I in: ‸'), ['$ITEMS'])
  assert.equal(labels('{if list-equals: $ITEMS.‸'), ['$ITEMS.SKU', '$ITEMS.SIZE'])
  assert.ok(labels('{include: "a" $U=$‸').includes('$USER'))
  assert.equal(labels('{showsnippet: $footer}{showsnippet: $‸}'), ['$footer'])
  for (const text of ['{for: $‸', '{include: "a" $‸']) assert.is(labels(text), undefined, text)
})

test('follows setvar through copies and branches', () => {
  assert.equal(labels('{setvar: $U = $USER}{showvar: $U.‸'), ['$U.NAME'])
  assert.equal(labels('{setvar: $USER.AGE = 1}{showvar: $USER.‸'), ['$USER.NAME', '$USER.AGE'])
  assert.equal(labels('{if: $PLAN}{setvar: $N = 1}{else}{showvar: $‸'), own)
  assert.equal(labels('{if: $PLAN}{setvar: $N = 1}{else}{end}{showvar: $‸'), ['$N', ...own])
})

test('offers the variables of the document where the data is not known', () => {
  assert.equal(labels('{showvar: $A.B}{for: $I in: $L}{showvar: $I.K}{end}{showvar: $X‸}', {}), ['$A.B', '$L'])
  assert.ok(labels('{for: $I in: $L}{showvar: $I.K}{showvar: $I.‸', {}).includes('$I.K'))
  assert.equal(labels('{showvar: $PLNA}{showvar: $USER.NAEM}{showvar: $‸'), own)
})

test('goes as deep into a recursive schema as is typed', () => {
  const endless = {data: typeOfSchema(record({N: {type: 'number'}, A: {$ref: '#'}, B: {$ref: '#'}}))}
  assert.is(labels(`{showvar: $${'A.'.repeat(9)}‸`, endless)[0], `$${'A.'.repeat(9)}N`)
})

test('gives a partial the loop items and parameters of the including file', () => {
  const names = ask(namesAt, `${loop}‸{include: "_row" $ROW=$I $TITLE="x"}{end}`)
  assert.equal([...names.keys()], ['I', 'ROW', 'TITLE'])
  assert.equal(labels('{showvar: $ROW.‸', {data, names}), ['$ROW.SKU', '$ROW.SIZE'])
  assert.equal([...ask(namesAt, '{incl‸ude: "_cell" $C=$ROW.SKU}', {data, names}).get('C').kinds], ['text'])
})

test('completes the values of an enum, as they must be written', () => {
  const inserts = (marked) => ask(complete, marked).items.map(({insert}) => insert)
  assert.equal(inserts('{if variable: $PLAN == ‸'), ['"Free"', '"Pro \\"X\\""'])
  for (const text of ['{if: $PLAN != "F‸"}', '{if contains: $PLAN "a" "‸'])
    assert.equal(inserts(text), ['Free', 'Pro \\"X\\"'], text)
  assert.equal(inserts(`${loop}{if: $I.SIZE == ‸`), ['1', '2'])
  assert.equal(inserts('{if list-equals: $ITEMS.SIZE ‸'), ['"1"', '"2"'])
})

test('completes date signs in a format only', () => {
  const {from, items} = ask(complete, '{showdate: $D "d.‸"}')
  assert.equal([from, items[0]], [17, {kind: 'sign', label: 'd', detail: 'Day, with a leading zero'}])
  for (const text of ['{showdate: $D timezone="‸', '{showdate: "\\‸']) assert.is(labels(text), undefined, text)
})

test('completes paths, in front matter too', () => {
  const context = {paths: (written) => [`${written}x.html`]}
  for (const lead of ['🙂{include: "', '{layout: "', '---\r\nlayout: ']) {
    const {from, items} = ask(complete, `${lead}../a b/_‸\r\n---\r\n`, context)
    assert.equal([from, items[0].label], [lead.length, '../a b/_x.html'])
  }
  assert.is(labels('{include: "a" $T="‸', context), undefined)
})

test('completes in front matter, whose entries are templates of their own', () => {
  assert.equal(labels('---\r\nsubject: "Hi {showvar: $‸"\r\n---\r\n'), own)
  assert.equal(labels(`---\nsubject: ${loop}\n---\n{showvar: $‸`), own)
})

test('offers nothing in the braces of other languages', () => {
  const texts = [
    '<script>if (a) {‸',
    '<script>function f() { if ‸',
    '<script>a = {code: "‸',
    '<style media="x">a {co‸',
    'a {\r\n  co‸',
    '{code: "Liquid"}{‸{code}',
    '{showvar: $A</p><p>Pay $‸',
    '{for you $‸'
  ]
  for (const text of texts) assert.is(labels(text, {data, explicit: true}), undefined, text)
  assert.equal(labels('<script type="application/ld+json">{"a": "{showvar: $‸'), own)
  assert.equal(labels('<!-- <style> -->{showvar: $‸'), own)
})

test('explains every command, subtype, flag and named argument', () => {
  const heads = [...Object.entries(commands), ...Object.entries(subtypes)]
  for (const [name, {summary, example, flags = [], parameters = new Map()}] of heads) {
    assert.ok(hover(example, example.indexOf(name) + 1).markdown.startsWith(summary), name)
    for (const argument of [...flags.map((flag) => `${flag}:`), ...[...parameters.keys()].map((key) => `${key}=$A`)]) {
      const text = example.replace('}', ` ${argument}}`)
      assert.match(hover(text, text.indexOf(argument) + 1).markdown, /^[A-Z].*\.$/, text)
    }
  }
})

test("shows a variable's type, description and sample as text", () => {
  assert.is(
    ask(hover, '{if: $PL‸AN}').markdown.split('\n\n').slice(0, 3).join('|'),
    '`$PLAN`: text, may be missing|The \\*plan\\* \\<b\\>\\[a\\](b)|One of `"Free"`, `"Pro \\"X\\""`'
  )
  assert.match(ask(hover, '{showvar: $USER.N‸AME}').markdown, 'Sample: ``"A`n"``')
  const text = '🙂\r\n{for: $I in: $L}{showvar: $I.‸N}'
  const found = ask(hover, text, {data: typeOfSample({L: [{N: 2}]})})
  assert.equal([cut(text, [found]), found.markdown], [['$I.N'], '`$I.N`: number\n\nSample: `2`'])
  for (const none of ['a‸b', '{showvar: $NO‸NE}']) assert.is(ask(hover, none), undefined)
})

test('finds included files and layouts', () => {
  for (const text of ['🙂{include: "_a‸.html" $A=1}', '{lay‸out: "_a.html"}', '---\r\nlayout: "_‸a.html"\r\n---\r\n'])
    assert.is(ask(definition, text).path, '_a.html', text)
})

test('finds where a variable may have been set', () => {
  const starts = (marked) => ask(definition, marked)?.ranges.map(({from}) => from)
  assert.equal(starts(`🙂\r\n${loop}{showvar: $I.S‸KU}`), [10])
  assert.equal(starts('{setvar: $A = 1}{setvar: $A = 2}{showvar: $‸A}'), [25])
  assert.equal(starts('{setvar: $A = 1}{if: $B}{setvar: $A = 2}{end}{showvar: $‸A}'), [9, 33])
  assert.equal(starts(`${loop}{showvar: $‸A}{setvar: $A = 1}{end}`), [42])
  assert.is(starts(`${loop}{end}{showvar: $‸I}`), undefined)
})

test('folds and matches blocks, in a document with errors too', () => {
  const text = '🙂{end}{if emty: $A}\r\na{for: $I}\r\n{end}{else}b{showvr: $A}\r\n{e‸nd}{mono}\r\n'
  assert.equal(cut(text, ask(folds, text)), ['\r\na{for: $I}\r\n{end}', '\r\n', 'b{showvr: $A}\r\n'])
  assert.equal(cut(text, ask(matchingTags, text)), ['{if emty: $A}', '{else}', '{end}'])
  for (const [marked, tags] of [
    ['{if: $A}{mono}{el‸seif: $B}', ['{if: $A}', '{elseif: $B}']],
    ['‸{code: "HubL"}{end}{code}', ['{code: "HubL"}', '{code}']],
    ['{showurl: ""}a{showurl}‸', ['{showurl: ""}', '{showurl}']],
    ['{if: $A}a‸b{end}', []]
  ])
    assert.equal(cut(marked, ask(matchingTags, marked)), tags)
})

test('formats with the smallest edits, and not where there are errors', () => {
  assert.equal(formatEdits('🙂\r\n{showvar:$A}'), [{from: 13, to: 13, newText: ' '}])
  const text = '\uFEFF---\r\nsubject: {SHOWVAR:$A}\r\n---\r\n{IF  empty:$A}🙂{ else }{showvar: $A default=“🙂”}{END}'
  assert.equal([formatEdits(text).length, applyEdits(text, formatEdits(text))], [5, String(format(text))])
  assert.equal([formatEdits('{SHOWVAR:$A}{end}'), formatEdits('{showvar: $A}')], [[], []])
})

test('answers at every offset of every start of a document', () => {
  const whole = `---\nto: {showvar: $A}\n---\n${loop}{if: !($I.SKU == "🙂")}{setvar: $N count=$L}{else}{include: "a" $B=-1}{end}`
  for (let end = 0; end <= whole.length; end++) {
    const text = whole.slice(0, end)
    for (let offset = 0; offset <= end; offset += 3) {
      for (const service of [hover, definition, complete]) {
        const {from = 0} = service(text, offset, {data}) ?? {}
        assert.ok(from >= 0 && from <= end)
      }
    }
  }
})

test.run()
