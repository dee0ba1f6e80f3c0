import {readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {stripVTControlCharacters} from 'node:util'
import * as esbuild from 'esbuild'
import forEsbuild from 'mailcode/esbuild'
import forRollup from 'mailcode/rollup'
import forVite from 'mailcode/vite'
import forWebpack from 'mailcode/webpack'
import * as rollup from 'rollup'
import * as vite from 'vite'
import webpack from 'webpack'

const run = (code) => import(`data:text/javascript,${encodeURIComponent(code)}`)

/** Follows a watcher of Rollup's kind. */
function follow(watcher, warnings, onBuild, codeOf) {
  watcher.on('event', async ({code, error, result}) => {
    if (code === 'ERROR') onBuild({errors: `${error.message}\n${error.stack}`, warnings: warnings.splice(0).join('\n')})
    if (code === 'BUNDLE_END') onBuild({module: await run(codeOf()), warnings: warnings.splice(0).join('\n')})
    await result?.close()
  })
  return () => watcher.close()
}

function keepCode() {
  const plugin = {name: 'keep', generateBundle: (_, bundle) => void (plugin.code = Object.values(bundle)[0].code)}
  return plugin
}

/**
 * Each bundles `main.js` of a folder, again after every change, and gives a function that stops it. `onBuild` gets the
 * `module` or the `errors`, and the `warnings`.
 */
export const bundlers = {
  rollup(root, options, onBuild) {
    const [warnings, kept] = [[], keepCode()]
    const watcher = rollup.watch({
      input: join(root, 'main.js'),
      output: {dir: join(root, 'out')},
      plugins: [forRollup(options), kept],
      onwarn: ({message}) => warnings.push(message)
    })
    return follow(watcher, warnings, onBuild, () => kept.code)
  },

  async 'vite build'(root, options, onBuild) {
    const [warnings, kept] = [[], keepCode()]
    const watcher = await vite.build({
      root,
      logLevel: 'silent',
      plugins: [forVite(options), kept],
      build: {
        watch: {},
        lib: {entry: 'main.js', formats: ['es'], fileName: 'main'},
        rollupOptions: {onwarn: ({message}) => warnings.push(message)}
      }
    })
    return follow(watcher, warnings, onBuild, () => kept.code)
  },

  async 'vite serve'(root, options, onBuild) {
    const warnings = []
    const server = await vite.createServer({
      root,
      customLogger: {...vite.createLogger('silent'), warn: (text) => warnings.push(text)},
      plugins: [forVite(options)],
      server: {middlewareMode: true, ws: false}
    })
    let stopped = false
    const requests = (async () => {
      for (; !stopped; await sleep(50)) {
        const result = await server.ssrLoadModule('/main.js').then(
          (module) => ({module}),
          (error) => ({errors: `${error.message}\n${error.stack}`})
        )
        onBuild({...result, warnings: warnings.join('\n')})
      }
    })()
    return () => ((stopped = true), requests.then(() => server.close()))
  },

  async esbuild(root, options, onBuild) {
    const textOf = (messages) =>
      messages.map(({text, location}) => `${location.file}:${location.line}:${location.column + 1}: ${text}`).join('\n')
    const onEnd = async ({errors, warnings, outputFiles}) =>
      onBuild({
        ...(errors.length > 0 ? {errors: textOf(errors)} : {module: await run(outputFiles[0].text)}),
        warnings: textOf(warnings)
      })
    const context = await esbuild.context({
      entryPoints: [join(root, 'main.js')],
      bundle: true,
      format: 'esm',
      write: false,
      logLevel: 'silent',
      plugins: [forEsbuild(options), {name: 'end', setup: (build) => build.onEnd(onEnd)}]
    })
    await context.watch()
    return () => context.dispose()
  },

  webpack(root, options, onBuild) {
    const textOf = (messages) => messages.map(({message, details = ''}) => `${message}\n${details}`).join('\n')
    const watching = webpack({
      mode: 'development',
      devtool: false,
      context: root,
      entry: './main.js',
      experiments: {outputModule: true},
      output: {path: join(root, 'out'), library: {type: 'module'}},
      // The application's own rule for such files does not apply to mails.
      module: {rules: [{test: /\.md$/, type: 'asset/source', loader: 'not-for-mails'}]},
      resolveLoader: {alias: {'not-for-mails': join(root, 'main.js')}},
      plugins: [forWebpack(options)]
    }).watch({}, async (error, stats) => {
      if (error) throw error
      const {errors, warnings} = stats.toJson({all: false, errors: true, warnings: true, errorDetails: true})
      const result =
        errors.length > 0
          ? {errors: textOf(errors)}
          : {module: await run(readFileSync(join(root, 'out/main.mjs'), 'utf8'))}
      onBuild({...result, warnings: textOf(warnings)})
    })
    return () => new Promise((closed) => watching.close(closed))
  }
}

/** Runs a bundler while `work` changes files. `until(check)` waits for a build that passes the check. */
export async function watching(bundler, root, options, work) {
  let latest = {}
  const stop = await bundler(root, options, ({module, errors = '', warnings}) => {
    latest = {module, errors: stripVTControlCharacters(errors), warnings: stripVTControlCharacters(warnings)}
  })
  async function until(check) {
    for (let tries = 600; ; tries--, await sleep(50)) {
      try {
        return check(latest)
      } catch (error) {
        if (tries === 0) throw new Error(`${error.message}\n${latest.errors}`, {cause: error})
      }
    }
  }
  async function save(name, text) {
    // A watcher starts on a build's files only after that build.
    await sleep(200)
    writeFileSync(join(root, name), text)
  }
  try {
    await work({until, save})
  } finally {
    await stop()
  }
}
