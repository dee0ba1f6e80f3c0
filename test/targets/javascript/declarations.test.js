import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {writeDeclarations} from '../../../dist/src/targets/javascript/declarations.js'
import {contentOf} from '../../support/content.js'
import {typeErrors} from '../../support/types.js'

const declare = (sources, options) =>
  writeDeclarations(
    [sources].flat().map((source) => contentOf(source, options)),
    'string',
    options
  )

/** Templates, data that must pass, and data that must not. */
const cases = [
  ['Hi', ['{}'], []],
  [
    '{showvar: $U.NAME}',
    ['{U: {NAME: "a"}}', '{U: {NAME: 1n}}', '{U: {NAME: new Date()}}', '{U: {NAME: true}}'],
    ['{}', '{U: {}}', '{U: {NAEM: "a"}}', '{U: {NAME: null}}', '{U: {NAME: []}}', '{U: "a"}']
  ],
  ['{showvar: $U.N default="x"}', ['{}', '{U: null}', '{U: {N: null}}', '{U: {N: undefined}}'], ['{U: {M: 1}}']],
  ['{showprice: $P}{showvar: $P}', ['{P: 1}', '{P: "1,5"}', '{P: 1n}'], ['{P: true}', '{P: new Date()}', '{P: [1]}']],
  ['{showdate: $D}', ['{D: "2026-03-05"}', '{D: new Date()}'], ['{D: 1}', '{D: true}']],
  ['{showdate: $D}', ['{D: 1}', '{D: "1"}'], ['{D: new Date()}'], {dateInputFormat: 'epoch-seconds'}],
  ['{showdate: $D}', ['{D: "05.03.2026"}'], ['{D: new Date()}'], {dateInputFormat: 'dd.MM.yyyy'}],
  ['{showdate: $D}', ['{D: 20260305}'], ['{D: true}'], {dateInputFormat: () => 'yyyyMMdd'}],
  [
    '{for: $I in: $L}{showvar: $I.N}{showvar: $UNIT}{end}',
    ['{}', '{L: null}', '{L: [{N: 1}] as const, UNIT: "g"}'],
    ['{L: [{}]}', '{L: [{N: 1, M: 1}]}', '{L: {N: 1}}', '{L: [null]}', '{L: "a"}']
  ],
  ['{if: $VIP}{showvar: $CODE}{end}', ['{}', '{VIP: [1], CODE: "a"}'], ['{VIP: true, COED: "a"}']],
  ['{if: $VIP}{showvar: $N}{else}{showvar: $N}{end}', ['{N: 1}'], ['{VIP: true}']],
  ['{if not-empty: $O}{showvar: $O.ID}{end}', ['{}', '{O: ""}', '{O: {ID: 1}}'], ['{O: {}}']],
  ['{if: $OFF}{showprice: $OFF}{end}', ['{OFF: false}', '{OFF: 2}'], ['{OFF: true}']],
  ['{showprice: $P default="free" currency=$C}', ['{}', '{P: 1, C: "EUR"}'], ['{C: []}']],
  ['{setvar: $S = $A + 1}{showvar: $S}', ['{A: 1}'], ['{}', '{A: 1, S: 1}']],
  [
    '{if: $T}{shownumber: $V}{elseif: $S}{showvar: $V.N}{else}{for: $I in: $V}{showdate: $I}{end}{end}',
    ['{V: 1}', '{V: {N: 1}}', '{V: [new Date()]}'],
    ['{V: true}', '{V: {M: 1}}']
  ],
  ['{showvar: $V}{showvar: $V.N}{showdate: $V}{shownumber: $V}', ['{V: 1}', '{V: {N: 1}}'], ['{}']],
  ['{if list-contains: $L.K "a"}x{end}', ['{}', '{L: [{K: "a"}, {}, null]}'], ['{L: {K: "a"}}', '{L: [{J: 1}]}']],
  ['{setvar: $N count=$A.B}', ['{A: {B: [1]}}', '{A: [{B: 1}]}'], ['{A: {B: 1}}']],
  ['{setvar: $N count=$A.B}{showvar: $A.C}', ['{A: {B: [1], C: 1}}'], ['{A: [{B: 1}]}']],
  ['{setvar: $N count=$A.B}{for: $I in: $A}x{end}', ['{A: [{B: 1}]}'], ['{A: {B: [1]}}']],
  [['{showvar: $A}{setvar: $B = 1}', '{showvar: $B}{showvar: $A default="x"}'], ['{A: 1, B: 1}'], ['{A: 1}', '{B: 1}']],
  [
    '{showvar: $constructor default="x"}{showvar: $A.toString default="x"}',
    ['{}', '{constructor: "a", A: {}}', '{A: {toString: 1}}'],
    ['{constructor: []}']
  ],
  ['{showvar: $new}{showvar: $readonly}', ['{new: 1, readonly: 1}'], ['{new: 1}']],
  ['{showvar: $valueOf}', ['{valueOf: 1}'], ['{}']],
  [
    '{for: $I in: $L}{setvar: $N = $N.NEXT}{end}{showvar: $N.V}',
    [`{N: ${'{NEXT: '.repeat(9)}{V: 1}${'}'.repeat(10)}`],
    []
  ],
  [`{showvar: $A${'.A'.repeat(300)} default="x"}`, ['{A: {A: {}}}'], ['{A: {B: 1}}']]
]

test('the TypeScript compiler takes valid data, and refuses wrong data', () => {
  const files = {}
  for (const [index, [sources, right, wrong, options]] of cases.entries()) {
    files[`mail${index}.d.ts`] = declare(sources, options)
    files[`caller${index}.ts`] = [
      `import mail, {type Data} from './mail${index}.js'`,
      ...right.map((data) => `mail(${data} satisfies Data, {now: new Date()}) satisfies string`),
      ...wrong.map((data) => `// @ts-expect-error\nmail(${data})`)
    ].join('\n')
  }
  assert.equal(typeErrors(files, {exactOptionalPropertyTypes: true, lib: ['lib.es2022.d.ts']}), [])
})

test('a name that only a tree can have stays a key', () => {
  const content = ['$__proto__', '$007', '$A.x"}; export {}\n//'].map((name) => ({
    type: 'showvar',
    variable: {type: 'variable', name},
    flags: []
  }))
  const text = writeDeclarations([content], 'string')
  assert.match(text, '\n  "007": string')
  assert.match(text, '\n  __proto__: string')
  assert.match(text, '\n    "x\\"}; export {}\\n//": string')
})

test('the declarations are readable', () => {
  assert.is(
    writeDeclarations([contentOf('{for: $I in: $L}{showdate: $I.DAY}{end}{if: $VIP}x{end}')], '{html: string}'),
    `import type {SendOptions} from 'mailcode/runtime'

export interface Data {
  L?: ReadonlyArray<{
    DAY: string | Date
  }> | null | undefined
  VIP?: unknown
}

export default function mail(data: Data, options?: SendOptions): {html: string}
`
  )
})

test.run()
