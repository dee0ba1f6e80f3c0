import {rmSync, writeFileSync} from 'node:fs'
import * as assert from 'uvu/assert'
import {shop} from '../support/playground.js'
import {browserSuite, editorShows, eventually, mailShows, shows} from './support.js'

const test = browserSuite('playground: a project')
const choose = (page, name) => page.getByRole('tab', {name}).click()

test('shows each part of a mail, and each target', async ({openProject}) => {
  const {page} = await openProject(shop)
  await shows(page, '#envelope', /Order 7: shipped\s+On its way\s+To a@shop\.example/)
  await mailShows(page, /^Hello A & B\s+Your shop$/)
  await choose(page, 'HTML')
  await shows(page, '#code', /On its way.*<h1>Hello A &amp; B/s)
  await choose(page, 'Velocity')
  await page.locator('#parts').getByText('Subject').click()
  await shows(page, '#code', /Order .*\$.*ID.*: shipped/s)
  await page.getByRole('link', {name: 'reset.txt'}).click()
  await shows(page, '#code', 'Reset')
  await choose(page, 'Preview')
  await mailShows(page, /Use <b>this<\/b> code/)
  await page.goBack()
  await mailShows(page, /^Hello/)
})

test('follows the files through an error, a deleted mail and the end of the command', async ({openProject}) => {
  const {page, path, stop} = await openProject(shop)
  await mailShows(page, /Your shop/)
  writeFileSync(path('mails/_footer.md'), '\n<i>{showvr: $A}</i>')
  await shows(page, '#problems', /mails\/_footer\.md:2:5.*<i>\{showvr: \$A\}<\/i>/s)
  await shows(page, '#stale', /last one that worked/)
  writeFileSync(path('mails/_footer.md'), 'Mended')
  await mailShows(page, /Mended/)
  writeFileSync(path('mailcode.config.json'), '{"targets": ["hubl"]}')
  await shows(page, '#mail-tabs', /HTML\s+HubL\s*\d*\s+Data/)
  rmSync(path('mails/order.md'))
  await shows(page, '#no-mail', /no such mail/)
  await stop()
  await shows(page, '#notices', /does not answer/)
})

test('never shows another mail in place of a faulty one', async ({openProject}) => {
  const {page} = await openProject({...shop, 'mails/wrong.html': '{end}'})
  await mailShows(page, /Hello/)
  await page.getByRole('link', {name: 'wrong.html'}).click()
  await shows(page, '#stale', 'Fix the errors to see the mail.')
  await mailShows(page, '')
})

test('opens at the named mail, runs none of its scripts, and leads to the editor', async ({openProject, context}) => {
  const name = 'mails/ü #1 & 100%.html'
  const html = '---\nsubject: <b>Hi</b>\n---\n<p>Safe</p><img src="data:," onerror="document.body.append(1)">'
  const {page} = await openProject({...shop, [name]: html}, [name])
  await shows(page, '#subject', '<b>Hi</b>')
  await mailShows(page, /^Safe\s*$/)
  assert.is(await page.getAttribute('#frame', 'sandbox'), 'allow-same-origin')
  const [editor] = await Promise.all([context.waitForEvent('page'), page.click('#editor-link')])
  await editorShows(editor, 'template', /<p>Safe<\/p>/)
})

test('searches a long list, and fits a phone', async ({openProject}) => {
  const more = Object.fromEntries([...'abcdefgh'].map((name) => [`mails/${name.repeat(60)}.txt`, name]))
  const {page} = await openProject({...shop, ...more})
  await page.setViewportSize({width: 360, height: 700})
  assert.is(await page.evaluate(() => document.documentElement.scrollWidth), 360)
  await page.fill('#search', 'SHIPPED')
  await eventually(() => page.locator('#mails .label:visible').allTextContents(), ['order.md'])
})

test.run()
