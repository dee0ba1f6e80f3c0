import {check, compile, listVariables, parse, render} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {paths} from '../support/paths.js'

const errors = (source, target) => check(source, {target}).messages.filter(({fatal}) => fatal)

test('follows paths of any length, and leaves the data as it is', () => {
  for (const [source, data, wanted, options] of paths) {
    const before = structuredClone(data)
    assert.is(String(render(source, data, options)), wanted, source)
    assert.equal(data, before)
  }
})

test('suggests a key for the step that the data lacks', () => {
  const data = {ORDER: {ADDRESS: {CITY: 'Ulm', LINES: []}}}
  for (const [source, wanted] of [
    ['{showvar: $ORDR.ADDRESS.CITY}', '$ORDER.ADDRESS.CITY'],
    ['{showvar: $ORDER.ADRESS.CITY}', '$ORDER.ADDRESS.CITY'],
    ['{showvar: $ORDER.ADDRESS.city}', '$ORDER.ADDRESS.CITY'],
    ['{setvar: $X.Y = $ORDER.ADDRESS}{showvar: $X.Y.city}', '$ORDER.ADDRESS.CITY'],
    ['{if: $ORDER.ADDRESS.LINES.length > 0}a{end}', '{setvar: $COUNT count=$ORDER.ADDRESS.LINES}']
  ]) {
    const [message] = render(source, data).messages
    assert.equal([message.ruleId, message.expected], ['missing-variable', [wanted]], source)
  }
})

test('renames the longest prefix', () => {
  const options = {target: 'liquid', rename: {$A: 'a', '$A.B': 'b.c', '$A.B.C.D': 'd'}}
  const source = '{showvar: $A.X.Y}{showvar: $A.B.C.E}{showvar: $A.B.C.D}'
  assert.is(String(compile(source, options)), '{{ a.X.Y }}{{ b.c.C.E }}{{ d }}')
})

test('refuses what a target would get wrong', () => {
  for (const [source, target, column] of [
    ['{setvar: $A.B.C = 1}{setvar: $X = $A.B}', 'liquid', 35],
    ['{setvar: $A.B.C = 1}{setvar: $X = $A}', 'hubl', 35],
    ['{showvar: $A.b.C}{showvar: $A.B.D}', 'hubl', 28],
    ['{setvar: $A.Class.C = 1}', 'velocity', 10]
  ]) {
    const found = errors(source, target).map((message) => [message.ruleId, message.column])
    assert.equal(found, [['target-unsupported', column]], source)
  }
})

test("lists a long path of a loop's item with its list", () => {
  const {name, list} = listVariables(parse('{for: $I in: $A.B.L}{showvar: $I.R.K}{end}')).at(-1)
  assert.equal([name, list], ['$I.R.K', '$A.B.L'])
})

test.run()
