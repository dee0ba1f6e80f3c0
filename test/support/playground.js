import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {createServer, request} from 'node:http'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {text} from 'node:stream/consumers'
import {setTimeout as sleep} from 'node:timers/promises'
import {fileURLToPath} from 'node:url'
import * as assert from 'uvu/assert'

export const cli = fileURLToPath(new URL('../../dist/cli/main.cjs', import.meta.url))

/** Starts things for one test; `end` stops and removes them all. */
export function createBench() {
  const endings = []

  function folderWith(files) {
    const folder = mkdtempSync(join(tmpdir(), 'mailcode-playground-'))
    endings.push(() => rmSync(folder, {recursive: true, force: true}))
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), {recursive: true})
      writeFileSync(join(folder, name), content)
    }
    return folder
  }

  /** Runs `mailcode playground` on a free port, in a new folder with these files. */
  async function playground(args = [], files = {}) {
    const folder = folderWith(files)
    const options = {cwd: folder, stdio: ['ignore', 'pipe', 'inherit']}
    const child = spawn(process.execPath, [cli, 'playground', ...args, '--port', '0'], options)
    const exit = once(child, 'exit')
    const stop = () => (child.kill(), exit)
    endings.push(stop)
    const [printed] = await Promise.race([once(child.stdout, 'data'), exit])
    if (!Buffer.isBuffer(printed)) throw new Error(`The playground ended with code ${printed}`)
    return {address: String(printed).trim(), path: (name) => join(folder, name), stop}
  }

  async function listen(handler) {
    const server = createServer(handler)
    await once(server.listen(0, '127.0.0.1'), 'listening')
    endings.push(() => server.close().closeAllConnections())
    return {server, port: server.address().port, address: `http://127.0.0.1:${server.address().port}/`}
  }

  async function end() {
    for (const ending of endings.splice(0).reverse()) await ending()
  }

  return {folderWith, playground, listen, atEnd: (ending) => endings.push(ending), end}
}

export async function ask(address, path, options = {}) {
  const [response] = await once(request(address, {path, agent: false, ...options}).end(), 'response')
  return {status: response.statusCode, headers: response.headers, body: await text(response)}
}

/** Waits until what `read` gives equals or matches `expected`. */
export async function eventually(read, expected) {
  const compare = expected instanceof RegExp ? assert.match : assert.equal
  for (const deadline = Date.now() + 15_000; ; await sleep(40)) {
    try {
      return compare(await read(), expected)
    } catch (error) {
      if (Date.now() > deadline) throw error
    }
  }
}

/** The files of a small project. */
export const shop = {
  'mailcode.config.json': '{"mails": "mails", "targets": ["liquid", "velocity"]}',
  'mails/_footer.md': 'Your shop\n',
  'mails/order.md': [
    '---',
    'subject: Order {showvar: $ID}: shipped',
    'preheader: On its way',
    'to: "{showvar: $EMAIL}"',
    '---',
    '# Hello {showvar: $NAME}',
    '',
    '{include: "_footer.md"}',
    ''
  ].join('\n'),
  'mails/order.json': '{"ID": "7", "NAME": "A & B", "EMAIL": "a@shop.example"}',
  'mails/team/reset.txt': '---\nsubject: Reset\n---\nUse <b>this</b> code.\n'
}
