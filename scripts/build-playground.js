// Builds dist/playground/: static files with relative URLs, which work in any folder of any web host.
import {copyFileSync, readFileSync, writeFileSync} from 'node:fs'
import {build} from 'esbuild'
import {notices} from './notices.js'

const read = (path) => readFileSync(path, 'utf8')

export async function buildPlayground(outdir = 'dist/playground') {
  const example = {template: read('docs/examples/order.html'), data: read('docs/examples/order.json'), options: '{}\n'}
  const banner = '/* The licences of the bundled libraries are in licenses.txt. */'
  const {metafile} = await build({
    entryPoints: {
      main: 'src/playground/main.ts',
      project: 'src/playground/project/main.ts',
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

  for (const name of ['index.html', 'project.html', 'icon.svg'])
    copyFileSync(`src/playground/${name}`, `${outdir}/${name}`)
  // `mailcode playground` answers this request with the author's files; a plain host has none.
  writeFileSync(`${outdir}/files.json`, '{}\n')
  writeFileSync(`${outdir}/licenses.txt`, notices(metafile))
}
