import {execFileSync} from 'node:child_process'
import {check, render} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {attempt, functions} from '../../scripts/every-function.js'
import {refusal, rulesOf, underlined} from '../support/problems.js'

const blocks = (depth) => `${'{if: $A}'.repeat(depth)}x${'{end}'.repeat(depth)}`
const parentheses = (depth) => `{if: ${'($B + '.repeat(depth)}1${')'.repeat(depth)} > 1}x{end}`

test('a template may have 16 MiB', () => {
  assert.equal(rulesOf(check('a'.repeat(2 ** 24))), [])
  for (const input of ['a'.repeat(2 ** 24 + 1), 'é'.repeat(2 ** 23 + 1), new Uint8Array(2 ** 24 + 1)]) {
    assert.equal(
      check(input).messages.map(({ruleId, line}) => [ruleId, line]),
      [['limit-exceeded', 1]]
    )
  }
  assert.equal(rulesOf(check('abc', {limits: {templateSize: 2}})), ['limit-exceeded'])
})

test('blocks and parentheses may be 200 levels deep', () => {
  for (const make of [blocks, parentheses]) {
    // Ruby Liquid has a lower limit of its own.
    for (const [name, work] of Object.entries(functions)) work(make(name === 'liquid' && make === blocks ? 100 : 200))
    assert.equal(rulesOf(check(make(201))), ['limit-exceeded'])
    assert.equal(rulesOf(check(make(100_000))), ['limit-exceeded'])
  }
  assert.is(check(blocks(201)).messages[0].column, 200 * 8 + 1)
  assert.equal(rulesOf(check(`{if: ${'!'.repeat(100_000)}$A}{end}`)), ['limit-exceeded'])
})

test('the greatest depth that can be set works', () => {
  const limits = {depth: 500}
  const source = blocks(499).replace('x', parentheses(500))
  assert.is(String(render(source, {A: 1, B: 1}, {limits})), 'x')
  const rulesFor = (target) => rulesOf(check(source, {target, limits, exact: true}))
  assert.equal(['javascript', 'velocity', 'hubl', 'liquid'].map(rulesFor), [[], [], [], ['target-unsupported']])
})

test('a file may have 1,000 messages', () => {
  assert.is(check('{end}'.repeat(1000)).messages.length, 1000)
  for (const fault of ['{end}', '{showvar: $A 1}', '{showdate: "Q"}']) {
    const {messages} = check(fault.repeat(5000))
    assert.equal([messages.length, messages.at(-1).ruleId, messages.at(-1).fatal], [1001, 'limit-exceeded', true])
  }
})

test('a render ends at its limits of output and loop turns', () => {
  const L = Array(1000).fill(1)
  const loops = (body) => `{for: $I in $L}{for: $J in $L}{for: $K in $L}${body}{end}{end}{end}`
  for (const [source, text, limits] of [
    [loops(''), '{for: $J in $L}'],
    [loops('x'.repeat(100)), 'x'.repeat(100)],
    ['{setvar: $S = "a"}{for: $I in $L}{setvar: $S = "" + $S + $S}{end}', '{setvar: $S = "" + $S + $S}'],
    ['{for: $I in $L}{end}', '{for: $I in $L}', {loopTurns: 999}],
    ['a{showvar: $A}', '{showvar: $A}', {outputSize: 3}]
  ]) {
    assert.equal(
      underlined(
        source,
        refusal(() => render(source, {L, A: 'abc'}, {limits}))
      ),
      [['limit-exceeded', text]]
    )
  }
})

test('a very long command overflows no stack', () => {
  const source = `{setvar: $A = "a" + ("b"${' + $B'.repeat(150_000)})}{if list-contains: $L.K${' "b"'.repeat(150_000)}}{end}`
  for (const name of ['liquid', 'render']) assert.not.instance(attempt(functions[name], source), Error)
})

test('awkward input is done within a small heap', () => {
  const script = `
    import {awkward} from './scripts/bench/awkward.js'
    import {attempt, functions} from './scripts/every-function.js'
    const results = Object.values(awkward).flatMap((make) => Object.values(functions).map((work) => typeof attempt(work, make(3000))))
    console.log(String(results.length))`
  assert.is(
    Number(execFileSync(process.execPath, ['--max-old-space-size=192', '--input-type=module', '-e', script])),
    350
  )
})

test.run()
