// Builds dist/: the library as one module for each source file, so that bundlers can leave out what is not used, and the
// command line as one bundle.
import {execFileSync} from 'node:child_process'
import {chmodSync, cpSync, mkdirSync, rmSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {build} from 'esbuild'
import {buildPlayground} from './build-playground.js'
import {notices} from './notices.js'

rmSync('dist', {recursive: true, force: true})
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
execFileSync(process.execPath, [tsc, '--project', 'tsconfig.build.json'], {stdio: 'inherit'})

// Node.js starts one CommonJS file much faster than a graph of modules. Large packages load when a command needs them.
const {metafile} = await build({
  entryPoints: ['src/cli/main.ts'],
  outfile: 'dist/cli/main.cjs',
  bundle: true,
  minify: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  external: ['iconv-lite', 'libphonenumber-js', 'luxon', 're2js', 'tinyglobby', './project-main.js'],
  define: {'import.meta.url': 'ownUrl'},
  banner: {js: "'use strict'; const ownUrl = require('node:url').pathToFileURL(__filename).href;"},
  metafile: true,
  logLevel: 'warning'
})
chmodSync('dist/cli/main.cjs', 0o755)
writeFileSync('dist/cli/licenses.txt', notices(metafile))

// These commands need packages that are ES modules, and load each of them only when a mail calls for it.
await build({
  entryPoints: ['src/cli/project-main.ts'],
  outdir: 'dist/cli',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning'
})

cpSync('src/project/starter', 'dist/starter', {recursive: true})
await buildPlayground()

const {stylesheet} = await import('../dist/src/transforms/highlight/styles.js')
mkdirSync('dist/css')
for (const theme of ['light', 'dark']) {
  const {path, css} = stylesheet({theme})
  writeFileSync(path, css)
}
