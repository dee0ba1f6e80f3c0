// Builds dist/: the library as one module for each source file, so that bundlers can leave out what is not used, and the
// command line as a few bundles, which start faster.
import {execFileSync} from 'node:child_process'
import {chmodSync, mkdirSync, rmSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {build} from 'esbuild'
import {buildPlayground} from './build-playground.js'

rmSync('dist', {recursive: true, force: true})
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
execFileSync(process.execPath, [tsc, '--project', 'tsconfig.build.json'], {stdio: 'inherit'})

await build({
  entryPoints: ['src/cli/main.ts'],
  outdir: 'dist/cli',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  logLevel: 'warning'
})
chmodSync('dist/cli/main.js', 0o755)

await buildPlayground()

const {stylesheet} = await import('../dist/src/highlight/styles.js')
mkdirSync('dist/css')
for (const theme of ['light', 'dark']) {
  const {path, css} = stylesheet({theme})
  writeFileSync(path, css)
}
