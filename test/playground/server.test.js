import {spawnSync} from 'node:child_process'
import {readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {ask, cli, createBench} from '../support/playground.js'

const bench = createBench()

const filesAt = async (address) => JSON.parse((await ask(address, '/files.json')).body)

const test = suite('playground: the server')
test.after.each(bench.end)

test('prints a loopback address and serves each built file', async () => {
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

test('serves nothing else', async () => {
  const {address, path} = await bench.playground(['a.html'], {'a.html': 'a', 'other.txt': 'b'})
  const paths = ['/other.txt', '/a.html', path('other.txt'), '/../cli/main.cjs', '/%2e%2e/cli/main.cjs', '//', '/%']
  for (const other of paths) assert.is((await ask(address, encodeURI(other))).status, 404, other)
})

test('answers only GET and HEAD', async () => {
  const {address} = await bench.playground()
  const head = await ask(address, '/main.js', {method: 'HEAD'})
  assert.equal([head.status, head.body], [200, ''])
  for (const method of ['POST', 'PUT', 'DELETE', 'OPTIONS']) assert.is((await ask(address, '/', {method})).status, 405)
})

test('refuses a foreign Host', async () => {
  const {address} = await bench.playground(['a.html'], {'a.html': 'a'})
  const statusFor = async (host) => (await ask(address, '/files.json', {headers: {host}})).status
  for (const host of ['other.example', 'localhost.other.example', '127.0.0.1.other.example:80']) {
    assert.is(await statusFor(host), 403, host)
  }
  assert.is(await statusFor('localhost:8000'), 200)
})

test('reads both files afresh, in any encoding', async () => {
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

test('tells files of the same name apart', async () => {
  const idOfNew = async () => (await filesAt((await bench.playground(['a.html'], {'a.html': 'a'})).address)).id
  assert.is.not(await idOfNew(), await idOfNew())
})

test('ends with code 2 and a plain message', async () => {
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

test('ships the licences of the bundled libraries', () => {
  const notices = readFileSync('dist/playground/licenses.txt', 'utf8')
  for (const name of ['@codemirror/view', '@lezer/json', 'libphonenumber-js', 'luxon', 'unified']) {
    assert.match(notices, new RegExp(`^${name} \\d.*\n\n[^=]*Copyright`, 'm'))
  }
})

test.run()
