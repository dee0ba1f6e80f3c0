import {runInNewContext} from 'node:vm'
import {build} from 'esbuild'
import fc from 'fast-check'
import {compile, createRenderer, MailcodeError} from 'mailcode'
import * as runtime from 'mailcode/runtime'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {quoteString} from '../../../dist/src/language/strings.js'
import {loadModule} from '../../../scripts/load-module.js'
import {inFolder} from '../../support/cli.js'
import {bills, data, projects, serviceOptions, settings, templates, texts} from '../../support/mails.js'
import {meanings} from '../../support/meanings.js'

const numRuns = Number(process.env.RUNS ?? 600)
const codeOf = (source, options) => String(compile(source, {...options, target: 'javascript'}))
const load = (source, options) => loadModule(codeOf(source, options))

function errorOf(work) {
  try {
    work()
  } catch (error) {
    assert.instance(error, MailcodeError)
    const [{ruleId, file, line, column}] = error.messages
    return `${ruleId} ${file}:${line}:${column}`
  }
}

async function assertSame(source, values, options = {}) {
  const wanted = createRenderer(source, options)(values)
  assert.is((await load(source, options))(values, options), wanted, JSON.stringify({source, values, options}))
}

test('each command means what it means to the renderer', async () => {
  for (const {source, data: values, wanted, options} of meanings) {
    const render = await load(source, {...serviceOptions, ...options})
    assert.is(render(values, serviceOptions), wanted, source)
  }
})

test("random mails give the renderer's text, whatever the data", async () => {
  const alone = fc.tuple(fc.oneof(texts, templates('all')), data)
  const project = fc.tuple(projects('all'), data).map(([[source, includes], values]) => [source, values, includes])
  const mails = fc.tuple(fc.oneof({weight: 6, arbitrary: alone}, project, bills), settings, fc.jsonValue(), fc.nat())
  const seed = Number(process.env.SEED ?? 1)
  for (const [[source, given, includes], [chosen, fit], odd, pick] of fc.sample(mails, {seed, numRuns})) {
    const values = fit(given)
    const keys = Object.keys(values)
    const options = {...serviceOptions, ...chosen, includes}
    await assertSame(source, values, options)
    await assertSame(source, {...values, [keys[pick % keys.length]]: odd}, options)
  }
})

test('no text, string, name or path of a template becomes code', async () => {
  const breakouts = ['`', '${', '$', '\\', "'", '"', '*/', '\n', '\r', '\u2028', '\0', '\uD800', '</script>', '<!--']
  const attack = fc
    .array(fc.constantFrom(...breakouts, '{', '}', ')', '+', ';', 'globalThis.ran=1', '//# sourceMappingURL=a'))
    .map((pieces) => pieces.join(''))
  const names = fc.constantFrom('data', 'mail', 'own', 'items', 'eval', 'constructor', 'toString', 'a')
  for (const [text, name, key] of fc.sample(fc.tuple(attack, names, names), {seed: 1, numRuns: 150})) {
    const string = quoteString(text.replace(/[\n\r\0]/g, ''))
    const value = `${text.replace(/[\0{]/g, '')} {showencoded: ${quoteString(`a${text.replace(/[\n\r\0]/g, '')}`)} urldecode:}
      {setvar: $${name}.${key} = ${string}}{showvar: $${name}.${key} default=${string}}{showsnippet: $s}
      {for: $${key} in: $L}{if variable: $${key}.${name} == ${string}}={end}{end}
      {showprice: $N}{showurl: "id"}https://a.example{showurl}`
    const options = {snippets: {s: text}, currencySymbol: `€${text}`, trackingUrl: `https://t.example/${text}{url}`}
    const input = {value, path: `a${text.replaceAll('\0', '')}.html`}
    const code = codeOf(input, options)
    assert.not.match(code, /<\/script|<!--|sourceMappingURL=|[\r\u2028\0]/)
    await assertSame(input, {L: [{}, {[name]: text}], N: 1}, options)
  }
  assert.is(globalThis.ran, undefined)
  assert.not.match(codeOf('{code: "ApacheVelocity"}alert(1){code}'), 'alert')
})

test('only own keys are data, even where all objects have been given one', async () => {
  const render = await load('{showvar: $A.B}|{showvar: $A.constructor}|{showvar: $A.length}|{showvar: $X}')
  for (const A of [Object.create({B: 1}), [], 'text', () => {}, new Map()]) assert.is(render({A}), '|||')
  assert.is(render(runInNewContext('({A: {B: 1, constructor: 2}})')), '1|2||')
  Object.defineProperty(Object.prototype, 'X', {value: 'leak', configurable: true})
  try {
    assert.is(render({A: {B: 1}}), '1|||')
  } finally {
    delete Object.prototype.X
  }
  assert.throws(() => render([]), /as an object/)
})

test('the limits end a mail with a located error', async () => {
  const fails = async (value, values, limits) => {
    const render = await load({value, path: 'a.txt'}, {limits})
    return errorOf(() => render(values))
  }
  const L = [1, 2, 3]
  assert.is(await fails('\n{for: $I in: $L}x{end}', {L}, {loopTurns: 2}), 'limit-exceeded a.txt:2:1')
  assert.is(await fails('{for: $I in: $L}x{break}{end}', {L}, {loopTurns: 2}), undefined)
  assert.is(await fails('{for: $I in: $L}xx{end}', {L}, {outputSize: 5}), 'limit-exceeded a.txt:1:1')
  assert.is(await fails('{for: $I in: $L}xx{end}', {L}, {outputSize: 6}), undefined)
  const doubling = '{setvar: $T = "x"}{for: $I in: $L}{setvar: $T = "" + $T + $T}{end}'
  assert.is(await fails(doubling, {L: Array(99).fill(1)}), 'limit-exceeded a.txt:1:35')
  assert.match(await fails('{showvar: $A urlencode:}', {A: '<'.repeat(1e5)}, {outputSize: 2e5}), 'limit-exceeded')
})

test('the call brings the time and the functions', async () => {
  const source = '{showdate: "Y"} {showvar: $A decrypt="k"} {showurl: "id" shorten:}https://a.example{showurl}'
  const options = {
    now: new Date('2031-01-01'),
    decrypt: (value, key) => key + value,
    track: (url, id) => `${url}/${id}`,
    shorten: (url) => `<${url}>`
  }
  const render = await load({value: source, path: 'a.html'})
  assert.is(render({A: 1}, options), '2031 k1 &lt;https://a.example/id&gt;')
  assert.is(
    errorOf(() => render({}, {...options, now: undefined})),
    'missing-option a.html:1:1'
  )
  assert.is(
    errorOf(() => render({}, {...options, now: new Date(NaN)})),
    'invalid-option a.html:1:1'
  )
  assert.is(
    errorOf(() => render({A: 1}, {...options, decrypt: async () => ''})),
    'invalid-option a.html:1:17'
  )
  const tracked = await load({value: source, path: 'a.html'}, {track: options.track})
  assert.is(
    errorOf(() => tracked({}, {...options, track: undefined})),
    'missing-option a.html:1:43'
  )
})

test('a pattern that RE2 lacks is an error, at the latest when the module loads', async () => {
  const source = (pattern) => ({value: `{if contains: $A regex: "${pattern}"}x{end}`, path: 'a.html'})
  assert.is(
    errorOf(() => codeOf(source('(?=a)a'))),
    'invalid-regex a.html:1:25'
  )
  const error = await load(source('(a{1000}){1000}')).catch((thrown) => thrown)
  assert.match(error.message, 'a.html:1:25: Cannot use this regular expression')
})

test('long chains and deep blocks load', async () => {
  const many = (piece, count = 5000) => Array.from({length: count}, (_, index) => piece(index)).join('')
  const branches = `{for: $I in: $L}{if: $N == -1}${many((index) => `{elseif: $N == ${index}}${index}{break}`)}{end}{end}`
  await assertSame(branches, {N: 4999, L: [1, 2]})
  await assertSame(`{setvar: $S = $N${many(() => ' + $N')}}{showvar: $S}{showvar: $N${many(() => '.A', 50)}}`, {N: 0.1})
  await assertSame(`${many(() => '{for: $I in: $L}', 199)}x${many(() => '{end}', 199)}`, {L: [1]})
})

test('a bundle needs neither Node.js nor generated code, and holds only what it uses', async () => {
  const {outputFiles, metafile} = await build({
    stdin: {contents: codeOf('{showprice: $A} {showdate: $D "F"}'), resolveDir: process.cwd()},
    bundle: true,
    globalName: 'mail',
    write: false,
    metafile: true
  })
  const call = `${outputFiles[0].text}; mail.default({A: 5, D: '2026-03-05'})`
  assert.is(runInNewContext(call, {}, {contextCodeGeneration: {strings: false}}), '$5.00 March')
  const held = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(([, {bytesInOutput}]) => bytesInOutput)
  assert.not.match(held.join(), /luxon|re2js|libphonenumber|punycode|levenshtein|generated\/parser/)
})

test('the runtime keeps every name that a compiled module may import', () => {
  const promised = `Limits MailcodeError appendQuery calculate calculateDecimal checkData countOf dateWriter encode
    epochReader escapeHeader escapeHtml escapeJson foldedTextOf functionOption isTrackable isTrue itemsOf markLineBreaks
    matcherOf memberAt nowOption numberOf ownKeysOnly patternReader priceLayouts roundComputed show showAmount showPhone
    textOf urlEncode withMemberAt`
  assert.equal(Object.keys(runtime), promised.split(/\s+/))
})

test(
  'compile writes a module and its types, in UTF-8',
  inFolder({'a.html': '<meta charset="windows-1252">é{showvar: $A}'}, async ({run, read}) => {
    assert.is(run('compile a.html --target javascript --out-dir out').code, 0)
    assert.match(String(read('out/a.html.js')), '>é')
    assert.match(String(read('out/a.html.d.ts')), /\bA: /)
  })
)

test(
  'a built module gives what merge gives',
  inFolder({}, async ({run, read}) => {
    run('init')
    assert.is(run('build --frail --target javascript').code, 0)
    const {line, ...wanted} = JSON.parse(run('merge mails/order.md --data mails/order.json').out)
    const render = await loadModule(read('build/javascript/order.js'))
    assert.equal({line: 1, ...render(JSON.parse(read('mails/order.json')))}, {line, ...wanted})
    assert.match(
      String(read('build/javascript/order.d.ts')),
      '{to: string; subject: string; html: string; text: string}'
    )
  })
)

test.run()
