import {isAbsolute, resolve} from 'node:path'
import type {Plugin, ViteDevServer} from 'vite'
import {compileMail} from '../compile.js'
import type {BundlerOptions} from '../options.js'
import {mailPattern, runtimeName, runtimePath} from '../paths.js'
import {ServerWatch} from '../server-watch.js'
import {handOver, rollupHooks} from './rollup.js'

/** Vite takes an ID that ends in `.html` for a page, so a mail's gets this query. */
const marker = 'mailcode'

/** The queries that do not ask for something else than the module, as `?raw` and `?url` do. */
const neutralQueries = [marker, 'import', 't', 'v']

export function viteHooks(options: BundlerOptions): Partial<Plugin> {
  const building = rollupHooks(options)
  let serving: {server: ViteDevServer; watch: ServerWatch} | undefined
  return {
    enforce: 'pre',

    configureServer(server) {
      serving?.watch.close()
      serving = {server, watch: new ServerWatch(server.watcher)}
    },

    resolveId: {
      filter: {id: /\.mail\.html(?:\?|$)|^mailcode\/runtime$/},
      async handler(source, importer, how) {
        const resolveNext = (): ReturnType<typeof this.resolve> =>
          this.resolve(source, importer, {...how, skipSelf: true})
        if (source === runtimeName) return (await resolveNext()) ?? runtimePath
        if (!mailPathOf(source)) return null
        // The scan for dependencies would read the mail as a page, and leaves virtual modules alone.
        if ('scan' in how && how.scan) return `\0${marker}`
        const found = await resolveNext()
        const path = found && !found.external && mailPathOf(found.id)
        return path ? {...found, id: `${path}?${marker}`} : found
      }
    },

    load: {
      filter: {id: /\.mail\.\w+(?:\?|$)/},
      async handler(id, how) {
        const path = mailPathOf(id)
        if (!path || !isAbsolute(path)) return null
        if (!serving || this.environment.mode !== 'dev')
          return {...(await building.load.call(this, path))!, moduleType: 'js'}
        // Vite holds a browser to `server.fs` only for the files that it reads itself.
        if (!how?.ssr && !(await import('vite')).isFileLoadingAllowed(this.environment.config, path)) return null
        const mail = await compileMail(resolve(path), options)
        serving.watch.follow(resolve(path), mail)
        return {...handOver(mail, this), moduleType: 'js'}
      }
    },

    closeBundle() {
      // On a restart, the old server closes after the new one is there.
      if (serving?.server.environments[this.environment.name] === this.environment) serving.watch.close()
    },

    closeWatcher: building.closeWatcher
  }
}

function mailPathOf(id: string): string | undefined {
  const [path = '', query] = id.split('?')
  const isModule = [...new URLSearchParams(query).keys()].every((key) => neutralQueries.includes(key))
  return isModule && mailPattern.test(path) ? path : undefined
}
