import iconv from 'iconv-lite'
import {check, compile} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {encodings} from './support/encodings.js'

const liquid = (input) => String(compile(input, {target: 'liquid'}))
const placesOf = (input) => check(input).messages.map(({ruleId, line, column}) => `${ruleId} ${line}:${column}`)

for (const [name, encode] of Object.entries(encodings)) {
  for (const end of ['\n', '\r\n', '\r']) {
    test(`${name} with ${JSON.stringify(end)}`, () => {
      assert.is(
        liquid(encode(`Grüße, 5 €${end}{if variable: $A == „ß“}x{end}${end}`)),
        `Grüße, 5 €${end}{% if A == "ß" %}x{% endif %}${end}`
      )
      assert.equal(placesOf(encode(`{end}${end}${end}€é {end}`)), ['misplaced-command 1:1', 'misplaced-command 3:4'])
    })
  }
}

test('a declared charset is used, unless the bytes say otherwise', () => {
  for (const [charset, word] of [
    ['koi8-r', 'Привет'],
    ['shift_jis', 'こんにちは'],
    ['iso-8859-15', '€']
  ]) {
    const text = `<!-- <meta charset="latin1"> --><meta http-equiv="Content-Type" content="text/html; charset=${charset}">${word}`
    assert.equal([liquid(iconv.encode(text, charset)), liquid(Buffer.from(text))], [text, text])
  }
  assert.is(liquid(iconv.encode('<meta charset="utf-8">é', 'windows-1252')), '<meta charset="utf-8">é')
})

test('a mark at the start of a string takes no column and is not sent', () => {
  assert.equal([placesOf('\uFEFF{end}'), liquid('\uFEFFa')], [['misplaced-command 1:1'], 'a'])
})

test('what is no text is refused, with its place', () => {
  assert.equal(placesOf(Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 73)), ['invalid-file 1:1'])
  assert.equal(placesOf(Buffer.concat([Buffer.from('Grüße\nK'), Buffer.of(0xf6)])), ['invalid-file 2:2'])
})

test.run()
