import {readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {extname} from 'node:path'
import * as assert from 'uvu/assert'
import {browserSuite, editorShows, eventually, mailShows, shows, write} from './support.js'

const test = browserSuite("playground: the author's work")

test('outlasts a reload, until it is reverted', async ({open}) => {
  const {page} = await open()
  await write(page, 'template', 'Hi {showvar: $A}')
  await write(page, 'data', '{"A": "again"}')
  await page.reload()
  await mailShows(page, 'Hi again')
  await page.click('#revert-template')
  await page.click('#revert-data')
  await mailShows(page, /Thank you, Zoë/)
})

test('follows a file that has no edits', async ({open}) => {
  const {page, path} = await open('old {showvar: $A}', {A: 1})
  writeFileSync(path('mail.html'), 'new {showvar: $A}')
  writeFileSync(path('data.json'), '{"A": 2}')
  await mailShows(page, 'new 2')
  await shows(page, '#notices', '')
})

test('neither hides a changed file nor is lost to it', async ({open}) => {
  const {page, path} = await open('first')
  await write(page, 'template', 'mine')
  writeFileSync(path('mail.html'), 'second')
  await page.reload()
  await mailShows(page, 'second')
  await shows(page, '#notices', /mail\.html changed on disk/)

  await write(page, 'template', 'mine too')
  writeFileSync(path('mail.html'), 'third')
  await mailShows(page, 'third')
  await page.reload()
  for (const text of ['mine too', 'mine']) {
    await page.getByText('Restore my edits').click()
    await mailShows(page, text)
  }
  await page.getByText('Discard them').click()
  await shows(page, '#notices', '')
  await page.reload()
  await mailShows(page, 'mine')
})

test('stays when the file or the server goes', async ({open}) => {
  const {page, path, stop} = await open('first')
  await write(page, 'template', 'mine')
  rmSync(path('mail.html'))
  await page.reload()
  await shows(page, '#notices', /Cannot read mail\.html/)
  await mailShows(page, 'mine')
  await stop()
  await shows(page, '#notices', /has ended/)
  await write(page, 'template', 'more')
  await mailShows(page, 'more')
})

test('is shared with a second tab', async ({open, visit}) => {
  const {page, address} = await open('first')
  const other = await visit(address)
  await write(other, 'template', 'from the other')
  await editorShows(page, 'template', 'from the other')
})

test('can go on where storage is blocked', async ({open, context}) => {
  await context.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError')
      }
    })
  })
  const {page} = await open()
  await write(page, 'template', 'mine')
  await page.click('#theme')
  await mailShows(page, 'mine')
  await shows(page, '#notices', /full or blocked/)
})

test('says so while storage is full', async ({open}) => {
  const {page} = await open()
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(size, 'x'.repeat(size))
      } catch {
        // A smaller piece may still fit.
      }
    }
  })
  await write(page, 'template', 'mine')
  await shows(page, '#notices', /full or blocked/)
  await page.evaluate(() => localStorage.clear())
  await write(page, 'template', 'mine again')
  await shows(page, '#notices', '')
})

test('ignores a damaged entry', async ({open}) => {
  const {page} = await open()
  await write(page, 'template', 'mine')
  const key = 'mailcode-playground:1:work:example'
  await eventually(() => page.evaluate(() => Object.keys(localStorage)), [key])
  for (const damaged of ['{', '{"template": {"text": 1}}']) {
    await page.evaluate((entry) => localStorage.setItem(...entry), [key, damaged])
    await page.reload()
    await mailShows(page, /Thank you, Zoë/)
  }
})

test('needs only a static host, in any folder', async ({listen, visit, context}) => {
  const types = {'.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml'}
  const {address} = await listen(({url}, response) => {
    const name = readdirSync('dist/playground').find((file) => url === `/tools/mail/${file}`)
    if (!name) return response.writeHead(404).end()
    response.setHeader('content-type', types[extname(name)] ?? 'text/plain')
    response.end(readFileSync(`dist/playground/${name}`))
  })
  const strays = []
  context.on('request', (request) => request.url().startsWith(`${address}tools/mail/`) || strays.push(request.url()))
  context.on('response', (response) => response.ok() || strays.push(response.url()))
  await mailShows(await visit(`${address}tools/mail/index.html`), /Thank you, Zoë/)
  assert.equal(strays, [])
})

test.run()
