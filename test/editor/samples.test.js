import {readFileSync} from 'node:fs'
import {render} from 'mailcode'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {fillSamples} from '../../dist/src/editor/samples/fill.js'

const test = suite('editor: sample data')

const fill = (template, data = {}, options) => JSON.parse(fillSamples(template, JSON.stringify(data), options))
const mailOf = (template, options) => String(render(template, fill(template, {}, options), {...options, strict: true}))

test('gives the example all that it needs', () => {
  const template = readFileSync('docs/examples/order.html', 'utf8')
  assert.equal(Object.keys(fill(template)).sort(), ['CUSTOMER', 'ITEMS', 'ORDER'])
  assert.match(mailOf(template), '15.03.2026')
})

test('fits each value to its command', () => {
  assert.is(mailOf('{showdate: $A "Y-m-d H:i" timezone=$B}'), '2026-03-15 15:30')
  assert.is(mailOf('{showdate: $A}', {dateInputFormat: "dd.MM.yyyy 'X' HH:mmXXX"}), '2026/03/15')
  assert.is(mailOf('{shownumber: $A "1,000.00"} {showprice: $B}'), '1,234.50 $19.50')
  assert.match(mailOf('{showprice: $A currency=$B region=$C}'), /19,50/)
  assert.match(mailOf('{showphone: $A "de"} {showphone: $B "FR"}'), /^\+49\d+ \+33\d+$/)
  assert.is(mailOf('{setvar: $C = $A * $B}{showvar: $C}'), '4')
})

test('goes by the name where no command says more', () => {
  assert.equal(fill('{showvar: $U.EMAIL}{showvar: $U.firstName}{showvar: $ORDER_ID}{showvar: $PAID}'), {
    U: {EMAIL: 'reader1@mail.example', firstName: 'Sample first name'},
    ORDER_ID: 'A-1001',
    PAID: 'Sample paid'
  })
})

test('passes the tests of conditions, after `and` too', () => {
  const conditions = [
    'if variable: $A == "Pro" and bigger-than: $B 50 and smaller-than: $C "1,5"',
    'if contains: $A "x" and not-contains: $B "y" and not-empty: $C',
    'if list-equals: $L.NAME "Tea"',
    'if: $A > 10 && $B == "x"'
  ]
  for (const condition of conditions) assert.is(mailOf(`{${condition}}yes{end}`), 'yes', condition)
})

test('builds lists of values, of records and of lists', () => {
  assert.equal(fill('{if not-empty: $TAGS}{for: $T in: $TAGS}{showvar: $T}{end}{end}'), {
    TAGS: ['Sample tags', 'Sample tags 2']
  })
  const parts = [{PRICE: 19.5}, {PRICE: 29.5}]
  assert.equal(fill('{for: $I in: $O.ITEMS}{for: $P in: $I.PARTS}{showprice: $P.PRICE}{end}{end}'), {
    O: {ITEMS: [{PARTS: parts}, {PARTS: parts}]}
  })
  assert.equal(fill('{for: $I in: $A}{showprice: $I}{end}{for: $I in: $B}{shownumber: $I}{end}{showvar: $I}'), {
    A: [19.5, 29.5],
    B: [1234.5, 2234.5],
    I: 'Sample i'
  })
})

test('tells a list in a record from a key in a list', () => {
  assert.is(fill('{setvar: $N count=$O.ITEMS}{showvar: $O.ID}').O.ITEMS.length, 2)
  assert.equal(fill('{setvar: $N count=$L.ID}{for: $I in: $L}{end}'), {L: [{ID: 'A-1001'}, {ID: 'A-1002'}]})
})

test('leaves out snippets and what the template sets itself', () => {
  assert.equal(fill('{setvar: $A = 1}{showvar: $A}{showsnippet: $footer}'), {})
  assert.equal(fill('{setvar: $A = $A + 1}{showvar: $A}'), {A: 2})
  assert.equal(fill('{setvar: $A = $B}{showprice: $A}'), {B: 19.5})
})

test('keeps every value that the author has', () => {
  const template = '{showvar: $A}{showvar: $B.C}{showvar: $constructor}{for: $I in: $L}{showprice: $I.P}{end}'
  assert.equal(fill(template, {A: null, B: 'text', L: [{P: 0}, {Q: ''}, 7], EXTRA: false}), {
    A: null,
    B: 'text',
    L: [{P: 0}, {Q: '', P: 29.5}, 7],
    EXTRA: false,
    constructor: 'Sample constructor'
  })
  assert.equal(fill('{for: $I in: $L}{showvar: $I}{end}', {L: []}), {L: []})
  assert.match(fillSamples('{showvar: $A}', '{"B": 12345678901234567891, "C": 19.90}'), /4567891,\s+"C": 19\.90,/)
  assert.is(fillSamples('{showvar: $A}', '{ "A":1 }'), '{ "A":1 }')
})

test('refuses data that is no object, but not a template with errors', () => {
  assert.throws(
    () => fillSamples('{showvar: $B}', '{"A": '),
    (error) => error instanceof SyntaxError
  )
  assert.throws(() => fillSamples('{showvar: $B}', '[]'), /Expected an object/)
  assert.equal(JSON.parse(fillSamples('{shwvar: $A}{showprice: $B}', '')), {B: 19.5})
})

test('builds the records of a long path', () => {
  const template = '{for: $I in: $A.B.L}{showprice: $I.R.P}{end}{setvar: $X.Y = $A.C}{showvar: $X.Y.D.E}'
  assert.equal(fill(template), {A: {B: {L: [{R: {P: 19.5}}, {R: {P: 29.5}}]}, C: {D: {E: 'Sample e'}}}})
  assert.is(mailOf('{if list-equals: $A.B.L.K "x"}y{end}'), 'y')
})

test.run()
