import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {interruptedName, interruption, operation} from '../../dist/src/parse/actions.js'
import {endOfRun, letters, lowerCaseWord, plainName, quoteKind} from '../../dist/src/parse/characters.js'
import {Scanner} from '../../dist/src/parse/scanner.js'
import {createLocator} from '../../dist/src/tree/locate.js'

const scannerOf = (source, maxDepth = 10) => new Scanner(source, maxDepth, createLocator(source), () => {})
const offsetAfter = (scanner, state, move) => move(Object.assign(scanner, state)) && scanner.offset

test('a run ends at the first character outside its set', () => {
  assert.is(endOfRun('{ab1', 1, letters), 3)
  assert.is(endOfRun('ab', 0, letters), 2)
  // The low byte of this letter is an `A`.
  assert.is(endOfRun('a\u0141', 0, letters), 1)
})

test('a word is given in small letters, keyword or not', () => {
  for (const word of ['ShowVar', 'showvaX', 'NOT-EMPTY', 'not_empty', 'A'.repeat(40)]) {
    assert.is(lowerCaseWord(`{${word}:`, 1, word.length + 1), word.toLowerCase())
  }
})

test('a name loses its spaces and entities', () => {
  assert.is(plainName('$A.b_1'), '$A.b_1')
  assert.is(plainName('&#36;&nbsp;A\n&#46; B'), '$A.B')
})

test('quotes are of three kinds', () => {
  const kinds = ['"', '&quot;', '„', '&rdquo;', '&amp;'].map(quoteKind)
  assert.equal(kinds, ['straight', 'entity', 'curly', 'curly', undefined])
})

test('text ends at an opening brace or an escape', () => {
  const scanner = scannerOf('a}b{c\\}d')
  const ends = [0, 4, 7].map((offset) => offsetAfter(scanner, {offset}, () => scanner.skipText()))
  assert.equal(ends, [3, 5, 8])
})

test('where a string ends depends on the quoting and the budget', () => {
  const read = (state) =>
    offsetAfter(scannerOf('"{\\"a”b"'), {offset: 1, ...state}, (scanner) => scanner.skipString('straight'))
  assert.is(read({quoting: 'matched'}), 8)
  assert.is(read({quoting: 'mixed'}), 6)
  assert.is(read({quoting: 'short'}), false)
  assert.is(read({budget: -1}), false)
})

test('a failed search for a quote is paid from the budget', () => {
  const scanner = scannerOf('"abc')
  const before = scanner.budget
  scanner.offset = 1
  assert.is(scanner.skipString('straight'), false)
  assert.is(scanner.budget, before - 3)
})

test('too deep an expression is the fault of the next tag only', () => {
  const scanner = scannerOf('((', 1)
  const nextFault = () => scanner.makeTag(scanner.word('if'), []).fault
  scanner.offset = 2
  assert.equal([scanner.descend(), scanner.descend()], [true, false])
  assert.equal(nextFault(), {type: 'too-deep', position: createLocator('((')(1, 2)})
  assert.is(nextFault(), undefined)
})

test('a chain remembers words only where there is one', () => {
  const operand = {type: 'boolean', value: true}
  const join = (...words) =>
    operation(
      operand,
      words.map((isWord) => ['||', operand, isWord])
    )
  assert.not('words' in join(false))
  assert.equal(join(false, true).words, [false, true])
})

test('an interrupted name is what its characters spell', () => {
  const markup = {type: 'markup', value: '<b>'}
  const parts = [' ', 'I', markup, 'f', ' ', 'x']
  assert.is(interruption(parts), markup)
  assert.equal([interruptedName(parts, true), interruptedName(parts, false)], ['if', 'if x'])
})

test.run()
