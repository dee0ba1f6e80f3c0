import iconv from 'iconv-lite'
import {check, compile} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {charsetSamples, encodings} from '../support/encodings.js'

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

const bytesOf = (binary) => Buffer.from(binary, 'latin1')

test('a label is read as the Encoding standard says', () => {
  for (const {label, bytes, text} of charsetSamples) assert.is(liquid(bytes), text, label)
})

test('only a real declaration counts, and the first with a known label', () => {
  for (const [head, letter] of [
    ['<meta name="description" content="On charset=koi8-r">', 'é'],
    ['<meta http-equiv="refresh" content="1; charset=koi8-r">', 'é'],
    ['<meta data-charset="koi8-r">', 'é'],
    ['<img alt="<meta charset=koi8-r>">', 'é'],
    [`<!--${' '.repeat(3000)}<meta charset=koi8-r>-->`, 'é'],
    ['<meta charset="unheard-of">', 'é'],
    ['<meta charset="latin-1">', 'é'],
    ['<meta charset="unheard-of"><meta charset=" KOI8-R ">', 'И'],
    [`<META CONTENT="a>b; charset='koi8-r'" HTTP-EQUIV=content-type>`, 'И'],
    ['<meta content="charset=greek" http-equiv="Content-Type" charset=koi8-r>', 'И'],
    ['<!--[if !mso]><!--><meta charset=koi8-r/><!--<![endif]-->', 'И'],
    ['<?xml version="1.0" encoding="koi8-r"?>', 'И']
  ]) {
    assert.is(liquid(bytesOf(`${head}\xE9`)), head + letter)
  }
})

test('a charset that cannot be read, or a byte that it lacks, is a located error', () => {
  for (const [label, body, place] of [
    ['iso-2022-kr', '\x1B$)C\x0E0!\x0F', '2:1'],
    ['hz-gb-2312', '~{VP~}', '2:1'],
    ['cp850', '\x82', '2:1'],
    ['windows-874', 'a\xDB', '3:2'],
    ['windows-1253', 'a\xAA', '3:2'],
    ['big5', 'a\x81\x40', '3:2'],
    ['euc-kr', 'a\x80', '3:2'],
    ['euc-jp', 'a\x80', '3:2']
  ]) {
    assert.equal(placesOf(bytesOf(`\n<meta charset="${label}">\n${body}`)), [`invalid-file ${place}`], label)
  }
  assert.equal(placesOf(bytesOf('<meta charset="cp850">ASCII')), [])
})

test('a mark at the start of a string takes no column and is not sent', () => {
  assert.equal([placesOf('\uFEFF{end}'), liquid('\uFEFFa')], [['misplaced-command 1:1'], 'a'])
})

test('what is no text is refused, with its place', () => {
  assert.equal(placesOf(Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 73)), ['invalid-file 1:1'])
  assert.equal(placesOf(Buffer.concat([Buffer.from('Grüße\nK'), Buffer.of(0xf6)])), ['invalid-file 2:2'])
})

test.run()
