import fc from 'fast-check'
import {check, parse} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {examine, fuzz} from '../../scripts/fuzz.js'
import {templates} from '../support/mails.js'
import {placedNodes} from '../support/trees.js'

const holds = (arbitrary, predicate, numRuns) =>
  fc.assert(fc.property(arbitrary, predicate), {seed: 1, numRuns, includeErrorInReport: true})

test('nothing throws on any text', () => holds(fc.string({unit: 'binary'}), examine, 500))

test('any bytes give a tree, and messages with a place', () => {
  holds(
    fc.uint8Array(),
    (bytes) => parse(bytes).type === 'root' && check(bytes).messages.every(({line}) => line > 0),
    1000
  )
})

test('formatting a valid template is idempotent and keeps its meaning', () => {
  holds(
    templates('all'),
    (source) => {
      assert.equal(
        check(source).messages.filter(({fatal}) => fatal),
        []
      )
      examine(source)
    },
    300
  )
})

test('positions slice back to the source', () => {
  const shapes = {
    text: ({value}, slice) => slice === value,
    variable: ({name}, slice) => slice === name,
    number: ({value}, slice) => slice === value,
    flag: ({name}, slice) => slice === `${name}:`,
    string: (_, slice) => /^".*"$/s.test(slice),
    if: (_, slice) => /^\{if.*\{end\}$/s.test(slice)
  }
  holds(
    templates('all'),
    (source) => {
      for (const node of placedNodes(parse(source))) {
        const {start, end} = node.position
        assert.ok(shapes[node.type]?.(node, source.slice(start.offset, end.offset)) ?? true, node.type)
        const lines = source.slice(0, start.offset).split(/\r\n?|\n/)
        if (source[start.offset - 1] !== '\r')
          assert.equal([start.line, start.column], [lines.length, lines.at(-1).length + 1])
      }
    },
    300
  )
})

test('mutants of valid templates find no fault', () => fuzz(1500, 1))

test.run()
