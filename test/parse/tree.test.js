import {check, format, listVariables, mailcode, parse} from 'mailcode'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {refusal, rulesOf} from '../support/problems.js'
import {meaningOf, placedNodes} from '../support/trees.js'

const variable = (name) => ({type: 'variable', name})
const string = (value) => ({type: 'string', value})
const first = (source) => meaningOf(parse(source)).children[0]

test('a command has a field for each argument', () => {
  assert.equal(first('{SHOWDATE: urlencode: $ A . B "Y" timezone: $Z}'), {
    type: 'showdate',
    flags: [{type: 'flag', name: 'urlencode'}],
    variable: variable('$A.B'),
    format: string('Y'),
    timezone: variable('$Z')
  })
  assert.equal(first('{showurl: "a=1" "hero" "b=2"}x{showurl}'), {
    type: 'showurl',
    flags: [],
    trackingId: string('hero'),
    query: [string('a=1'), string('b=2')],
    children: [{type: 'text', value: 'x'}]
  })
})

test('an if is a row of branches', () => {
  const {children} = first('{if empty: $A or contains: $B "x"}a{elseif: $C}b{else}c{end}')
  assert.equal(
    children.map(({conditions, join, children: [text]}) => [conditions.map(({subtype}) => subtype), join, text.value]),
    [
      [['empty', 'contains'], 'or', 'a'],
      [['freeform'], undefined, 'b'],
      [[], undefined, 'c']
    ]
  )
})

test('unist-util-visit reaches commands in branches, loops and links', () => {
  const names = []
  const source = '{if empty: $A}{else}{for: $I in $L}{showvar: $B}{showurl: ""}{showvar: $C}{showurl}{end}{end}'
  visit(parse(source), 'showvar', (node) => void names.push(node.variable.name))
  assert.equal(names, ['$B', '$C'])
})

test('positions slice back to the source, with LF, CRLF and CR', () => {
  for (const end of ['\n', '\r\n', '\r']) {
    const source = `é${end}{for: $I in: $L}${end} {showvar: $I urlencode:}{end}`
    const nodes = placedNodes(parse(source)).filter(({type}) => type !== 'text' && type !== 'root')
    assert.equal(
      nodes
        .map(
          ({position: {start, end}}) =>
            `${start.line}:${start.column} ${source.slice(start.offset, end.offset).slice(0, 10)}`
        )
        .sort(),
      ['2:1 {for: $I i', '2:14 $L', '2:7 $I', '3:12 $I', '3:15 urlencode:', '3:2 {showvar: ']
    )
  }
})

for (const text of [
  '{"a":1} {} {first_name} { } {font-size: 1em} {1}',
  '{{name}} {{ else }} {{{end}}} {{#each x}}',
  '<style media="x">a{color:red} @media print{code:hover{top:0}}</style>',
  '<mj-style>.a { color: red }</mj-style>',
  'function () {if (a) {break;}}',
  'a {color: red'
]) {
  test(`is text: ${text}`, () => {
    assert.equal(meaningOf(parse(text)).children, [{type: 'text', value: text}])
    assert.equal(rulesOf(check(text)), text.startsWith('{{name}}') ? ['foreign-tag'] : [])
  })
}

for (const source of ['<style>', '<!-- <style> -->{showvar: $B}<style></style>', '<style/>{showvar: $B}</style>']) {
  test(`a style that is none hides no command: ${source}`, () => {
    assert.is(listVariables(parse(`${source}{showvar: $A}`)).length, source.split('$').length)
  })
}

for (const [written, value] of [
  [String.raw`"say \"hi\" \{x\} C:\new"`, String.raw`say "hi" {x} C:\new`],
  ['"$B in: and x: {y} <b>"', '$B in: and x: {y} <b>'],
  ['“x”', 'x'],
  ['„x“', 'x'],
  ['"x”', 'x'],
  ['"a “b” c"', 'a “b” c'],
  ['&quot;a &amp;amp; b&quot;', 'a &amp; b'],
  ['&ldquo;a&nbsp;b&rdquo;', 'a b'],
  ['"a &quot;b&quot;"', 'a "b"'],
  ['"a=1&copy=2"', 'a=1&copy=2'],
  ['"C:&#92;"', 'C:\\']
]) {
  test(`the string ${written}`, () => {
    const source = `{setvar: $A = ${written}}`
    assert.is(first(source).value.value, value)
    assert.is(first(String(format(source))).value.value, value)
  })
}

for (const [source, normal] of [
  ['{ ShowVar\n:\u00A0$A&nbsp;.&#160;B }', '{showvar: $A.B}'],
  ['{if variable:$A&gt;=5 AND empty:$B}{ END }', '{if variable: $A >= 5 and empty: $B}{end}'],
  ['{if: $A&lt;1&amp;&amp;!($B||$C)}{end}', '{if: $A < 1 && !($B || $C)}{end}'],
  ['{if:  $A.b().c( 1 )}{end}', '{if: $A.b().c( 1 )}{end}'],
  ['{showdate: timezone:"UTC"  "Y" $D}', '{showdate: timezone="UTC" "Y" $D}'],
  ['{for: $I in $L break-at:2}{end}', '{for: $I in $L break-at=2}{end}'],
  ['{setvar: $A (5 -1)*2}', '{setvar: $A (5 - 1) * 2}'],
  ['{setvar:$X=in:$T}', '{setvar: $X in: = $T}'],
  ['{mono multiline:}{end}', '{mono: multiline:}{end}'],
  ['{comment:  see {showvar: $A} or "a}b" }', String.raw`{comment: "see \{showvar: $A\} or \"a\}b\""}`],
  ['{comment: say "hi}A{comment: 5" disk}', '{comment: "say \\"hi"}A{comment: "5\\" disk"}'],
  ['{comment:  as is }', '{comment: as is}'],
  ['{showvar:  "spare" $A}', '{showvar: "spare" $A}'],
  ['{if list-equals: $L.K regex: "a\\{1,2\\}"}{end}', '{if list-equals: $L.K regex: "a{1,2}"}{end}'],
  ['{CODE:"HubL"}{ SHOWVAR: x }{ code }', '{code: "HubL"}{ SHOWVAR: x }{code}'],
  ['\uFEFF\\{end\\} https://a.example/{showvar:$A}\r\n', '\uFEFF\\{end\\} https://a.example/{showvar: $A}\r\n'],
  ['{{mono: }}{end}', '\\{{mono}}{end}']
]) {
  test(`normal form of ${JSON.stringify(source)}`, () => assert.is(String(format(source)), normal))
}

test('a changed node prints as changed', () => {
  const change = () => (tree) => {
    const [show, text, set] = tree.children
    show.variable.name = '$NEW'
    show.flags.reverse()
    text.value = ' {end} {"a": 1} \\{ C:\\'
    set.value.operands[0] = {type: 'operation', operators: ['+'], operands: [variable('$A'), variable('$B')]}
  }
  const printed = String(
    mailcode().use(change).processSync('{showvar: $OLD urlencode: idnencode:}x{setvar: $S = 1 * 2}')
  )
  assert.is(
    printed,
    '{showvar: $NEW idnencode: urlencode:} \\{end} {"a": 1} \\\\{ C:{code: "Mailcode"}\\{code}{setvar: $S = ($A + $B) * 2}'
  )
})

test('a tree is plain JSON', () => {
  const source = '{if variable: $A == 1}{showurl: "x" shorten:}u{showurl}{end}{for: $I in $L}{break}{end}'
  const stored = JSON.parse(JSON.stringify(parse(source)))
  assert.equal(stored, parse(source))
  assert.is(String(format(stored)), source)
})

test('a damaged tree gives no output', () => {
  assert.equal(rulesOf(refusal(() => format(parse('{if empty: $A}')))), ['invalid-tree'])
  const tree = parse('{showvar: $A}')
  tree.children[0].variable.name = '$A}#set($B = 1)'
  assert.equal(rulesOf(refusal(() => format(tree))), ['invalid-tree'])
})

test("the caller's vfile keeps its template", () => {
  const file = new VFile({path: 'a.html', value: '{SHOWVAR: $A}'})
  const result = format(file)
  assert.equal([result.path, String(result), String(file)], ['a.html', '{showvar: $A}', '{SHOWVAR: $A}'])
})

test('variables come with their role, list and position', () => {
  const source =
    '{setvar: $N count=$L}{for: $I in $U.ITEMS break-at=$MAX}{showdate: $I.AT timezone=$Z}{end}' +
    '{if list-equals: $L.K "x" and: $A > 1}{showsnippet: $bye}{end}'
  const uses = listVariables(source)
  assert.equal(
    uses.map(({name, role, list}) => [name, role, list].filter(Boolean).join(' ')),
    [
      '$N set',
      '$L list',
      '$I loop-item $U.ITEMS',
      '$U.ITEMS list',
      '$MAX read',
      '$I.AT shown $U.ITEMS',
      '$Z read',
      '$L.K list',
      '$A tested',
      '$bye snippet'
    ]
  )
  for (const {name, position} of uses) assert.is(source.slice(position.start.offset, position.end.offset), name)
  assert.equal(
    listVariables(parse(source), {complete: false}),
    uses.filter(({name}) => name !== '$A')
  )
})

test.run()
