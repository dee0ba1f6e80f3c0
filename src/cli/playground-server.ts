import {createHash} from 'node:crypto'
import {once} from 'node:events'
import {readFileSync} from 'node:fs'
import {createServer, type IncomingMessage} from 'node:http'
import type {AddressInfo} from 'node:net'
import {basename, join, resolve} from 'node:path'
import {Failure, fileFailure} from '../files/failure.js'
import {readText} from '../files/json.js'
import type {Served, ServedFile} from '../playground/work/served.js'
import type {ServedProject} from './playground-project.js'

/** The paths of the author's files. */
export interface Files {
  template?: string
  data?: string
}

type Reply = [status: number, type: string, body: string | Uint8Array]
type Routes = ReadonlyMap<string, (query: URLSearchParams) => Reply>

const pageFiles: Readonly<Record<string, string>> = {
  'index.html': 'text/html',
  'main.js': 'text/javascript',
  'project.html': 'text/html',
  'project.js': 'text/javascript',
  'worker.js': 'text/javascript',
  'style.css': 'text/css',
  'icon.svg': 'image/svg+xml',
  'licenses.txt': 'text/plain'
}

const notFound: Reply = [404, 'text/plain', 'Not found\n']

const headers = {
  allow: 'GET, HEAD',
  'cache-control': 'no-store',
  'content-security-policy': "frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff'
}

/** Serves the page in `folder` and the author's files to this machine only, and gives the address. */
export async function serve(folder: string, files: Files, port: number, project?: ServedProject): Promise<string> {
  const routes = routesOf(folder, files, project)
  const server = createServer((request, response) => {
    const [status, type, body] = answer(request, routes)
    const content = {'content-type': `${type}; charset=utf-8`, 'content-length': Buffer.byteLength(body)}
    response.writeHead(status, {...headers, ...content}).end(body)
  })
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening')
  } catch (error) {
    const {code, message} = error as NodeJS.ErrnoException
    const why = code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${message})`
    throw new Failure(`Port ${port} ${why}: choose another with --port, or any free one with --port 0`)
  }
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`
}

/** A request only ever picks from this table, and from the project's list of mails; no part of it becomes a path. */
function routesOf(folder: string, files: Files, project: ServedProject | undefined): Routes {
  const routes = new Map<string, (query: URLSearchParams) => Reply>()
  for (const [name, type] of Object.entries(pageFiles)) {
    try {
      const body = readFileSync(join(folder, name))
      routes.set(`/${name}`, () => [200, type, body])
    } catch (error) {
      throw fileFailure('read', join(folder, name), error)
    }
  }
  routes.set('/', routes.get(project ? '/project.html' : '/index.html')!)
  routes.set('/project.json', () => asJson(project?.listing()))
  routes.set('/mail.json', (query) => asJson(project?.mail(query.get('path') ?? '')))
  return routes.set('/files.json', () => asJson(readFiles(files)))
}

function asJson(content: object | undefined): Reply {
  return content ? [200, 'application/json', JSON.stringify(content)] : notFound
}

function answer({method, url = '', headers: {host = ''}}: IncomingMessage, routes: Routes): Reply {
  // Another site could point a name of its own at this address, and then read the files as its own.
  if (!/^(?:127\.0\.0\.1|localhost)(?::\d+)?$/i.test(host)) return [403, 'text/plain', 'Use 127.0.0.1 or localhost\n']
  if (method !== 'GET' && method !== 'HEAD') return [405, 'text/plain', 'Only GET and HEAD are answered\n']
  const [path = '', query] = url.split(/\?(.*)/s)
  return routes.get(path)?.(new URLSearchParams(query)) ?? notFound
}

function readFiles({template, data}: Files): Served {
  if (template === undefined && data === undefined) return {}
  // The browser keeps edits under this id, so a template's edits stay with it when only `--data` changes.
  const id = createHash('sha256')
    .update(resolve(template ?? data!))
    .digest('hex')
  return {id, template: readFile(template), data: readFile(data)}
}

function readFile(path: string | undefined): ServedFile | undefined {
  if (path === undefined) return undefined
  try {
    return {name: basename(path), text: readText(path)}
  } catch (error) {
    return {name: basename(path), error: (error as Failure).message}
  }
}
