// Packs the VS Code extension as mailcode.vsix, or to the path given.
import {cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {createVSIX} from '@vscode/vsce'
import {build} from 'esbuild'
import {notices} from './notices.js'

const folder = mkdtempSync(join(tmpdir(), 'mailcode-vscode-'))
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))
const bundling = {bundle: true, minify: true, platform: 'node', target: 'node20', metafile: true, logLevel: 'warning'}

const bundles = await Promise.all([
  build({
    ...bundling,
    entryPoints: ['src/vscode/extension.ts'],
    outfile: `${folder}/extension.cjs`,
    external: ['vscode']
  }),
  build({
    ...bundling,
    entryPoints: ['src/vscode/server.ts'],
    outdir: `${folder}/dist/server`,
    outExtension: {'.js': '.mjs'},
    format: 'esm',
    splitting: true,
    external: ['mjml'],
    // Some packages in the bundle call `require`.
    banner: {
      js: "import {createRequire as requireFor} from 'node:module'; const require = requireFor(import.meta.url);"
    }
  })
])

const manifest = {...readJson('src/vscode/manifest.json'), version: readJson('package.json').version}
writeFileSync(`${folder}/package.json`, JSON.stringify(manifest, undefined, 2))
const outputs = Object.assign({}, ...bundles.map(({metafile}) => metafile.outputs))
writeFileSync(`${folder}/licenses.txt`, notices({outputs}))
cpSync('docs/diagnostics.md', `${folder}/docs/diagnostics.md`)
cpSync('LICENSE', `${folder}/LICENSE`)
cpSync('generated/mailcode.tmLanguage.json', `${folder}/mailcode.tmLanguage.json`)
cpSync('src/vscode/plain.tmLanguage.json', `${folder}/plain.tmLanguage.json`)

const packagePath = resolve(process.argv[2] ?? 'mailcode.vsix')
await createVSIX({cwd: folder, packagePath, dependencies: false, allowMissingRepository: true})
rmSync(folder, {recursive: true})
