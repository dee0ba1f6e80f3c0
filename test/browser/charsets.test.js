import {build} from 'esbuild'
import * as assert from 'uvu/assert'
import {charsetSamples} from '../support/encodings.js'
import {browserSuite} from './support.js'

const test = browserSuite('the library in a browser')

test('reads each charset as Node.js does, without a table in its bundle', async ({context}) => {
  const {outputFiles, metafile} = await build({
    stdin: {contents: "export {check} from 'mailcode'", resolveDir: '.'},
    bundle: true,
    globalName: 'mailcode',
    metafile: true,
    write: false,
    logLevel: 'error'
  })
  assert.equal(
    Object.keys(metafile.inputs).filter((path) => path.includes('iconv')),
    []
  )
  const page = await context.newPage()
  await page.addScriptTag({content: outputFiles[0].text})
  for (const {label, bytes, text} of charsetSamples) {
    const read = await page.evaluate((list) => String(globalThis.mailcode.check(Uint8Array.from(list))), [...bytes])
    assert.is(read, text, label)
  }
})

test.run()
