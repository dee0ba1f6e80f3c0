import {parse} from 'mailcode'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {tokensOf} from '../../dist/src/editor/tokens.js'

const test = suite('editor: tokens')

function textsByKind(source) {
  const texts = {}
  for (const [from, to, kind] of tokensOf(parse(source), source)) (texts[kind] ??= []).push(source.slice(from, to))
  return texts
}

test('tells the parts of a command apart', () => {
  const tag = '{showdate: $DAY "Y" timezone="UTC" urlencode:}'
  assert.equal(textsByKind(`🙂\r\n${tag}`), {
    tag: [tag],
    'command-name': ['showdate'],
    'token-variable': ['$DAY'],
    'token-stringliteral': ['"Y"', '"UTC"'],
    'token-paramname': ['timezone='],
    'token-keyword': ['urlencode:']
  })
})

test("colours a block's tags, and not its body", () => {
  const texts = textsByKind('{if bigger-than: $A 5}a $B{else}b{end}{comment: "$C"}')
  assert.equal(texts.tag, ['{if bigger-than: $A 5}', '{else}', '{end}'])
  assert.equal([texts['command-type'], texts['token-number']], [['bigger-than'], ['5']])
  assert.equal([texts['token-variable'], texts.comment], [['$A'], ['{comment: "$C"}']])
})

test('finds the end of an HTML tag that holds a command with `>`', () => {
  assert.equal(textsByKind('<a {if: $A > 1}hidden{end}>x</a>').markup, ['<a {if: $A > 1}hidden{end}>', '</a>'])
})

test.run()
