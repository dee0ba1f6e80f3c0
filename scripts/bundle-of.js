import {build} from 'esbuild'

/** Bundles some of the built package's exports for a browser, and says which packages end up in it. */
export async function bundleOf(names) {
  const {outputFiles, metafile} = await build({
    stdin: {contents: `export {${names.join(', ')}} from 'mailcode'`, resolveDir: process.cwd()},
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    metafile: true
  })
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(
    ([, {bytesInOutput}]) => bytesInOutput > 0
  )
  const packages = inputs.flatMap(([path]) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [])
  return {code: outputFiles[0].contents, packages: [...new Set(packages)].sort()}
}
