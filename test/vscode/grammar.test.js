import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import oniguruma from 'vscode-oniguruma'
import textmate from 'vscode-textmate'
import {commands, subtypes} from '../../dist/src/language/commands.js'

const require = createRequire(import.meta.url)
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))
const grammars = [
  ...['html', 'html-derivative', 'markdown', 'css', 'javascript'].map((name) =>
    readJson(require.resolve(`tm-grammars/grammars/${name}.json`))
  ),
  readJson('generated/mailcode.tmLanguage.json'),
  readJson('src/vscode/plain.tmLanguage.json')
]
const [{injectTo, scopeName: injected}] = readJson('src/vscode/manifest.json').contributes.grammars
const registry = new textmate.Registry({
  onigLib: oniguruma
    .loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')))
    .then(() => oniguruma),
  loadGrammar: async (name) => grammars.find(({scopeName}) => scopeName === name),
  getInjections: (name) => (injectTo.includes(name) ? [injected] : [])
})
const [html, markdown, plain] = ['text.html.derivative', 'text.html.markdown', 'text.plain']

/** Each piece of a text, with its innermost scope. */
async function tokensOf(host, text) {
  const grammar = await registry.loadGrammar(host)
  let state = textmate.INITIAL
  return text.split('\n').flatMap((line) => {
    const {tokens, ruleStack} = grammar.tokenizeLine(line, state)
    state = ruleStack
    return tokens.map(({startIndex, endIndex, scopes}) => [line.slice(startIndex, endIndex), scopes.at(-1)])
  })
}

const ours = async (host, text) =>
  (await tokensOf(host, text)).flatMap(([piece, scope]) => (scope.endsWith('.mailcode') ? piece : [])).join('')
const scopeOf = async (host, text, piece) => (await tokensOf(host, text)).find(([own]) => own === piece)?.[1]

test('the example of every command and condition is coloured as a whole', async () => {
  for (const {example} of [...Object.values(commands), ...Object.values(subtypes)]) {
    for (const host of [html, markdown, plain]) {
      assert.is(await ours(host, `a ${example} b`), example.replace(/(?<=\})[^{}]+(?=\{)/g, ''), `${host} ${example}`)
    }
  }
})

test('each part of a command has its scope', async () => {
  const text = '{if contains: $A.B "x}" insensitive: or bigger-than: $N 5}{showdate: $D timezone="UTC"}'
  const wanted = {
    if: 'keyword.control',
    contains: 'keyword.control.condition',
    '$A.B': 'variable.other',
    'x}': 'string.quoted.double',
    insensitive: 'entity.other.attribute-name',
    or: 'keyword.operator.word',
    5: 'constant.numeric',
    showdate: 'support.function',
    timezone: 'entity.other.attribute-name'
  }
  for (const [piece, scope] of Object.entries(wanted)) assert.is(await scopeOf(html, text, piece), `${scope}.mailcode`)
})

const command = '{showdate: $D "d.m.Y"}'
const places = {
  [html]: [
    '<a href="/x?d=%" class="a">',
    "<a title='a % b'>",
    '<td style="color:%;top:0">',
    '<td %>',
    '<!-- % -->',
    '<title>%</title>',
    '<mj-button href="%">',
    '<script type="application/ld+json">{"a": "%"}</script>'
  ],
  [markdown]: [
    '# Hi %',
    '- *a % b*',
    '> %',
    '| a | b |\n|---|---|\n| % | c |',
    '[a](https://a.example/%)',
    '<a href="%">',
    '---\nsubject: %\n---'
  ]
}
for (const [host, frames] of Object.entries(places)) {
  for (const frame of frames) {
    test(`a command in ${JSON.stringify(frame)}`, async () => {
      const text = `${frame.replace('%', command)}\n\n<hr>`
      assert.is(await ours(host, text), command)
      assert.match(await scopeOf(host, text, 'hr'), 'entity.name.tag')
    })
  }
}

test('braces that are no command keep their colours', async () => {
  assert.is(await ours(html, '<style>a{color:red} {end}</style>{color: red} {{name}}<script>f({end: 5})</script>'), '')
  assert.is(await ours(html, '\\{showvar: $A}'), '\\{')
  assert.is(await scopeOf(html, '{code: "HubL"}{end}{code}', '{end}'), 'string.unquoted.code.mailcode')
})

test('an unfinished command does not colour the rest', async () => {
  assert.is(await ours(html, '<p>{showvar: $A</p>more'), '{showvar: $A')
  assert.is(await ours(markdown, '{showdate: $A "d\n\nmore'), '{showdate: $A "d')
})

test.run()
