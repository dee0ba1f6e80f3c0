import {spawnSync} from 'node:child_process'
import {resolve} from 'node:path'
import {check, safeguard} from 'mailcode'
import remarkStringify from 'remark-stringify'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {html, markdown} from './support.js'

const warningsOf = ({messages}) =>
  messages.filter(({fatal}) => fatal === false).map(({ruleId, line, column}) => `${line}:${column} ${ruleId}`)
const ambiguous = 'Go to {if empty: $URL}https://example.org/?q={end}{showvar: $URL}'

for (const source of [
  ambiguous,
  'Hi {{ name }}',
  'Half: {setvar: $HALF = $COUNT / 2}',
  'Hi {code: "HubL"}{{ site }}{code}',
  'Go to {showurl: "hero"}https://example.org{showurl}'
]) {
  test(`the warning for ${source} is kept`, () => {
    const options = {target: 'liquid'}
    const expected = warningsOf(check(source, options))
    assert.is(expected.length, 1)

    const guard = safeguard(source)
    assert.equal(warningsOf(check(guard.restore(guard.text), options)), expected)
    for (const wrapped of [`<p>${guard.text}</p>`, `\n${guard.text}`]) guard.restore(wrapped, options)
    assert.equal(warningsOf(guard), expected)
    assert.equal(warningsOf(markdown(options).use(remarkStringify).processSync(source)), expected)
    assert.equal(warningsOf(html(options).processSync(source)), expected)
  })
}

test('rules given to the safeguard hold for restore', () => {
  const guard = safeguard('<p>{showvar: $A}</p>', {rules: {'unescaped-value': 'error'}})
  assert.throws(() => guard.restore(guard.text, {target: 'liquid'}), /1:4: `\$A` goes into HTML/)
})

function remarkCli(input, ...flags) {
  const plugin = `${resolve('dist/src/integrations/remark/index.js')}=target:"liquid"`
  const flagged = ['node_modules/remark-cli/cli.js', '--no-config', '--no-color', '--use', plugin, ...flags]
  return spawnSync(process.execPath, flagged, {input, encoding: 'utf8'})
}

test('remark-cli shows errors as messages, with or without output', () => {
  for (const [source, message, ...flags] of [
    ['Hi {showvr: $A}', /1:5-1:11 +error .* unknown-command +mailcode/],
    ['Hi {showvar: $A idnencode:}', /1:17-1:27 +error .* target-unsupported +mailcode/],
    ['Hi {showvar: $A idnencode:}', /1:17-1:27 +error .* target-unsupported +mailcode/, '--frail', '--no-stdout']
  ]) {
    const {status, stdout, stderr} = remarkCli(source, ...flags)
    assert.equal([status, stdout], [1, ''])
    assert.match(stderr, message)
    assert.match(stderr, /\b1 error/)
    assert.not.match(stderr, /Cannot process|\.js:\d/)
  }
})

test('remark-cli writes the mail, and gives each warning once', () => {
  const {status, stdout, stderr} = remarkCli('Hi {setvar: $B = $A / 2}Ann')
  assert.equal([status, stderr.match(/target-differs/g)], [0, ['target-differs']])
  assert.match(stdout, /^Hi {%.*%}Ann\n$/)
})

test.run()
