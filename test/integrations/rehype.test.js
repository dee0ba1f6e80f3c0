import {compile, render} from 'mailcode'
import rehypeMailcode from 'mailcode/rehype'
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {customer, receipt} from './mails.js'
import {assertWellFormed, documentToHtml, failure, fragmentToHtml, html, squash} from './support.js'

const IF = '{if not-empty: $A}'
const FOR = '{for: $I in: $L}'
const V = '{showvar: $V}'
const row = '<tr><td>a</td></tr>'

test('a receipt gives the mail that rehype makes of the rendered source', () => {
  const plain = unified().use(rehypeParse).use(rehypeStringify)
  for (const data of [customer('pro'), customer('free')]) {
    const mail = String(render(documentToHtml(receipt), data))
    assertWellFormed(mail)
    assert.is(squash(mail), squash(String(plain.processSync(String(render(receipt, data))))))
  }
})

test('`target` compiles the result', () => {
  const options = {target: 'velocity'}
  assert.is(documentToHtml(receipt, options), String(compile(documentToHtml(receipt), options)))
})

for (const [name, source] of Object.entries({
  'quotes and `&` in an attribute': `<a title="{if contains: $A "R&D" "it's"}x{end}" href="{showencoded: "a&b" urlencode:}">a</a>`,
  'numeric and boolean attributes': `<img width="${V}" hidden="${V}">`,
  'an attribute in a block': `<p ${IF}class="x"{end}>a</p>`,
  'the same attribute in two branches': `<p id="a" ${IF} class="x" {else} class="y" {end} title="b">a</p>`,
  "a block that touches the tag's name": `<p${IF} hidden{end}>a</p>`,
  'a choice of quoted values': `<p class=${IF}"x"{else}"y"{end}>a</p>`,
  'a value for attributes': `<p ${V}>a</p>`,
  'a select': `<select>${FOR}<option ${IF}selected{end}>${V}</option>{end}${V}</select>`,
  'values between rows and cells': `<table><tbody>{showsnippet: $rows}<tr>${V}<td>a</td></tr></tbody></table>`,
  'target code between rows': `<table><tbody>{code: "Liquid"}{% include "rows" %}{code}${row}</tbody></table>`,
  'a loop that starts new rows': `<table><tbody><tr>${FOR}<td>a</td>${IF}</tr><tr>{end}{end}</tr></tbody></table>`,
  'a link that two blocks open and close': `${IF}<a href="x">{end}a${IF}</a>{end}`,
  comments: `<!--${V}--><!--[if mso]>${IF}<td width="${V}">{end}<![endif]-->`,
  'elements without markup': `<textarea>${IF}a{end}</textarea><script>${IF}a(){end}</script>`,
  'a template element': `<template>${IF}<b>${V}</b>{end}</template>`,
  'escaped braces': '<p>\\{showvar: $A\\}</p>'
})) {
  test(`unchanged: ${name}`, () => assert.is(fragmentToHtml(source), source))
}

for (const [name, source, expected] of [
  ['a loop round a row', `<table>${FOR}${row}{end}</table>`, `<table><tbody>${FOR}${row}{end}</tbody></table>`],
  [
    'nested blocks round rows',
    `<table>${IF}{setvar: $S = 1}${FOR}${row}{end}{else}${row}{end}${row}</table>`,
    `<table><tbody>${IF}{setvar: $S = 1}${FOR}${row}{end}{else}${row}{end}${row}</tbody></table>`
  ],
  [
    'a loop round a cell',
    `<table>${FOR}<td>a{end}</table>`,
    `<table><tbody><tr>${FOR}<td>a</td>{end}</tr></tbody></table>`
  ],
  [
    'a block round the foot',
    `<table>${row}${IF}<tfoot>${row}</tfoot>{end}</table>`,
    `<table><tbody>${row}</tbody>${IF}<tfoot>${row}</tfoot>{end}</table>`
  ],
  ['items without end tags', `<ul>${FOR}<li>a{end}</ul>`, `<ul>${FOR}<li>a</li>{end}</ul>`],
  ['paragraphs without end tags', `${IF}<p>a{else}<p>b{end}`, `${IF}<p>a</p>{else}<p>b</p>{end}`],
  ['a value after `<`', `Ann <${V}>`, `Ann &#x3C;${V}>`]
]) {
  test(`implied tags: ${name}`, () => assert.is(fragmentToHtml(source), expected))
}

test('commands stay in the head, or go into the implied body with their content', () => {
  const page = `{showsnippet: $top}<!doctype html><html><head>${IF}<title>${V}</title>{end}${V}</head><body>${V}</body></html>`
  assert.is(documentToHtml(page), page)
  assert.is(documentToHtml(`${IF}<p>a</p>{end}`), `<html><head></head><body>${IF}<p>a</p>{end}</body></html>`)
  const link = `${IF}<a>{end}a${IF}</a>{end}`
  assert.is(documentToHtml(link), `<html><head></head><body>${link}</body></html>`)
  assert.is(documentToHtml(`${V} a`), `<html><head></head><body>${V} a</body></html>`)
})

for (const [name, source, blamed = IF] of [
  ['text in a table', `<table>${IF}a{end}${row}</table>`],
  ['an element in a table', `<table>${IF}<div>a</div>{end}</table>`],
  ['a value with text in a table', `<table>${V} a${row}</table>`, V],
  ['a choice of start tags', `${IF}<div id="a">{else}<div id="b">{end}a</div>`],
  ['a choice of cells', `<table><tr>${IF}<td id="a">{else}<td id="b">{end}a</td></tr></table>`],
  ['an element that ends after the block', `${IF}<b>a{end}</b>`],
  ['an element that ends in the block', `<b>${IF}a</b>{end}`],
  ['two documents', `${IF}<html><body>a</body></html>{else}<html><body>b</body></html>{end}`, '{else}'],
  ['a style after the head', `<html><head></head>${IF}<style></style>{end}<body></body></html>`]
]) {
  test(`an error: ${name}`, () => assert.equal(failure(documentToHtml, source), ['blocks-changed', blamed]))
}

test('a command in what the parser drops is an error', () => {
  assert.equal(failure(fragmentToHtml, `<p id="a" id="${V}">`), ['placeholder-lost', V])
})

test('a plugin may drop comments', () => {
  const dropComments = () => (tree) =>
    visit(tree, 'element', (node) => void (node.children = node.children.filter(({type}) => type !== 'comment')))
  const run = (source) => String(html().use(dropComments).processSync(source))
  assert.is(run(`<p>a ${IF}b{end}<!-- c --></p>`), `<p>a ${IF}b{end}</p>`)
  assert.equal(failure(run, `<table>${FOR}${row}{end}</table>`), ['placeholder-lost', FOR])
})

test('a block keeps its attributes when a plugin sorts them', () => {
  const sort = () => (tree) =>
    visit(
      tree,
      'element',
      (node) => void (node.properties = Object.fromEntries(Object.entries(node.properties).sort()))
    )
  const output = html().use(sort).processSync(`<p title="t" ${IF} class="x" {end} id="i">a</p>`)
  assert.is(String(output), `<p id="i" ${IF} class="x" {end} title="t">a</p>`)
})

test("the stringifier's options to save bytes do no harm", () => {
  const source = `<ul>${FOR}<li ${IF}class="x"{end}>a</li>{end}<li>b</li></ul>`
  const output = html()
    .use(rehypeStringify, {omitOptionalTags: true, collapseEmptyAttributes: true})
    .processSync(source)
  assert.is(String(output), source.replace('b</li>', 'b'))
})

test("nodes and the parser's messages have their places in the source", () => {
  const source = `${IF}\r\n${V} <b title="${V}" id="a" id="b">c</b>{end}`
  const processor = unified()
    .use(rehypeParse, {fragment: true, verbose: true, emitParseErrors: true})
    .use(rehypeMailcode)
  const written = ({start, end}) => source.slice(start.offset, end.offset)
  const bold = processor.parse(source).children[1]
  assert.is(written(bold.position), `<b title="${V}" id="a" id="b">c</b>`)
  assert.is(written(bold.data.position.properties.title), `title="${V}"`)

  const [message] = processor().use(rehypeStringify).processSync(source).messages
  assert.equal([message.ruleId, message.line], ['duplicate-attribute', 2])
  assert.is(message.place.start.offset, source.indexOf('="b"'))
})

test('bytes are read in the encoding that the document names', () => {
  const bytes = Buffer.from(`<meta charset="iso-8859-15"><p>\xA4 ${V}</p>`, 'latin1')
  assert.match(fragmentToHtml(bytes), `<p>€ ${V}</p>`)
})

test('an invalid template is an error', () => {
  assert.equal(failure(fragmentToHtml, `<p>${IF}</p>`), ['unclosed-block', IF])
})

test.run()
