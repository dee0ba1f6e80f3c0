import {compile} from 'mailcode'
import * as assert from 'uvu/assert'
import {browserSuite, editorShows, eventually, mailShows, shows, write} from './support.js'

const test = browserSuite('playground: editing')
const texts = (page, selector) => () => page.locator(selector).allTextContents()
const selection = (page) => () => page.evaluate(() => String(getSelection()))

test('opens on the example, which suits every target', async ({open}) => {
  const {page} = await open()
  await mailShows(page, /Thank you, Zoë!/)
  await shows(page, '#summary', 'No problems')
  assert.is(await page.locator('.badge.error').count(), 0)
})

test('places an error as it is typed, also in a file with CRLF', async ({open}) => {
  const {page} = await open('one\r\ntwo 🙂\r\n')
  assert.not.ok(await page.isVisible('#edited'))
  await page.locator('#template .cm-content').press('ControlOrMeta+End')
  await page.keyboard.type('Hi {shwvar: $A}')
  await shows(page, '#problems', /3:5[^]*Did you mean showvar\?/)
  await eventually(texts(page, '.cm-lintRange-error'), ['shwvar'])
  await shows(page, '#stale', /last one that worked/)

  await page.click('#problems button')
  await eventually(selection(page), 'shwvar')
  await page.keyboard.insertText('showvar')
  await shows(page, '#problems', /Warning[^]*The data has no \$A/)
})

test('colours what the parser takes for commands, and nothing else', async ({open}) => {
  const {page} = await open('<style>a{end}</style>{{ end }} $B {if contains: $A "$C" insensitive:}{showvar: $D}{end}')
  await eventually(texts(page, '#template .mailcode-command-name'), ['if', 'showvar', 'end'])
  await eventually(texts(page, '#template .mailcode-token-variable'), ['$A', '$D'])
  await eventually(texts(page, '#template .mailcode-token-keyword'), ['insensitive:'])
})

test('completes commands, subtypes, variables and flags', async ({open}) => {
  const {page} = await open('{showvar: $PLAN}\n', {PLAN: 'Pro', USER: {NAME: 'x'}})
  async function complete(typed, label) {
    await page.keyboard.type(typed)
    await eventually(texts(page, 'li[aria-selected=true] .cm-completionLabel'), [label])
    await page.click('li[aria-selected=true]')
  }
  await page.locator('#template .cm-content').press('ControlOrMeta+End')
  await complete('{i', 'if')
  await complete('begi', 'begins-with')
  await complete('$P', '$PLAN')
  await complete(' "a}" ins', 'insensitive:')
  await complete(' and emp', 'empty')
  await complete('$U', '$USER.NAME')
  await complete('}{showd', 'showdate')
  await complete('time', 'timezone=')
  await complete('"UTC"}{en', 'end')
  const line = '{if begins-with: $PLAN "a}" insensitive: and empty: $USER.NAME}{showdate: timezone="UTC"}{end}'
  await editorShows(page, 'template', `{showvar: $PLAN}\n${line}`)
})

test("completes the keys of a loop's item, before the loop is closed", async ({open}) => {
  const {page} = await open('{for: $I in: $ITEMS}', {ITEMS: [{NAME: 'Tea', PRICE: 2}]})
  await page.locator('#template .cm-content').press('ControlOrMeta+End')
  await page.keyboard.type('{showvar: $I.')
  await eventually(texts(page, '.cm-completionLabel'), ['$I.NAME', '$I.PRICE'])
  await page.click('li[aria-selected=true]')
  await editorShows(page, 'template', '{for: $I in: $ITEMS}{showvar: $I.NAME')
})

test('formats, and undo takes it back', async ({open}) => {
  const {page} = await open('a  {SHOWVAR:$A}')
  await page.click('#format')
  await editorShows(page, 'template', 'a  {showvar: $A}')
  await page.locator('#template .cm-content').press('ControlOrMeta+z')
  await editorShows(page, 'template', 'a  {SHOWVAR:$A}')
  await write(page, 'template', '{end}')
  await page.click('#format')
  await shows(page, '#toasts', 'Fix the errors in the template first.')
})

test('shows and copies the output of each target', async ({open, context}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  const template = '{if empty: $A}{showvar: $B}{end}'
  const {page} = await open(template)
  for (const target of ['velocity', 'hubl', 'liquid']) {
    const expected = String(compile(template, {target}))
    await page.click(`#tab-${target}`)
    await editorShows(page, 'target-output', expected)
    await page.click('#copy-target')
    await eventually(() => page.evaluate(() => navigator.clipboard.readText()), expected)
  }
})

test("keeps a target's problems to that target", async ({open}) => {
  const {page} = await open('{showdate: timezone="Europe/Paris"}')
  await page.click('#tab-liquid')
  await shows(page, '#target-problems', /Error[^]*target-unsupported/)
  assert.ok(await page.isDisabled('#copy-target'))
  await shows(page, '#summary', 'No problems')

  await page.click('#tab-options')
  await page.getByRole('button', {name: 'unsupported'}).and(page.locator('.chip')).click()
  await shows(page, '#target-problems', /Warning[^]*target-unsupported/)
  assert.ok(await page.isEnabled('#copy-target'))
})

test('places faults of the data and the options', async ({open}) => {
  const {page} = await open('a', '{\n  "A": oops\n}')
  await shows(page, '#problems', /data 2:\d[^]*not valid JSON/)
  await write(page, 'data', '{}')
  await page.click('#tab-options')
  await write(page, 'options', '{"colour": 1,\n"escape": "yes"}')
  await shows(page, '#summary', '1 error, 1 warning')
  await page.click('#tab-data')
  await page.click('#problems button')
  await eventually(selection(page), '"escape"')
})

test('shows a note, and follows the option rules', async ({open}) => {
  const {page} = await open('Hi {showvar: $A 1}', {A: 'Ann'}, 'mail.txt')
  await shows(page, '#summary', '1 warning')
  await page.click('#tab-options')
  await write(page, 'options', '{"rules": {"unused-argument": "note"}}')
  await shows(page, '#summary.note', '1 note')
  await shows(page, '#problems', /Note[^]*unused-argument/)
  await eventually(texts(page, '#template .cm-lintRange-info'), ['1'])
  await mailShows(page, /Hi Ann/)
  await write(page, 'options', '{"rules": {"unused-argument": "off"}}')
  await shows(page, '#summary', 'No problems')
})

test('takes every option that it offers', async ({open}) => {
  const {page} = await open('{showvar: $CUSTOMER.NAME}{showsnippet: $footer}', {CUSTOMER: {NAME: 'x'}})
  await page.click('#tab-options')
  for (const chip of await page.locator('.chip').all()) await chip.click()
  await mailShows(page, 'xThank you for reading.')
  await page.click('#tab-hubl')
  await editorShows(page, 'target-output', /contact\.firstname/)
  await shows(page, '#summary', 'No problems')
})

test('searches phone countries and date signs', async ({open}) => {
  const {page} = await open()
  await page.click('#tab-reference')
  await page.fill('#search', 'germany')
  await shows(page, '#phone-countries tbody', /^DE\s+Germany\s+\+49[\s\d+]*$/)
  await page.fill('#search', 'de')
  await shows(page, '#phone-countries tbody', /^DE\s/)
  await page.fill('#search', 'minutes')
  await shows(page, '#date-signs tbody', /^i\s+Minutes/)
  await page.fill('#search', '<b>')
  await shows(page, '#reference-empty', 'Nothing matches “<b>”.')
})

test('works by keyboard, and Tab leaves the editors', async ({open}) => {
  const {page} = await open('a')
  const focused = () => page.evaluate(() => document.activeElement.closest('[id]').id)
  await page.focus('#format')
  for (const id of ['template', 'tab-data', 'fill', 'data', 'tab-preview']) {
    await page.keyboard.press('Tab')
    assert.is(await focused(), id)
  }
  await page.keyboard.press('ArrowRight')
  await shows(page, '#target-title', /Velocity/)
  await page.keyboard.press('End')
  assert.equal([await focused(), await page.isVisible('#search')], ['tab-reference', true])
})

test("follows the system's theme until the author chooses", async ({open}) => {
  const {page} = await open()
  const ground = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
  const light = await ground()
  await page.emulateMedia({colorScheme: 'dark'})
  await eventually(async () => (await ground()) === light, false)
  await page.click('#theme')
  await page.reload()
  await eventually(ground, light)
})

test.run()
