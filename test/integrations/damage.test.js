import createPurifier from 'dompurify'
import {minify} from 'html-minifier-terser'
import {JSDOM} from 'jsdom'
import juice from 'juice'
import {loadSafeguard, render, safeguard} from 'mailcode'
import markdownIt from 'markdown-it'
import {marked} from 'marked'
import mjml from 'mjml'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {failure} from './support.js'

const purifier = createPurifier(new JSDOM('').window)
const purify = (text) => purifier.sanitize(text)
const toHtml = async (text, options) => (await mjml(text, {validationLevel: 'skip', ...options})).html
const including = (text) => toHtml(text, {ignoreIncludes: false, filePath: 'test/integrations/parts'})
const parsers = {marked: (text) => marked.parse(text), 'markdown-it': (text) => markdownIt().render(text)}

const body = (content) => `<mjml><mj-body>${content}</mj-body></mjml>`
const section = (content) => `<mj-section><mj-column>${content}</mj-column></mj-section>`

async function through(source, tool, options) {
  const {text, restore} = safeguard(source, options)
  return restore(await tool(text))
}

async function failureOf(source, tool, options) {
  const {text, restore} = safeguard(source, options)
  const changed = await tool(text)
  return failure(() => restore(changed), source)
}

const size = '{showvar: $SIZE}'
const label = '<mj-text font-size="{showvar: $FONT}px" line-height="{showvar: $LINE}px">{showvar: $NAME}</mj-text>'
for (const source of [
  body(section(`${label}<mj-image src="a.png" height="${size}px" />${label}`)),
  body(section(`${label}<mj-image src="a.png" padding="${size}px" />`)),
  body(section(`<mj-image src="a.png" padding="0 ${size}px" />`)),
  body(section(`<mj-image src="a.png" border="${size}px solid red" />`)),
  body(section(`<mj-button href="#" width="${size}px">Go</mj-button>`)),
  body(section(`<mj-divider width="${size}%" />`)),
  body(section(`<mj-divider align="${size}" />`)),
  body(section(`<mj-table width="${size}px"></mj-table>`)),
  `<mjml><mj-body width="${size}px">${section(label)}</mj-body></mjml>`
]) {
  test(`MJML calculates with ${source.match(/<[^<]*\$SIZE[^>]*>/)}`, async () => {
    for (const delimiter of ['999', 'mc'])
      assert.equal(await failureOf(source, toHtml, {delimiter}), ['placeholder-calculated', size])
  })
}

test('MJML calculates with a condition in a size', async () => {
  const source = body(section('<mj-image src="a.png" padding="{if: $A}10px{else}20px{end}" />'))
  assert.equal(await failureOf(source, toHtml), ['placeholder-calculated', '{if: $A}'])
})

test('of two sizes, the one that MJML calculated with is named', async () => {
  const source = body(section(`<mj-spacer height="{showvar: $GAP}px" /><mj-image src="a.png" padding="${size}px" />`))
  assert.equal(await failureOf(source, toHtml), ['placeholder-calculated', size])
})

test('sizes that MJML only copies come out right', async () => {
  const source = body(
    section(`${label}<mj-spacer height="{showvar: $GAP}px" /><mj-image src="a.png" border="1px solid {showvar: $INK}" />
    <mj-text padding="{showvar: $GAP}px">NaN 4006381333931</mj-text>`) +
      '<mj-section><mj-column/><mj-column/><mj-column/></mj-section>'
  )
  const data = {FONT: 17, LINE: 23, NAME: 'Ann', GAP: 31, INK: 'teal'}
  assert.is(String(render(await through(source, toHtml), data)), await toHtml(String(render(source, data))))
})

for (const [source, tool] of [
  ['<table>{if: $A}<!-- a row --><tr onclick="go()"><td>Tea</td></tr>{end}</table>', purify],
  ['<table>{if: $A}Note<tr><td>Tea</td></tr>{end}</table>', purify],
  ['<table>{if: $A}{showvar: $B}<tr><td><img src="a.png"></td></tr>{end}</table>', purify],
  ['<table><tr><td>For all</td></tr>{if: $A}<tr><td>Tea</td></tr></table>{end}', purify],
  ['<p>Hi</p>{if: $A}<iframe src="a.html"></iframe>{end}', purify],
  ['{if: $A}<p>Tea</p><!--[if mso]><p>For Outlook</p><![endif]-->{end}', purify],
  ['{if: $A}<style>p {color: red}</style><b>Tea</b>{end}<p>Pot</p>', juice]
]) {
  test(`content that changed its block: ${source}`, async () =>
    assert.equal(await failureOf(source, tool), ['blocks-changed', '{if: $A}']))
}

const offer = '<mj-include path="./offer.mjml" />'
const tea = section('<mj-text>Tea</mj-text>')
for (const [source, tool] of [
  [body(`{if: $A}${offer}{end}`), toHtml],
  [body(`{if: $A}${offer}${tea}{end}`), toHtml],
  [body(`{if: $A}<mj-include path="./none.mjml" />${tea}{end}`), including],
  [body(`{if: $A}Bare text${tea}{end}`), toHtml],
  [`<mjml><mj-head>{if: $A}<mj-preview>Sale</mj-preview>{end}</mj-head><mj-body>${tea}</mj-body></mjml>`, toHtml]
]) {
  test(`content that MJML drops or moves: ${source}`, async () =>
    assert.equal(await failureOf(source, tool, {comments: true}), ['blocks-changed', '{if: $A}']))
}

test('an included file stays in its block', async () => {
  for (const content of [offer, offer + tea]) {
    const template = await through(body(`{if: $A}${content}{end}`), including, {comments: true})
    assert.equal(
      [true, false].map((A) => String(render(template, {A})).includes('Half price')),
      [true, false]
    )
  }
})

test('DOMPurify keeps a loop round rows once it is told to keep comments', async () => {
  const source = '<table><tbody>{for: $I in: $L}<tr><td>{showvar: $I}</td></tr>{end}</tbody></table>'
  assert.is((await failureOf(source, purify, {comments: true}))[0], 'placeholder-lost')
  const keeping = (text) => purifier.sanitize(text, {ADD_TAGS: ['#comment'], FORCE_BODY: true})
  assert.is(await through(source, keeping, {comments: true}), source)
})

test('tools may reword, tidy and convert what a block holds', async () => {
  const words = {Your: 'Ihr', Gift: 'Geschenk', poison: 'Gift', item: 'Artikel', s: '', here: 'hier'}
  const translate = (text) => text.replace(/[a-z]+/gi, (word) => words[word] ?? word)
  for (const [source, tool, expected] of [
    [
      'Your {if: $A}<b>Gift</b>{end} poison item{if: $B}s{end}',
      translate,
      'Ihr {if: $A}<b>Geschenk</b>{end} Gift Artikel{if: $B}{end}'
    ],
    ['{if: $A}a very good tea{end}', (text) => text.replace('very ', ''), '{if: $A}a good tea{end}'],
    ['{if: $A}<p onclick="go()">Caf&eacute;<!-- why --></p>{end}', purify, '{if: $A}<p>Café</p>{end}'],
    ['{if: $A}<!-- why -->{end}', (text) => minify(text, {removeComments: true}), '{if: $A}{end}'],
    ['<p>{if: $A}<img src="a.png">Tea{end}</p>', (text) => text.replace(/<[^>]*>/g, ''), '{if: $A}Tea{end}'],
    ['{if: $A}<style>b {color: red}</style><b>Tea</b>{end}', juice, '{if: $A}<b style="color: red;">Tea</b>{end}']
  ])
    assert.is(await through(source, tool), expected)
})

for (const [name, parse] of Object.entries(parsers)) {
  for (const [source, expected] of [
    ['**Total:**{showvar: $A}', '<strong>Total:</strong>{showvar: $A}'],
    ['{showvar: $A}*(net)*', '{showvar: $A}<em>(net)</em>'],
    ['{if: $A}_new_{else}__old__{end}', '{if: $A}<em>new</em>{else}<strong>old</strong>{end}'],
    ['{if: $A}_{showvar: $B}_{end}', '{if: $A}<em>{showvar: $B}</em>{end}'],
    ['**a {if: $A}_b_{end}**', '<strong>a {if: $A}<em>b</em>{end}</strong>'],
    ['{if: $A}**[Go](/a)**{end}', '{if: $A}<strong><a href="/a">Go</a></strong>{end}'],
    ['{if: $A}_**Go**_{end}', '{if: $A}<em><strong>Go</strong></em>{end}'],
    ['{if: $A}**_Go_**{end}', '{if: $A}<strong><em>Go</em></strong>{end}']
  ]) {
    test(`${name} needs the option markdown for ${source}`, async () => {
      assert.is((await failureOf(source, parse))[0], 'emphasis-lost')
      const guard = safeguard(source, {markdown: true})
      assert.is(loadSafeguard(JSON.stringify(guard)).restore(parse(guard.text)), `<p>${expected}</p>\n`)
    })
  }

  test(`${name} reads other signs beside a command as it does beside the value`, async () => {
    const data = {A: 'x', B: 'y', C: 'z'}
    for (const source of [
      'a**{showvar: $A}**b _{showvar: $B}_',
      '{showvar: $A}_{showvar: $B}_{showvar: $C}.pdf',
      'file{if: $A}_a_{end}b and {showvar: $A} * 2 * 3',
      '`{if: $A}_a_{end}` [a](/{showvar: $A}_b_)',
      'a\n\n    {if: $A}_a_{end}',
      '{if: $A}[{showvar: $A}][shop] ![{showvar: $B}](/a.png "Tea") `<img>`{end}\n\n[shop]: /shop'
    ]) {
      for (const markdown of [true, false])
        assert.is(String(render(await through(source, parse, {markdown}), data)), parse(String(render(source, data))))
    }
  })
}

test('other placeholders that spoil emphasis are errors, and cannot go with the option markdown', async () => {
  for (const [source, options, command] of [
    ['# Hi\n\n{if: $A}Now **new**{end}', {comments: true}, '{if: $A}'],
    ['a**{showvar: $A}**b', {delimiter: '-x-'}, '{showvar: $A}']
  ]) {
    assert.equal(await failureOf(source, parsers.marked, options), ['emphasis-lost', command])
    assert.is(failure(() => safeguard(source, {...options, markdown: true}), source)[0], 'invalid-option')
  }
})

test.run()
