import {
  build,
  check,
  compile,
  format,
  highlight,
  listVariables,
  loadSafeguard,
  mailcode,
  mailcodeLiquid,
  mailcodeSafeguard,
  parse,
  preprocess,
  render,
  safeguard
} from 'mailcode'
import rehypeMailcode from 'mailcode/rehype'
import remarkMailcode from 'mailcode/remark'
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {inclusions} from '../support/includes.js'
import {refusal, rulesOf, underlined} from '../support/problems.js'

for (const {source, data, wanted, options} of inclusions) {
  test(`renders ${source}`, () => {
    assert.is(String(render(source, data, options)), wanted)
    // Once expanded, a template needs no other file.
    assert.is(String(render(preprocess(source, options), data)), wanted)
    const guard = loadSafeguard(JSON.stringify(safeguard(source, options)))
    assert.is(String(render(guard.restore(guard.text), data)), wanted)
    assert.is(String(format(source)), source)
  })
}

const places = ({messages}) => messages.map(({ruleId, file, line, column}) => `${ruleId} ${file}:${line}:${column}`)
const mail = (value) => ({value, path: 'mail'})

for (const [source, includes, ...wanted] of [
  ['{include: "foter"}', {footer: ''}, 'missing-include', '"foter"', 'footer'],
  ['{include: "constructor"}', {}, 'missing-include', '"constructor"'],
  ['{include: "a"}', undefined, 'missing-include', '"a"'],
  ['{include: "a"}', async () => 'a', 'missing-include', '"a"'],
  ['{include: "a"}', () => ({}), 'missing-include', '"a"'],
  ['{layout: "a"}', {a: 'x'}, 'missing-slot', '"a"'],
  ['x{layout: "a"}', {a: '{slot}'}, 'misplaced-command', '{layout: "a"}'],
  ['x{slot}', {}, 'misplaced-command', '{slot}'],
  ['{include: "a" $A.B=1}', {a: ''}, 'unexpected-token', '$A.B'],
  ['{include: "a" $A=1 $A=2}', {a: ''}, 'unexpected-token', '$A'],
  ['{include: "a" $TITEL=1}', {a: '{showvar: $TITLE}'}, 'unused-argument', '$TITEL', '$TITLE'],
  ['{include: $A}', {}, 'missing-argument', '$A']
]) {
  test(`reports ${source}`, () => assert.equal(underlined(source, check(source, {includes})), [wanted]))
}

test('a layout may be checked alone where its name starts with an underscore', () => {
  assert.equal(check({value: '<p>{slot}</p>', path: 'mails/_base.html'}).messages, [])
})

test('a message has the path and place of its file, names the command, and is given once', () => {
  const includes = {a: '\n {include: "b"}{include: "b"}', b: 'x\n\n{shwvar: $A}{showdate: timezone="Paris"}'}
  const file = check(mail('{end}{include: "a"}{end}'), {includes})
  assert.equal(places(file), [
    'misplaced-command mail:1:1',
    'unknown-command b:3:2',
    'unknown-timezone b:3:33',
    'misplaced-command mail:1:20'
  ])
  const [, message] = file.messages
  assert.match(message.reason, '(included by `{include: "b"}` at a:2:2)')
  assert.equal(
    message.ancestors.map(({position}) => position.start.column),
    [6, 2]
  )
  assert.equal(Object.keys(message.place.start), ['line', 'column', 'offset'])
})

test('a literal is no list, and a code block cannot see a parameter', () => {
  const includes = {a: '{for: $I in: $P}{end}', b: '{code: "Liquid"}{{ P }}{code}'}
  assert.equal(places(check('{include: "a" $P="x"}{include: "b" $P=$Q}', {includes})), [
    'invalid-value a:1:14',
    'parameter-in-code b:1:1'
  ])
})

test('a block opens and closes in one file', () => {
  assert.equal(places(check(mail('{include: "a"}{end}'), {includes: {a: '{if: $A}'}})), [
    'unclosed-block a:1:1',
    'misplaced-command mail:1:15'
  ])
})

test('a second slot, a slot in an include and a cycle are refused in their files', () => {
  const at = (source, includes) => places(check(mail(source), {includes}))
  assert.equal(at('{layout: "a"}', {a: '{slot}{slot}'}), ['misplaced-command a:1:7'])
  assert.equal(at('{include: "a"}', {a: '{slot}'}), ['misplaced-command a:1:1'])
  assert.equal(at('{include: "a"}', {a: '{include: "b"}', b: '{layout: "a"}'}), ['include-cycle b:1:10'])
})

test("a target's and the data's messages point into the included file, also through the safeguard", () => {
  const includes = {a: '\n{showvar: $A idnencode:} {{ x }}'}
  const source = mail('<p>\n\n{include: "a"}')
  const wanted = ['target-unsupported a:2:14', 'target-syntax-in-text a:2:26']
  const options = {includes, target: 'liquid', escape: 'html'}
  assert.equal(places(refusal(() => compile(source, options))), wanted)
  const guard = safeguard(source, {includes})
  assert.equal(places(refusal(() => guard.restore(`\n${guard.text}`, options))), wanted)
  assert.equal(places(refusal(() => guard.restore(''))), ['placeholder-lost a:2:1'])
  assert.equal(places(render(source, {}, {includes}))[0], 'missing-variable a:2:11')
})

test('an included file may have any encoding, and a broken one is located', () => {
  const includes = {
    a: Buffer.from('\uFEFFKöln', 'utf16le'),
    b: Buffer.from('Köln', 'latin1'),
    c: Buffer.from([0, 0, 0, 1, 0])
  }
  assert.is(String(render('{include: "a"} {include: "b"}', {}, {includes})), 'Köln Köln')
  assert.equal(places(check(mail('{layout: "c"}'), {includes})), ['invalid-file c:1:1'])
})

test('a function is asked once for each name, with the including path', () => {
  const asked = []
  const includes = (name, from) => (
    asked.push([name, from]),
    {path: `parts/${name}`, value: name === 'a' ? '{include: "b"}' : '.'}
  )
  assert.is(String(render(mail('{include: "a"}'.repeat(100)), {}, {includes})), '.'.repeat(100))
  assert.equal(asked, [
    ['a', 'mail'],
    ['b', 'parts/a']
  ])
})

test('an expansion past the limits is refused', () => {
  const chain = (count, body) =>
    Object.fromEntries(
      Array.from({length: count + 1}, (_, at) => [at, at < count ? body(`{include: "${at + 1}"}`) : ''])
    )
  const rules = (includes, source = '{include: "0"}') => rulesOf(check(source, {includes}))
  assert.equal(rules(chain(40, (next) => next + next)), ['limit-exceeded'])
  assert.equal(rules(chain(5000, (next) => next)), ['limit-exceeded'])
  assert.equal(rules(chain(150, (next) => `{if: $A}{if: $B}${next}{end}{end}`)), ['limit-exceeded'])
  assert.equal(rules({a: '{showvar: $A}'.repeat(1000)}, `{include: "a" $A="${'x '.repeat(50_000)}"}`), [
    'limit-exceeded'
  ])
})

test('a parameter is not data', () => {
  const source = '{include: "a" $ROW=$ORDER $TITLE="a b"}'
  assert.equal(
    listVariables(source).map(({name, role}) => [name, role]),
    [['$ORDER', 'read']]
  )
  const uses = listVariables(source, {includes: {a: '{showvar: $TITLE}{showvar: $ROW.ID}'}})
  assert.equal(
    uses.map(({name, path, position}) => [name, path, position.start.column]),
    [['$ORDER.ID', 'a', 28]]
  )
})

test('parse, format and highlight keep the commands, and a stored tree can be expanded', () => {
  const source = '{ INCLUDE : "a"  $A = "x y" }'
  assert.is(String(format(source)), '{include: "a" $A="x y"}')
  assert.match(String(highlight(source)), '<span class="mailcode-token-variable">$A</span>')
  const includes = {a: '{showvar: $A}'}
  assert.is(String(render(JSON.parse(JSON.stringify(parse(source))), {}, {includes})), 'x y')
  assert.is(String(render(build.include('a', {A: build.variable('B')}), {B: 1}, {includes})), '1')
  assert.is(String(format(build.root([build.layout('a', {N: 1}), build.slot()]))), '{layout: "a" $N=1}{slot}')
})

test('the plugins expand includes', () => {
  const includes = {a: '# Hi {showvar: $A}\n', row: '<tr><td>{showvar: $A}</td></tr>', bad: '\n{showphone: $A "DE"}'}
  assert.is(String(mailcode().use(mailcodeLiquid, {includes}).processSync('{include: "a"}')), '# Hi {{ A }}')
  assert.match(String(mailcode().use(mailcodeSafeguard, {includes}).processSync('{include: "a"}')), /^# Hi \d+$/)
  const markdown = unified()
    .use(remarkParse)
    .use(remarkMailcode, {includes, target: 'liquid'})
    .use(remarkRehype)
    .use(rehypeStringify)
  assert.is(String(markdown.processSync('{include: "a" $A=$B}\n\nBye')), '<h1>Hi {{ B }}</h1>\n<p>Bye</p>')
  assert.equal(places(refusal(() => markdown.processSync(mail('x {include: "bad"}'))))[0], 'target-unsupported bad:2:1')
  const html = unified().use(rehypeParse, {fragment: true}).use(rehypeMailcode, {includes}).use(rehypeStringify)
  assert.is(
    String(html.processSync('<table>{include: "row"}</table>')),
    `<table><tbody>${includes.row}</tbody></table>`
  )
})

test.run()
