// Builds dist/playground/: static files with relative URLs, which work in any folder of any web host.
import {copyFileSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {build} from 'esbuild'

const read = (path) => readFileSync(path, 'utf8')

export async function buildPlayground(outdir = 'dist/playground') {
  const example = {template: read('docs/examples/order.html'), data: read('docs/examples/order.json'), options: '{}\n'}
  const banner = '/* The licences of the bundled libraries are in licenses.txt. */'
  const {metafile} = await build({
    entryPoints: {
      main: 'src/playground/main.ts',
      worker: 'src/playground/worker.ts',
      style: 'src/playground/styles/index.css'
    },
    outdir,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    define: {EXAMPLE: JSON.stringify(example)},
    banner: {js: banner},
    legalComments: 'eof',
    metafile: true,
    logLevel: 'warning'
  })

  for (const name of ['index.html', 'icon.svg']) copyFileSync(`src/playground/${name}`, `${outdir}/${name}`)
  // `mailcode playground` answers this request with the author's files; a plain host has none.
  writeFileSync(`${outdir}/files.json`, '{}\n')
  writeFileSync(`${outdir}/licenses.txt`, notices(metafile))
}

/** Our own licence, and that of each package with code in the bundles. */
function notices({outputs}) {
  const inputs = Object.values(outputs).flatMap((output) => Object.keys(output.inputs))
  const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [])
  return ['.', ...new Set(folders.sort())].map(noticeOf).join(`\n${'='.repeat(80)}\n\n`)
}

function noticeOf(folder) {
  const {name, version} = JSON.parse(read(`${folder}/package.json`))
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice|copying)/i.test(file))
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file`)
  return `${name} ${version}\n\n${files.map((file) => `${read(`${folder}/${file}`).trim()}\n`).join('\n')}`
}
