import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {createServer} from 'node:http'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'

export const cli = fileURLToPath(new URL('../../dist/cli/main.cjs', import.meta.url))

/** Starts things for one test; `end` stops and removes them all. */
export function createBench() {
  const endings = []

  function folderWith(files) {
    const folder = mkdtempSync(join(tmpdir(), 'mailcode-playground-'))
    endings.push(() => rmSync(folder, {recursive: true, force: true}))
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content)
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
