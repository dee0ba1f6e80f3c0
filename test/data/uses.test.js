import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {eachItem} from '../../dist/src/data/paths.js'
import {findUses} from '../../dist/src/data/uses.js'
import {contentOf} from '../support/content.js'

const nameOf = ({steps}) =>
  steps
    .map((step) => (step === eachItem ? '[]' : `.${step}`))
    .join('')
    .slice(1)
const usesOf = (source, options) => findUses(contentOf(source, options)).uses
const repeat = (count, piece) => Array.from({length: count}, (_, index) => piece(index)).join('')

/** The paths that are shown: `?` is guarded, and `!` is required. */
function shown(source, options) {
  return usesOf(source, options)
    .filter(({role}) => role === 'shown')
    .map((use) => nameOf(use.path) + (use.guarded ? '?' : use.requiredIn ? '!' : ''))
    .sort()
    .join(' ')
}

for (const [source, expected, includes] of [
  ['{showvar: $A.B}{showvar: $C default="x"}{showdate}', 'A.B! C?'],
  ['{for: $I in: $L}{for: $I in: $I.M}{showvar: $I}{end}{showvar: $I.N}{end}{showvar: $I}', 'I! L[].M[]! L[].N!'],
  ['{for: $I in: $L}{showvar: $A}{end}', 'A'],
  ['{setvar: $A = $B.C}{showvar: $A.D}', 'B.C.D!'],
  ['{showvar: $A}{setvar: $A = 1}{showvar: $A}', 'A!'],
  [
    '{setvar: $U.X = 1}{setvar: $U.Y = $B}{setvar: $V = $U}{showvar: $V.X}{showvar: $V.Y.Z}{showvar: $V.N}',
    'B.Z! U.N!'
  ],
  ['{setvar: $U.X.Y = 1}{setvar: $U.X = $B}{showvar: $U.X.Y}', 'B.Y!'],
  ['{if: $T}{setvar: $A = 1}{else}{setvar: $A = 2}{end}{showvar: $A}', ''],
  ['{if: $T}{setvar: $A = 1}{elseif: $S}{setvar: $A = $B}{end}{showvar: $A}', 'A B'],
  ['{if: $T}{setvar: $A = 1}{else}{showvar: $A}{end}', 'A'],
  ['{if: $T}{setvar: $U.X = 1}{end}{showvar: $U.X}{showvar: $U.N}', 'U.N! U.X'],
  ['{if empty: $A}{setvar: $A = "friend"}{end}{showvar: $A}', 'A?'],
  ['{if not-empty: $B}{setvar: $A = $B}{else}{setvar: $A = $C}{end}{showvar: $A}', 'B? C'],
  ['{setvar: $P = ""}{for: $I in: $L}{showvar: $P.N}{setvar: $P = $I}{end}', 'L[].N'],
  ['{for: $I in: $L}{showvar: $A}{setvar: $A = $B}{setvar: $B = $I}{end}', 'A B L[]'],
  ['{for: $I in: $L}{setvar: $A = $I.X}{setvar: $A = $I.Y}{end}{showvar: $A}', 'A L[].Y'],
  ['{for: $I in: $L}{setvar: $A = $I.X}{if: $T}{break}{end}{setvar: $A = 1}{end}{showvar: $A}', 'A L[].X'],
  ['{for: $I in: $L}{showvar: $I.X}{setvar: $I.X = 1}{showvar: $I.X}{end}{showvar: $I.X}', 'I.X! L[].X!'],
  ['{for: $I in: $L}{if empty: $I.X}{break}{end}{showvar: $I.X}{showvar: $I.Y}{end}', 'L[].X? L[].Y'],
  [
    '{for: $I in: $L break-at=2}{showvar: $I.X}{end}{for: $I in: $M}{showvar: $I.X}{if: $T}{break}{end}{end}',
    'L[].X M[].X'
  ],
  ['{if not-empty: $A}{showvar: $A}{else}{showvar: $A}{end}', 'A A?'],
  ['{if empty: $A}{elseif: $T}{showvar: $A}{end}{showvar: $A}', 'A! A?'],
  ['{if: $A && $B > 1}{showvar: $A}{showvar: $B}{end}', 'A? B?'],
  ['{if: $A || $B}{showvar: $A}{end}', 'A'],
  ['{if: $A == "x" || $A == "y"}{showvar: $A}{end}', 'A?'],
  ['{if: $A != "x"}{showvar: $A}{else}{showvar: $A}{end}', 'A A?'],
  ['{if: $A == $B}{showvar: $A}{end}', 'A'],
  ['{if contains: $A "x" "y"}{showvar: $A}{end}{if not-contains: $B "x"}{showvar: $B}{end}', 'A? B'],
  ['{if not-empty: $A}{showvar: $A.B}{end}', 'A.B!'],
  ['{if: $T}{showvar: $A}{showvar: $B}{else}{showvar: $A}{end}', 'A A! B'],
  ['{showurl: no-tracking:}https://a.example/{showvar: $A}{showurl}', 'A!'],
  ['{for: $I in: $L}{include: "x" $R=$I $N=1}{end}', 'L[].A!', {x: '{showvar: $R.A}{showvar: $N}'}],
  ['{include: "x" $R=$B}', 'B.A!', {x: '{setvar: $R.C = 1}{showvar: $R.A}{showvar: $R.C}'}]
]) {
  test(source, () => assert.is(shown(source, {includes}), expected))
}

for (const [source, expected] of [
  ['{showprice: $A currency=$C}{showdate: $D}', 'A number shown, C text computed, D date shown'],
  [
    '{setvar: $X = $A * 2}{setvar: $X = "a" + $B}{setvar: $X = $C}',
    'A number computed, B text computed, C anything copied'
  ],
  ['{for: $I in: $L break-at=$N}{end}', 'L list looped, N number computed'],
  ['{if list-contains: $L.K "a" "b"}{end}', 'L list tested, L[].K text tested'],
  ['{setvar: $N count=$L}', 'L list counted'],
  ['{setvar: $N count=$L.K}', 'L.K list counted, L[].K anything counted'],
  ['{if: $A > 1 || $B == "x" || !$C}{end}', 'A number tested, B text tested, C anything tested']
]) {
  test(`kinds and roles in ${source}`, () => {
    const uses = usesOf(source).map(({path, kind, role}) => `${nameOf(path)} ${kind} ${role}`)
    assert.is(uses.join(', '), expected)
  })
}

test('a test has its literals, and each has its place', () => {
  const source = '{if variable: $A == "a"}{elseif: 2 < ($B) && $C + 1 == 3}{elseif contains: $D "x" "y"}{end}'
  const textOf = ({position}) => source.slice(position.start.offset, position.end.offset)
  assert.equal(
    usesOf(source).map(({variable, test}) => [textOf(variable), test.operator, ...test.literals.map(textOf)].join(' ')),
    ['$A == "a"', '$B < 2', '$C ==', '$D contains "x" "y"']
  )
})

test('a test of one key finds the record round it', () => {
  assert.is(nameOf(usesOf('{if: $A.B.C}{showvar: $A.B.D}{end}').at(-1).found), 'A.B')
})

test('a loop that goes ever deeper ends, and says what it could not follow', () => {
  const {untraced} = findUses(contentOf('{for: $I in: $L}{setvar: $N = $N.NEXT}{end}'))
  assert.ok([...untraced].map(nameOf).includes('N.NEXT'))
})

test('the uses do not grow with the square of the template', () => {
  const {uses, untraced} = findUses(contentOf(repeat(1000, (n) => `{if: $T}{setvar: $A = $B${n}}{end}{showvar: $A}`)))
  assert.ok(uses.length < 40_000)
  assert.ok([...untraced].map(nameOf).includes('B0'))
})

test('a record that is put into itself again and again ends', () => {
  const {untraced} = findUses(contentOf(repeat(200, (n) => `{setvar: $A.K${n} = $A}`)))
  assert.equal([...untraced].map(nameOf), ['A'])
})

test('blocks may be nested to the limit', () => {
  const open = repeat(249, (n) => `{for: $I${n} in: $L}{if: $T}{setvar: $A = $I${n}}`)
  assert.is(shown(`${open}{showvar: $A.N}${'{end}'.repeat(498)}`, {limits: {depth: 500}}), 'L[].N')
})

test.run()
