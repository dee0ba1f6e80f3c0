import {build, check, format, MailcodeError, render} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {additions} from '../support/additions.js'

const rules = ({messages}) => messages.map(({ruleId}) => ruleId)

test('`default=`, `linebreaks:` and `trimLines` have their meaning, also after formatting', () => {
  for (const {source, data, wanted, options} of additions) {
    assert.is(String(render(source, data, options)), wanted, source)
    assert.is(String(render(String(format(source)), data, options)), wanted, source)
  }
})

test('a default is neither reported as missing, nor decrypted, nor read as a phone number', () => {
  const source = '{showvar: $A decrypt="" default="a"} {showphone: $A "DE" default="030 901820"}'
  const file = render(source, {}, {decrypt: () => 'secret', strict: true})
  assert.equal([String(file), rules(file)], ['a 030 901820', []])
})

test('an empty list is not missing', () => {
  assert.is(String(render('{showvar: $A default="a"}', {A: []})), '')
})

test('a default that looks like a tag gets no warning, and no message comes twice', () => {
  for (const target of ['velocity', 'hubl', 'liquid']) {
    assert.equal(rules(check('{showvar: $A default="$B {{ b }}"}', {target, exact: true})), [])
    for (const name of ['$A.size', '$date', '$contact', '$nil']) {
      const [plain, defaulted] = ['', 'default="a"'].map((more) => check(`{showvar: ${name} ${more}}`, {target}))
      assert.equal(rules(defaulted).sort(), rules(plain).sort())
    }
  }
})

test('a default is checked for a wrapped string, and is of no use on the time of sending', () => {
  for (const command of ['showvar: $A', 'showdate: $A', 'shownumber: $A', 'showprice: $A', 'showphone: $A "DE"']) {
    assert.equal(rules(check(`{${command} default="a\n  b"}`)), ['line-break-in-string'], command)
    assert.equal(rules(check(`{${command} default="a\nb"}`)), [], command)
  }
  assert.equal(rules(check('{showdate: default="a"}')), ['unused-argument'])
})

test('where a value stands is worked out without the trimmed lines', () => {
  const source = '{if: $A}https://a.example/?q={else}\n{end}\n{showvar: $B}'
  const file = render(source, {A: 1, B: 'a&b'}, {trimLines: true, rules: {'ambiguous-url': 'warning'}})
  assert.equal([String(file), rules(file)], ['https://a.example/?q=a%26b', ['ambiguous-url']])
})

test('a link gets no `<br/>`', () => {
  assert.not.match(String(render('{showurl: no-tracking:}{showvar: $A linebreaks:}{showurl}', {A: 'a\nb'})), 'br')
})

test('a CRLF in a long value is one line break, and the limit holds', () => {
  const source = '{showvar: $A linebreaks:}'
  const A = `a${'\r\n'.repeat(40_000)}`
  assert.is(String(render(source, {A})), `a${'<br/>'.repeat(40_000)}`)
  assert.throws(
    () => render(source, {A}, {limits: {outputSize: 100_000}}),
    (error) => error instanceof MailcodeError && /100.?000/.test(error.message)
  )
})

test('messages about text keep their places with `trimLines`', () => {
  const source = '{if: $A}  \r\n  a {{ b }}\r\n  {end}\n{comment: x}\n c {{ d }}'
  const places = (trimLines) => check(source, {target: 'liquid', trimLines}).messages.map(({place}) => place)
  assert.is(places(true).length, 2)
  assert.equal(places(true), places(false))
})

test('the builders take `default`, `linebreaks` and `locale`', () => {
  const tree = build.root([
    build.showvar('A', {default: 'a "b"', linebreaks: true}),
    build.showdate('A', {locale: 'de', default: ''}),
    build.shownumber('A', {default: 'c'}),
    build.showprice('A', {default: 'd'}),
    build.showphone('A', 'DE', {default: 'e'})
  ])
  assert.is(
    String(format(tree)),
    '{showvar: $A default="a \\"b\\"" linebreaks:}{showdate: $A locale="de" default=""}{shownumber: $A default="c"}' +
      '{showprice: $A default="d"}{showphone: $A "DE" default="e"}'
  )
  assert.throws(() => build.showvar('A', {default: 1}), /no string/)
})

test.run()
