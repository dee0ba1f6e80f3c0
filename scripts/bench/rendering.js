// The renderer and compiled JavaScript against Eta, which compiles its templates to JavaScript too.
import assert from 'node:assert/strict'
import {gzipSync} from 'node:zlib'
import {build} from 'esbuild'
import {Eta} from 'eta'
import {compile, createRenderer} from 'mailcode'
import {loadModule} from '../load-module.js'
import {account, formatters, statement, statementOptions} from './amounts-email.js'
import {email, recipient} from './email.js'
import {race} from './measure.js'

async function compare(name, source, inEta, data, options) {
  const eta = Object.assign(new Eta({autoEscape: options.escape === 'html', autoTrim: false}), formatters)
  const compiled = eta.compile(inEta)
  const renderers = [
    await loadModule(compile(source, {...options, target: 'javascript'})),
    createRenderer(source, options),
    (values) => compiled.call(eta, values, {async: false})
  ]
  for (const render of renderers) assert.equal(render(data), renderers[0](data))
  // Until something reads a joined string, the engine has not copied its pieces.
  const [module, renderer, theirs] = race(renderers.map((render) => () => Buffer.byteLength(render(data))))
  return {name, module, renderer, theirs}
}

export async function renderingRows(sizes) {
  const rows = []
  for (const sections of sizes) {
    for (const escape of ['none', 'html']) {
      const source = email('mailcode', sections)
      const name = `${Math.round(source.length / 1000)} KB, ${escape === 'html' ? 'escaped' : 'not escaped'}`
      rows.push(await compare(name, source, email('eta', sections), recipient(sections), {escape}))
    }
  }
  const options = {...statementOptions, escape: 'html'}
  return [...rows, await compare('200 rows of amounts', statement('mailcode'), statement('eta'), account, options)]
}

/** The gzipped bytes that the bundle of a mail with values, conditions, loops and numbers has beyond the mail's text. */
export async function addedBytes() {
  const sum = '{setvar: $SUM = $NET * 1.19 + $FEE}{if bigger-than: $SUM "50"}{shownumber: $SUM "1,000.00"}{end}'
  const source = `${email('mailcode', 1)}${sum}{showprice: $FEE}`
  const {outputFiles} = await build({
    stdin: {contents: String(compile(source, {target: 'javascript'})), resolveDir: process.cwd()},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false
  })
  return gzipSync(outputFiles[0].contents).length - gzipSync(source.replace(/\{[a-z]+(?::[^}]*)?\}/g, '')).length
}
