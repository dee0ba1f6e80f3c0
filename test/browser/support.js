import {existsSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {chromium} from 'playwright-core'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {createBench, eventually} from '../support/playground.js'

export {eventually}

export function launch() {
  const names = ['chromium', 'chromium-browser', 'google-chrome']
  const onPath = names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
  const executablePath = process.env.CHROMIUM_PATH || onPath.find((path) => existsSync(path))
  if (!executablePath) throw new Error('Chromium is not on PATH: install it, or set CHROMIUM_PATH')
  const quiet = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--no-first-run']
  return chromium.launch({executablePath, args: ['--disable-gpu', '--disable-quic', ...quiet]})
}

/** A suite with one browser. Each test gets fresh storage, and fails where the page throws. */
export function browserSuite(title) {
  const test = suite(title)
  const bench = createBench()
  let browser
  test.before(async () => (browser = await launch()))
  test.after(() => browser?.close())

  function add(name, run) {
    test(name, async () => {
      const errors = []
      const context = await browser.newContext({viewport: {width: 1400, height: 900}})
      context.setDefaultTimeout(15_000)
      context.on('weberror', (error) => errors.push(error.error().message))
      bench.atEnd(() => context.close())

      async function visit(address) {
        const page = await context.newPage()
        await page.goto(address)
        await page.locator('#summary:not(:empty)').waitFor()
        return page
      }

      async function open(template, data = {}, name = 'mail.html') {
        const files = {[name]: template, 'data.json': typeof data === 'string' ? data : JSON.stringify(data)}
        const served = await (template === undefined
          ? bench.playground()
          : bench.playground([name, '--data', 'data.json'], files))
        return {...served, page: await visit(served.address)}
      }

      async function openProject(files, args = []) {
        const served = await bench.playground(args, files)
        return {...served, page: await visit(served.address)}
      }

      try {
        await run({...bench, context, visit, open, openProject})
        assert.equal(errors, [])
      } finally {
        await bench.end()
      }
    })
  }

  return Object.assign(add, {run: test.run})
}

export const shows = (page, selector, expected) => eventually(() => page.locator(selector).innerText(), expected)

export const mailShows = (page, expected) =>
  eventually(() => page.locator('#frame').evaluate((frame) => frame.contentDocument.body.innerText), expected)

export const editorShows = (page, id, expected) =>
  eventually(async () => (await page.locator(`#${id} .cm-line`).allTextContents()).join('\n'), expected)

export async function write(page, id, text) {
  await page.locator(`#${id} .cm-content`).focus()
  await page.keyboard.press('ControlOrMeta+a')
  await (text ? page.keyboard.insertText(text) : page.keyboard.press('Delete'))
}
