import * as assert from 'uvu/assert'
import {browserSuite, editorShows, eventually, mailShows, shows, write} from './support.js'

const test = browserSuite('playground: the preview')
const inFrame = (page, read) => page.frames()[1].evaluate(read)

test('follows the data, and keeps its scroll position', async ({open}) => {
  const {page} = await open('<p style="height:3000px">Hi {showvar: $NAME}</p>', {NAME: 'one'})
  await mailShows(page, 'Hi one')
  await inFrame(page, () => scrollTo(0, 500))
  await write(page, 'data', '{"NAME": 12345678901234567891}')
  await mailShows(page, 'Hi 12345678901234567891')
  assert.is(await inFrame(page, () => scrollY), 500)
})

test('fills in the data that is missing', async ({open}) => {
  const {page} = await open('{showvar: $A} {for: $I in: $L}{showprice: $I.PRICE} {end}', {A: 'mine'})
  await page.click('#fill')
  await mailShows(page, 'mine $19.50 $29.50')
  await editorShows(page, 'data', /"PRICE": 19\.5/)
})

test('has a desktop and a phone width, in a narrow window too', async ({open}) => {
  const {page} = await open('<style>@media (max-width:480px){b{display:none}}</style>a<b>b</b>')
  await mailShows(page, 'ab')
  await page.getByText('Phone', {exact: true}).click()
  await mailShows(page, 'a')
  await page.setViewportSize({width: 360, height: 700})
  await page.getByText('Desktop', {exact: true}).click()
  await mailShows(page, 'ab')
  assert.is(await page.evaluate(() => document.documentElement.scrollWidth), 360)
})

test('says what it stands in for', async ({open}) => {
  const link = '{showurl: no-tracking: shorten:}https://shop.example{showurl}'
  const template = `{showdate: "Y"} {showsnippet: $foot namespace="legal"} {showvar: $A decrypt="k"} ${link}`
  const {page} = await open(template, {A: 'a'})
  await mailShows(page, /^\d{4} \[snippet foot\] a https:\/\/short\.example\/1$/)
  await shows(page, '#stand-ins', /time of sending.*snippet.*decrypt.*shorten/)
})

test('shows a .txt file as plain text', async ({open}) => {
  const {page} = await open('<b>{showvar: $A}\n  two', {A: 'a & b'}, 'mail.txt')
  await mailShows(page, '<b>a & b\n  two')
})

test('runs no script of the template or the data', async ({open, context}) => {
  const logged = []
  context.on('console', (message) => message.text() === 'ran' && logged.push(message))
  const code = "console.log('ran')"
  const html = `<script>${code}</script><img src="data:," onerror="${code}"><svg onload="${code}"></svg>`
  const template = `${html}<button onclick="${code}">Go</button>{showvar: $A}{shownumber: $B}{comment: "<img src=x>"}`
  const {page} = await open(template, {A: `${html}data`, B: '<img src=x>'})
  await mailShows(page, /<script>.*data/)
  await page.click('#tab-options')
  await write(page, 'options', '{"escape": "none"}')
  await mailShows(page, /^\s*Go\s*data\s*$/)
  await page.frameLocator('#frame').getByText('Go').click()
  assert.is(await page.getAttribute('#frame', 'sandbox'), 'allow-same-origin')

  await shows(page, '#problems', /<img src=x>/)
  await page.click('#tab-liquid')
  await editorShows(page, 'target-output', /^<script>/)
  await page.click('#tab-source')
  await eventually(() => page.textContent('#source'), template)
  assert.is(await page.locator('main :is(script, svg, img[src]):not(.cm-widgetBuffer)').count(), 0)
  assert.equal(logged, [])
})

test('reaches no server until asked, and then only for images', async ({open, listen}) => {
  const requests = []
  const {server, address} = await listen(({url}, response) => {
    requests.push(url)
    response.end()
  })
  let connections = 0
  server.on('connection', () => connections++)
  const template = `<meta http-equiv="refresh" content="0;url=${address}refresh">
    <link rel="preconnect" href="${address}"><link rel="stylesheet" href="${address}sheet">
    <style>@import "${address}import"; @font-face{font-family:f;src:url(${address}font)} a{font-family:f}</style>
    <iframe src="${address}frame"></iframe><audio src="${address}audio"></audio><script src="${address}js"></script>
    <img src="${address}image"><p style="background:url(${address}ground)"><a href="${address}link">Link</a></p>`
  const {page} = await open(template)
  await mailShows(page, /Link/)
  await eventually(() => inFrame(page, () => document.images[0].complete), true)
  await page.frameLocator('#frame').getByText('Link').click()
  await shows(page, '#toasts', `This link leads to ${address}link`)
  assert.is(connections, 0)

  await page.check('#images')
  const images = ['/ground', '/image']
  await eventually(() => requests.toSorted(), images)

  await page.uncheck('#images')
  await write(page, 'template', `<img src="${address}later">Later`)
  await mailShows(page, 'Later')
  await eventually(() => inFrame(page, () => document.images[0].complete), true)
  assert.equal(requests.toSorted(), images)
})

test.run()
