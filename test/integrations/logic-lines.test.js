import fc from 'fast-check'
import {render} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {assertWellFormed, failure, markdownToHtml, markdownToMarkdown, plainMarkdown, squash} from './support.js'

const IF = '{if not-empty: $A}'
const FOR = '{for: $I in: $L}'
const ITEM = '{showvar: $I}'
const yes = {A: 'a', L: [1, 2]}
const no = {A: '', L: []}

const rows = (...cells) => cells.map((cell) => `<tr><td>${cell}</td></tr>`).join('')
const table = (...cells) => `<table><thead><tr><th>h</th></tr></thead><tbody>${rows(...cells)}</tbody></table>`

/** The template, and the mails for `yes` and for `no`. */
const cases = {
  paragraphs: [`a\n${IF}\nb\n\nc\n{else}\nd\n{end}\ne`, '<p>a</p><p>b</p><p>c</p><p>e</p>', '<p>a</p><p>d</p><p>e</p>'],
  'paragraphs, with blank lines': [`${IF}\n\na\n\n{else}\n\nb\n\n{end}\n`, '<p>a</p>', '<p>b</p>'],
  'indented commands': [`${IF}\n  ${FOR}\n${ITEM}\n  {end}\n{end}\nz`, '<p>1</p><p>2</p><p>z</p>', '<p>z</p>'],
  'a rule after the end': [`${IF}\na\n{end}\n---`, '<p>a</p><hr>', '<hr>'],
  'a tight list': [
    `- a\n${IF}\n- b\n{else}\n- c\n{end}\n- d`,
    '<ul><li>a</li><li>b</li><li>d</li></ul>',
    '<ul><li>a</li><li>c</li><li>d</li></ul>'
  ],
  'a loose list': [
    `- a\n\n${IF}\n- b\n{end}\n\n- c`,
    '<ul><li><p>a</p></li><li><p>b</p></li><li><p>c</p></li></ul>',
    '<ul><li><p>a</p></li><li><p>c</p></li></ul>'
  ],
  'the first item of an ordered list': [
    `${IF}\n1. a\n{end}\n2. b\n3. c`,
    '<ol><li>a</li><li>b</li><li>c</li></ol>',
    '<ol><li>b</li><li>c</li></ol>'
  ],
  'a whole list': [
    `${IF}\n${FOR}\n1. ${ITEM}\n{end}\n{else}\nNone\n{end}`,
    '<ol><li>1</li><li>2</li></ol>',
    '<p>None</p>'
  ],
  'a nested list': [
    `- a\n  ${FOR}\n  - ${ITEM}\n  {end}\n  - z\n- b`,
    '<ul><li>a<ul><li>1</li><li>2</li><li>z</li></ul></li><li>b</li></ul>',
    '<ul><li>a<ul><li>z</li></ul></li><li>b</li></ul>'
  ],
  'a nested list, with commands at the margin': [
    `- a\n${IF}\n  - x\n{end}\n- b`,
    '<ul><li>a<ul><li>x</li></ul></li><li>b</li></ul>',
    '<ul><li>a</li><li>b</li></ul>'
  ],
  'more text in an item': [
    `- a\n  ${IF}\n  more\n  {end}\n- b`,
    '<ul><li>a\nmore</li><li>b</li></ul>',
    '<ul><li>a</li><li>b</li></ul>'
  ],
  'table rows': [`| h |\n| - |\n${FOR}\n| ${ITEM} |\n{end}\n| sum |`, table(1, 2, 'sum'), table('sum')],
  'the last row, and text after it': [
    `| h |\n| - |\n${IF}\n| a |\n{else}\n| b |\n{end}\n{if: $A == "a" || $A == ""}z{end}`,
    `${table('a')}<p>z</p>`,
    `${table('b')}<p>z</p>`
  ],
  'whole tables': [`${IF}\n| h |\n| - |\n| a |\n{else}\n| h |\n| - |\n| b |\n{end}`, table('a'), table('b')],
  'paragraphs in a quote': [
    `> a\n> ${IF}\n> b\n> {else}\n> c\n> {end}`,
    '<blockquote><p>a</p><p>b</p></blockquote>',
    '<blockquote><p>a</p><p>c</p></blockquote>'
  ],
  'all of a quote': [`> ${IF}\n> a\n> {end}`, '<blockquote><p>a</p></blockquote>', ''],
  'items in a quote': [
    `> ${FOR}\n> - ${ITEM}\n> {end}\n> - z`,
    '<blockquote><ul><li>1</li><li>2</li><li>z</li></ul></blockquote>',
    '<blockquote><ul><li>z</li></ul></blockquote>'
  ],
  'rows in a quote': [
    `> | h |\n> | - |\n> ${FOR}\n> | ${ITEM} |\n> {end}\n> | z |`,
    `<blockquote>${table(1, 2, 'z')}</blockquote>`,
    `<blockquote>${table('z')}</blockquote>`
  ],
  'several commands on a line': [
    `{setvar: $S = 1} ${IF}${FOR}\n- ${ITEM}\n{end} {else}\nb\n{end}{comment: done}`,
    '<ul><li>1</li><li>2</li></ul>',
    '<p>b</p>'
  ],
  'a comment or setvar alone': [
    '{comment: top}\n\n{setvar: $S = 1}\n- a\n{comment: between}\n- b',
    '<ul><li>a</li><li>b</li></ul>',
    '<ul><li>a</li><li>b</li></ul>'
  ],
  'a setvar at the start of a loop after a table': [
    `| h |\n| - |\n| a |\n\n${FOR}\n{setvar: $S = $I}\n- {showvar: $S}\n{end}\n- z`,
    `${table('a')}<ul><li>1</li><li>2</li><li>z</li></ul>`,
    `${table('a')}<ul><li>z</li></ul>`
  ],
  'a comment amid a paragraph': ['a\n{comment: x}\nb', '<p>a\nb</p>', '<p>a\nb</p>'],
  'a break': [
    `- z\n${FOR}\n- ${ITEM}\n${IF}{break}{end}\n{end}`,
    '<ul><li>z</li><li>1</li></ul>',
    '<ul><li>z</li></ul>'
  ],
  'a start in the text and an end on its own line': [`a ${IF}b\n{end}`, '<p>a b</p>', '<p>a</p>'],
  'commands that touch their paragraphs': [`${IF}a\n\nb{end}\n\nc`, '<p>a</p><p>b</p><p>c</p>', '<p>c</p>'],
  'commands that touch their item': [`${IF}- a{end}\n- b`, '<ul><li>a</li><li>b</li></ul>', '<ul><li>b</li></ul>'],
  'blocks of HTML': [
    `${IF}\n<div>a</div>\n{else}\n<div>b</div>\n{end}\nc`,
    '<div>a</div><p>c</p>',
    '<div>b</div><p>c</p>'
  ],
  'rows in HTML': [
    `<table>\n${FOR}\n    ${rows(ITEM)}\n{end}\n${rows('z')}\n</table>`,
    `<table><tbody>${rows(1, 2, 'z')}</tbody></table>`,
    `<table><tbody>${rows('z')}</tbody></table>`
  ],
  'rows in HTML, with blank lines': [
    `<table>\n\n${FOR}\n\n${rows(ITEM)}\n\n{end}\n\n${rows('z')}\n</table>`,
    `<table><tbody>${rows(1, 2, 'z')}</tbody></table>`,
    `<table><tbody>${rows('z')}</tbody></table>`
  ]
}

const tidy = (text) => squash(text).replace(/ +</g, '<')

for (const [name, [source, ...mails]] of Object.entries(cases)) {
  test(`logic lines: ${name}`, () => {
    for (const lineEnd of ['\n', '\r\n']) {
      const html = markdownToHtml(source.replaceAll('\n', lineEnd))
      const markdown = markdownToMarkdown(source.replaceAll('\n', lineEnd))
      ;[yes, no].forEach((data, index) => {
        assert.is(tidy(String(render(html, data))), mails[index])
        assert.is(tidy(plainMarkdown(String(render(markdown, data)))), mails[index], markdown)
        assert.is(tidy(String(render(markdownToHtml(markdown), data))), mails[index], 'read a second time')
      })
    }
  })
}

test('a block from amid a list to after it cuts the list', () => {
  assert.is(
    squash(markdownToHtml(`1. a\n${IF}\n2. b\n\nc\n{end}`)),
    `<ol><li>a</li></ol>${IF}<ol start="2"><li>b</li></ol><p>c</p>{end}`
  )
})

test('logic lines are not counted as items', () => {
  assert.is(markdownToMarkdown(`1. a\n${IF}\n2. b\n{end}\n3. c`), `1. a\n${IF}2. b\n{end}3. c\n`)
})

test('logic lines in code stay there', () => {
  assert.is(markdownToHtml(`\`\`\`\n${IF}\na\n{end}\n\`\`\``), `<pre><code>${IF}\na\n{end}\n</code></pre>`)
})

for (const [name, source, blamed = IF] of [
  ['two paragraphs', `a ${IF}b\n\nc\n{end}`],
  ['emphasis', `**a ${IF} b** c {end}`],
  ['two items', `- a ${IF}\n- b {end}`],
  ['two cells', `| h | i |\n| - | - |\n| a ${IF} | b {end} |`],
  ['the end of a table', `| h |\n| - |\n| a |\n${IF}\n| b |\n{else}\nc\n{end}`],
  ['the header of a table', `${IF}\n| h |\n{end}\n| - |\n| a |`],
  ['a link', `[a](/x${IF}y) {end}`],
  ['a block of code', `${IF}\n\`\`\`\na\n{end}\n\`\`\``],
  ['an item, by `break`', `${FOR}\n- a ${IF}{break}{end}\n{end}`, '{break}']
]) {
  test(`a block that overlaps ${name} is an error`, () => {
    assert.equal(failure(markdownToHtml, source), ['blocks-changed', blamed])
    assert.equal(failure(markdownToMarkdown, source), ['blocks-changed', blamed])
  })
}

test('any nesting of blocks, lists, tables and quotes shows the words that the source shows', () => {
  const several = (lines) => fc.array(lines, {minLength: 1, maxLength: 2}).map((groups) => groups.flat())
  const inLogic = (lines, depth) =>
    depth === 0
      ? lines
      : fc.oneof(
          lines,
          several(inLogic(lines, depth - 1)).map((body) => [`{for: $I${depth} in: $L}`, ...body, '{end}']),
          fc.tuple(inLogic(lines, depth - 1), lines).map(([a, b]) => [IF, ...a, '{else}', ...b, '{end}']),
          lines.map((body) => ['{if empty: $A}', '{comment: x}', ...body, '{end}'])
        )
  const item = fc.constant(['- WORD'])
  const list = several(
    inLogic(
      fc.oneof(
        item,
        several(inLogic(item, 1)).map((inner) => ['- WORD', ...inner.map((line) => `  ${line}`)])
      ),
      1
    )
  )
  const block = fc
    .oneof(
      fc.constantFrom(['WORD'], ['# WORD'], ['<div>WORD</div>'], ['```', 'WORD', '```']),
      list,
      list.map((lines) => lines.map((line) => `> ${line}`)),
      several(inLogic(fc.constant(['| WORD |']), 2)).map((lines) => ['| h |', '| - |', ...lines])
    )
    .map((lines) => [...lines, ''])
  const words = (text) => text.match(/w\d+/g)

  const holds = (lines) => {
    let count = 0
    const source = lines.join('\n').replace(/WORD/g, () => `w${count++}`)
    const [html, markdown] = [markdownToHtml(source), markdownToMarkdown(source)]
    for (const data of [yes, no]) {
      for (const mail of [String(render(html, data)), plainMarkdown(String(render(markdown, data)))]) {
        assertWellFormed(mail)
        assert.equal(words(mail), words(String(render(source, data))))
        assert.not.match(mail, /[|#*] /)
      }
    }
  }
  fc.assert(fc.property(several(inLogic(block, 2)), holds), {seed: 1, numRuns: 50})
})

test.run()
