import fc from 'fast-check'
import {
  build,
  check,
  compile,
  findRelations,
  format,
  listDateFormatCharacters,
  listPhoneCountries,
  parse,
  render,
  validateDateFormat
} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {refusal} from '../support/problems.js'

const {condition: is, variable} = build

for (const [node, source] of [
  [
    build.showvar('A.B', {decrypt: '', encodings: ['idnencode', 'urlencode']}),
    '{showvar: $A.B decrypt="" idnencode: urlencode:}'
  ],
  [build.elseif(is.empty('A'), 'a'), '{elseif empty: $A}a'],
  [build.showdate(), '{showdate}'],
  [build.showdate('$D', {format: 'Y', timezone: variable('Z')}), '{showdate: $D "Y" timezone=$Z}'],
  [build.shownumber('N', {format: '1000', absolute: true}), '{shownumber: $N "1000" absolute:}'],
  [build.showprice('N', {region: 'DE', currencyName: true}), '{showprice: $N region="DE" currency-name:}'],
  [build.showphone('P', 'DE'), '{showphone: $P "DE"}'],
  [build.showsnippet('s', {namespace: 'n', nohtml: true}), '{showsnippet: $s namespace="n" nohtml:}'],
  [build.showencoded('"{a}"', ['urlencode']), '{showencoded: "\\"\\{a\\}\\"" urlencode:}'],
  [build.showurl('u'), '{showurl: ""}u{showurl}'],
  [
    build.showurl(['u', build.showvar('A')], {trackingId: 'id', query: {a: 'b=c'}, shorten: true}),
    '{showurl: "id" "a=b=c" shorten:}u{showvar: $A}{showurl}'
  ],
  [build.setvar('A', '$B'), '{setvar: $A = "$B"}'],
  [build.setvar('A', 1e-7), '{setvar: $A = 0.0000001}'],
  [build.setvar('A', build.expression('($B+1)*2')), '{setvar: $A = ($B + 1) * 2}'],
  [build.setvar('A', {count: 'L'}), '{setvar: $A count=$L}'],
  [build.for('I', 'L', build.break(), {breakAt: 2}), '{for: $I in: $L break-at=2}{break}{end}'],
  [build.mono('{end}', {classes: ['a'], multiline: true}), '{mono: "a" multiline:}\\{end}{end}'],
  [build.comment('a}'), '{comment: "a\\}"}'],
  [build.code('HubL', '{{ a }}'), '{code: "HubL"}{{ a }}{code}'],
  [
    build.if(
      {or: [is.empty('A'), is.variable('A', '>', 1)]},
      'a',
      build.elseif(is.freeform('$A&&$B'), 'b'),
      build.else('c')
    ),
    '{if empty: $A or variable: $A > 1}a{elseif: $A && $B}b{else}c{end}'
  ]
]) {
  test(source, () => assert.is(String(format(node)), source))
}

test('there is a builder for each subtype', () => {
  const {variable: compare, freeform, ...others} = is
  assert.equal(
    [compare('A', '==', 'x').subtype, freeform('1').subtype, Object.keys(others).length],
    ['variable', 'freeform', 14]
  )
  for (const [name, builder] of Object.entries(others)) {
    const source = String(format(build.if(builder('L.K', '5'), [])))
    assert.match(source, `{if ${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}: $L.K`)
    assert.equal(check(source).messages, [])
  }
})

test('any string stays a string, and any text stays text', () => {
  const text = fc
    .array(fc.constantFrom(...'{}"\\&;“$ a', '&amp;', '{end}', '{showvar: $A}', '{{', '{code: "HubL"}'))
    .map((parts) => parts.join(''))
  const property = fc.property(text, text, text, (before, value, after) => {
    const source = String(format(build.root([before, build.setvar('A', value), build.showvar('A'), after])))
    assert.is(String(render(source, {}, {escape: 'none'})), before + value + after)
  })
  fc.assert(property, {seed: 1, numRuns: 3000})
})

test('invalid input is refused', () => {
  for (const make of [
    () => build.showvar('A}{end'),
    () => build.showvar('A', {encodings: ['urlencode', 'urldecode']}),
    () => build.showdate('A', {format: 'Q'}),
    () => build.showphone('A', 'XX'),
    () => build.showvar('A', {urlencode: true}),
    () => build.showdate('A', 'd.m.Y'),
    () => build.if(undefined, 'a'),
    () => is.contains('A', 'a', 'b'),
    () => build.showencoded('a', []),
    () => build.showurl('u', {trackingId: 'a=b'}),
    () => build.setvar('A', NaN),
    () => build.setvar('A', 'a\u00A0b'),
    () => build.for('I.K', 'L', []),
    () => build.code('HubL', '{code}'),
    () => build.if(is.empty('A'), 'a', build.else('b'), build.else('c')),
    () => build.root(build.break()),
    () => compile(build.else('a'), {target: 'liquid'}),
    () => is.listContains('L', 'a'),
    () => is.contains('A', []),
    () => is.beginsWith('A', ['a', 'b']),
    () => is.variable('A', '=', 1),
    () => is.biggerThan('A', 'x'),
    () => is.freeform('1}{end}{if: 2')
  ]) {
    assert.is(refusal(make).messages.length, 1, String(make))
  }
})

test('one command compiles alone', () => {
  assert.is(String(compile(build.setvar('A.B', '8'), {target: 'velocity'})), '#set($A.B = "8")')
  assert.is(String(compile(build.break(), {target: 'liquid'})), '{% break %}')
})

test('a command knows its parent, opener, closer and sibling branches', () => {
  const tree = parse('{for: $I in $L}{if: $I}a{else}{break}{end}{end}')
  const [loop] = tree.children
  const [choice] = loop.children
  const [yes, no] = choice.children
  assert.is(findRelations(tree, no.children[0]).parent, no)
  assert.is(findRelations(tree, choice).parent, loop)
  const {opener, closer, branches} = findRelations(tree, no)
  assert.equal(
    [opener.value, closer.value, closer.position.start.offset, branches],
    ['{if: $I}', '{end}', 37, [yes, no]]
  )
  assert.equal([findRelations(tree, loop).parent, findRelations(tree, build.break())], [undefined, undefined])
})

test('date signs and phone countries are listed', () => {
  const characters = listDateFormatCharacters()
    .map(({character}) => character)
    .join('')
  assert.equal([characters, validateDateFormat(characters)], ['djmnyYHGhgaisve./-: FMlDA,', undefined])
  assert.match(validateDateFormat('d Q'), '`Q`')
  const {name, callingCode, example} = listPhoneCountries().find(({code}) => code === 'DE')
  assert.equal([name, callingCode], ['Germany', '+49'])
  assert.is(String(render('{showphone: $P "DE"}', {P: example.national})), example.international.replaceAll(' ', ''))
})

test.run()
