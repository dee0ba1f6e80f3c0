import {parse} from 'mailcode'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {variableNames} from '../../dist/src/editor/variables.js'

const test = suite('editor: variables')

test("lists the template's names and then the data's, each once", () => {
  const tree = parse('{for: $I in: $L}{showdate: $I.DAY timezone=$ZONE}{end}{showvar: $ZONE}')
  assert.equal(variableNames(tree), ['$I', '$L', '$I.DAY', '$ZONE'])
  assert.equal(variableNames(tree, {USER: {NAME: 'Ann'}, L: [], N: 1}).slice(4), ['$USER.NAME', '$N'])
})

test('leaves out keys that no variable can name', () => {
  assert.equal(variableNames(parse(''), {'first name': 1, 2: 2, A: {'b-c': 3, D: 4}}), ['$A.D'])
})

test('offers the long paths of the data', () => {
  assert.equal(variableNames(parse(''), {A: {B: {C: 1, L: [{K: 1}]}}}), ['$A.B.C', '$A.B.L'])
})

test('reads a template with errors', () => {
  assert.equal(variableNames(parse('{if empty: $A}{showvar: $B}{shw')), ['$A', '$B'])
})

test.run()
