import {compile} from 'mailcode'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {attempt, findProblems, hasErrors, without} from '../../dist/src/editor/problems.js'

const test = suite('editor: problems')

test('gives the offsets and the level of each', () => {
  const text = '🙂\r\n{shwvar: $A}{showvar: $A 1}'
  const underlined = (options) => findProblems(text, options).map(({from, to, level}) => [text.slice(from, to), level])
  assert.equal(underlined(), [
    ['shwvar', 'error'],
    ['1', 'warning']
  ])
  assert.equal(underlined({rules: {'unused-argument': 'note'}})[1], ['1', 'note'])
})

test('puts a problem without a place at the start', () => {
  const [{from, to, ruleId}] = findProblems('text', {escape: 'yes'})
  assert.equal([from, to, ruleId], [0, 0, 'invalid-option'])
})

test('gives the problems of an attempt, and its text where it works', () => {
  const outcome = (template) => {
    const {text, problems} = attempt(() => compile(template, {target: 'liquid'}))
    return [text, hasErrors(problems)]
  }
  assert.equal(outcome('Hi'), ['Hi', false])
  assert.equal(outcome('{end}'), [undefined, true])
  assert.throws(
    () => attempt(() => JSON.parse('{')),
    (error) => error instanceof SyntaxError
  )
})

test('knows a warning by its place, and a note by its rule', () => {
  const problem = (level, from) => ({from, to: from + 1, level, reason: level, ruleId: `a-${level}`})
  const found = [problem('warning', 0), problem('warning', 5), problem('note', 5)]
  assert.equal(without(found, [problem('warning', 0), problem('note', 0)]), [problem('warning', 5)])
})

test.run()
