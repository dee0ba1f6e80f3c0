import {spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {request} from 'node:http'
import {join} from 'node:path'
import {text} from 'node:stream/consumers'
import {pathToFileURL} from 'node:url'
import {build} from 'esbuild'
import {render} from 'mailcode'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {cli, createBench} from '../support/playground.js'

const bench = createBench()

async function ask(address, path, options = {}) {
  const [response] = await once(request(address, {path, agent: false, ...options}).end(), 'response')
  return {status: response.statusCode, headers: response.headers, body: await text(response)}
}

const filesAt = async (address) => JSON.parse((await ask(address, '/files.json')).body)

const server = suite('playground: the server')
server.after.each(bench.end)

server('prints a loopback address and serves each built file', async () => {
  const {address} = await bench.playground()
  assert.match(address, /^http:\/\/127\.0\.0\.1:\d+\/$/)
  for (const name of readdirSync('dist/playground')) {
    const {status, body} = await ask(address, `/${name}?fresh`)
    assert.equal([status, body.trim()], [200, readFileSync(`dist/playground/${name}`, 'utf8').trim()], name)
  }
  const {headers, body} = await ask(address, '/')
  assert.match(body, '<title>Mailcode playground</title>')
  assert.equal([headers['content-type'], headers['cache-control']], ['text/html; charset=utf-8', 'no-store'])
})

server('serves nothing else', async () => {
  const {address, path} = await bench.playground(['a.html'], {'a.html': 'a', 'other.txt': 'b'})
  const paths = ['/other.txt', '/a.html', path('other.txt'), '/../cli/main.cjs', '/%2e%2e/cli/main.cjs', '//', '/%']
  for (const other of paths) assert.is((await ask(address, encodeURI(other))).status, 404, other)
})

server('answers only GET and HEAD', async () => {
  const {address} = await bench.playground()
  const head = await ask(address, '/main.js', {method: 'HEAD'})
  assert.equal([head.status, head.body], [200, ''])
  for (const method of ['POST', 'PUT', 'DELETE', 'OPTIONS']) assert.is((await ask(address, '/', {method})).status, 405)
})

server('refuses a foreign Host', async () => {
  const {address} = await bench.playground(['a.html'], {'a.html': 'a'})
  const statusFor = async (host) => (await ask(address, '/files.json', {headers: {host}})).status
  for (const host of ['other.example', 'localhost.other.example', '127.0.0.1.other.example:80']) {
    assert.is(await statusFor(host), 403, host)
  }
  assert.is(await statusFor('localhost:8000'), 200)
})

server('reads both files afresh, in any encoding', async () => {
  const files = {
    'a.html': Buffer.from('<meta charset="windows-1252">Grüße', 'latin1'),
    'a.json': Buffer.from('\uFEFF{"A": "é"}', 'utf16le')
  }
  const {address, path} = await bench.playground(['a.html', '--data', 'a.json'], files)
  const first = await filesAt(address)
  assert.equal(first.template, {name: 'a.html', text: '<meta charset="windows-1252">Grüße'})
  assert.equal(first.data, {name: 'a.json', text: '{"A": "é"}'})

  writeFileSync(path('a.html'), 'new')
  rmSync(path('a.json'))
  assert.equal(await filesAt(address), {
    id: first.id,
    template: {name: 'a.html', text: 'new'},
    data: {name: 'a.json', error: 'Cannot read a.json: there is no such file or folder'}
  })
})

server('tells files of the same name apart', async () => {
  const idOfNew = async () => (await filesAt((await bench.playground(['a.html'], {'a.html': 'a'})).address)).id
  assert.is.not(await idOfNew(), await idOfNew())
})

server('ends with code 2 and a plain message', async () => {
  const {port} = await bench.listen(() => {})
  const cwd = bench.folderWith({'a.html': 'a'})
  const cases = [
    [['--port', port], `Port ${port} is in use`],
    ...['http', '65536', '-1', '1.5', ''].map((bad) => [[`--port=${bad}`], 'expected a whole number from 0 to 65535']),
    [['b.html', '--port=0'], 'Cannot read b.html: there is no such file'],
    [['a.html', '--data', '.', '--port=0'], 'Cannot read .: it is a folder'],
    [['a.html', 'a.html', '--port=0'], 'name one file']
  ]
  for (const [args, message] of cases) {
    const options = {cwd, encoding: 'utf8', timeout: 30_000}
    const {status, stdout, stderr} = spawnSync(process.execPath, [cli, 'playground', ...args], options)
    assert.equal([status, stdout], [2, ''], message)
    assert.match(stderr, /^mailcode: .*\n$/)
    assert.match(stderr, message)
  }
})

server('ships the licences of the bundled libraries', () => {
  const notices = readFileSync('dist/playground/licenses.txt', 'utf8')
  for (const name of ['@codemirror/view', '@lezer/json', 'libphonenumber-js', 'luxon', 'unified']) {
    assert.match(notices, new RegExp(`^${name} \\d.*\n\n[^=]*Copyright`, 'm'))
  }
})

server.run()

const samples = suite('playground: sample data')
let fillData

// The page's modules are in dist/ only as bundles for the browser.
samples.before(async () => {
  const outfile = join(bench.folderWith({}), 'fill.mjs')
  await build({entryPoints: ['src/playground/analysis/fill.ts'], outfile, bundle: true, format: 'esm'})
  fillData = (await import(pathToFileURL(outfile))).fillData
})
samples.after(bench.end)

const fillText = (template, data, options = {}) =>
  fillData({template, data, options: JSON.stringify(options), path: 'a.html'}).text
const fill = (template, data = {}, options) => JSON.parse(fillText(template, JSON.stringify(data), options))
const mailOf = (template, options) => String(render(template, fill(template, {}, options), {...options, strict: true}))

samples('gives the example all that it needs', () => {
  const template = readFileSync('docs/examples/order.html', 'utf8')
  assert.equal(Object.keys(fill(template)).sort(), ['CUSTOMER', 'ITEMS', 'ORDER'])
  assert.match(mailOf(template), '15.03.2026')
})

samples('fits each value to its command', () => {
  assert.is(mailOf('{showdate: $A "Y-m-d H:i" timezone=$B}'), '2026-03-15 15:30')
  assert.is(mailOf('{showdate: $A}', {dateInputFormat: "dd.MM.yyyy 'X' HH:mmXXX"}), '2026/03/15')
  assert.is(mailOf('{shownumber: $A "1,000.00"} {showprice: $B}'), '1,234.50 $19.50')
  assert.match(mailOf('{showprice: $A currency=$B region=$C}'), /19,50/)
  assert.match(mailOf('{showphone: $A "de"} {showphone: $B "FR"}'), /^\+49\d+ \+33\d+$/)
  assert.is(mailOf('{setvar: $C = $A * $B}{showvar: $C}'), '4')
})

samples('goes by the name where no command says more', () => {
  assert.equal(fill('{showvar: $U.EMAIL}{showvar: $U.firstName}{showvar: $ORDER_ID}{showvar: $PAID}'), {
    U: {EMAIL: 'reader1@mail.example', firstName: 'Sample first name'},
    ORDER_ID: 'A-1001',
    PAID: 'Sample paid'
  })
})

samples('passes the tests of conditions, after `and` too', () => {
  const conditions = [
    'if variable: $A == "Pro" and bigger-than: $B 50 and smaller-than: $C "1,5"',
    'if contains: $A "x" and not-contains: $B "y" and not-empty: $C',
    'if list-equals: $L.NAME "Tea"',
    'if: $A > 10 && $B == "x"'
  ]
  for (const condition of conditions) assert.is(mailOf(`{${condition}}yes{end}`), 'yes', condition)
})

samples('builds lists of values, of records and of lists', () => {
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

samples('tells a list in a record from a key in a list', () => {
  assert.is(fill('{setvar: $N count=$O.ITEMS}{showvar: $O.ID}').O.ITEMS.length, 2)
  assert.equal(fill('{setvar: $N count=$L.ID}{for: $I in: $L}{end}'), {L: [{ID: 'A-1001'}, {ID: 'A-1002'}]})
})

samples('leaves out snippets and what the template sets itself', () => {
  assert.equal(fill('{setvar: $A = 1}{showvar: $A}{showsnippet: $footer}'), {})
  assert.equal(fill('{setvar: $A = $A + 1}{showvar: $A}'), {A: 2})
  assert.equal(fill('{setvar: $A = $B}{showprice: $A}'), {B: 19.5})
})

samples('keeps every value that the author has', () => {
  const template = '{showvar: $A}{showvar: $B.C}{showvar: $constructor}{for: $I in: $L}{showprice: $I.P}{end}'
  assert.equal(fill(template, {A: null, B: 'text', L: [{P: 0}, {Q: ''}, 7], EXTRA: false}), {
    A: null,
    B: 'text',
    L: [{P: 0}, {Q: '', P: 29.5}, 7],
    EXTRA: false,
    constructor: 'Sample constructor'
  })
  assert.equal(fill('{for: $I in: $L}{showvar: $I}{end}', {L: []}), {L: []})
  assert.match(fillText('{showvar: $A}', '{"B": 12345678901234567891, "C": 19.90}'), /4567891,\s+"C": 19\.90,/)
  assert.is(fillText('{showvar: $A}', '{ "A":1 }'), '{ "A":1 }')
})

samples('leaves data alone that it cannot read', () => {
  for (const data of ['{"A": ', '[]']) assert.is(fillText('{showvar: $B}', data), undefined)
  assert.equal(JSON.parse(fillText('{shwvar: $A}{showprice: $B}', '')), {B: 19.5})
})

samples.run()
