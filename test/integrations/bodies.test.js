import {render, safeguard} from 'mailcode'
import remarkStringify from 'remark-stringify'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {failure, fragmentToHtml, markdown, markdownToHtml, markdownToMarkdown, squash} from './support.js'

const IF = '{if empty: $A}'

/** The line and the advice of each warning. */
function warnings(source, options) {
  const {messages} = markdown(options).use(remarkStringify).processSync(source)
  return messages.map(({line, reason}) => `${line}: ${reason.split(': ').at(-1)}`)
}

test('a definition whose condition would be ignored is an error in HTML', () => {
  for (const source of [
    `${IF}\n[r]: /a\n{else}\n[r]: /b\n{end}\n\n[Shop][r]`,
    `${IF}\n[r]: /a\n\n[r]\n{else}\n[r]: /b\n\n[r]\n{end}`,
    `![Logo][R]\n\n${IF}\n[r]: /a\n{end}`,
    `[r]: /a\n\n${IF}\n[r]: /b\n\n[r]\n{end}`,
    `a[^1]\n\n${IF}\n[^1]: b\n{end}`
  ]) {
    assert.equal(failure(markdownToHtml, source), ['blocks-changed', IF], source)
  }
})

test('a definition may be used in its own body, at any depth', () => {
  const source = `${IF}\n[r]: /a\n{if: $B}\n[Shop][r]\n{end}\n{end}`
  assert.is(squash(markdownToHtml(source)).replaceAll('\n', ''), `${IF}{if: $B}<p><a href="/a">Shop</a></p>{end}{end}`)
})

test('an indented body is a warning, and a fence is none', () => {
  const advice = 'remove the indentation, or use a fence'
  assert.equal(warnings(`${IF}\n    Name is empty.\n{end}`), [`2: ${advice}`])
  assert.equal(warnings(`${IF}\na\n{else}\n\tb\n{end}`), [`4: ${advice}`])
  assert.equal(warnings('{for: $I in: $L}\n  {if empty: $I.A}\n    - x\n  {end}\n{end}'), [`3: ${advice}`])
  assert.equal(warnings(`    a\n\n${IF}\n  \`\`\`\n  b\n  \`\`\`\n~~~\nc\n~~~\n{end}\n\n    d`), [])
})

test('a hard break before a logic line leaves no backslash', () => {
  for (const lineEnd of ['\n', '\r\n']) {
    const source = `Best,\\\n${IF}\n*Ann*\\\n{end}\nShop`.replaceAll('\n', lineEnd)
    assert.is(squash(markdownToHtml(source)), `<p>Best,</p>${IF}<p><em>Ann</em></p>{end}<p>Shop</p>`)
    assert.not.match(markdownToMarkdown(source), '\\')
  }
  assert.is(
    squash(markdownToHtml(`> a\\\n> ${IF}\n> b\n> {end}`)),
    `<blockquote><p>a</p>${IF}<p>b</p>{end}</blockquote>`
  )
  assert.match(markdownToHtml(`a\\\\\n${IF}\nb\n{end}`), '<p>a\\</p>')
})

test('hard breaks stay where the commands are in the text', () => {
  const html = markdownToHtml('Best,\\\n{if: $NAME}{showvar: $NAME}\\\n{end}The shop')
  assert.is(squash(String(render(html, {NAME: 'Ann'}))), '<p>Best,<br>Ann<br>The shop</p>')
  assert.is(squash(String(render(html, {NAME: ''}))), '<p>Best,<br>The shop</p>')
})

test('a marker that stays text at the start of a body is a warning', () => {
  const warning = '1: give each command a line of its own'
  assert.equal(warnings(`${IF}# Hello{else}# Hi{end}`), [warning, warning])
  assert.equal(warnings(`${IF}Hello{else}- Hi{end}`), [warning])
  for (const source of [`${IF}# Hello{end}`, `${IF}\\# 1{else}\\# 2{end}`, `a ${IF}- b{else}- c{end}`]) {
    assert.equal(warnings(source), [], source)
  }
})

test('a multiline mono that Markdown reads is a warning', () => {
  const source = '{mono: multiline:}\na *b*\n  c\n{end}'
  assert.equal(warnings(source, {target: 'liquid', preprocess: true}), ['1: use a fence instead'])
  assert.equal(warnings(source, {target: 'liquid'}), [])
  assert.equal(warnings(`<div>\n${source}\n</div>`, {preprocess: true}), [])
})

test('preprocess needs no target', () => {
  const options = {preprocess: true}
  const source = '{mono: "x"}{showvar: $A}{end}'
  const html = '<code class="x">{showvar: $A}</code>'
  const {text, restore} = safeguard(source)
  assert.is(restore(text, options), html)
  assert.is(restore(text, {...options, output: 'original'}), html)
  assert.is(restore(text, {...options, output: 'none'}), '<code class="x"></code>')
  assert.is(fragmentToHtml(source, options), html)
  assert.is(markdownToHtml(`a ${source}`, options), `<p>a ${html}</p>`)
  assert.match(fragmentToHtml('{showurl: "a"}https://a.example/{mono}b{end}{showurl}', options), '/<code>b</code>')
})

test('code round rows stays on one side of the implied tags', () => {
  const [open, close] = ['{% for a in b %}', '{% endfor %}']
  const compiled = (source) =>
    fragmentToHtml(source.replace(/\{%.*?%\}/g, '{code: "Liquid"}$&{code}'), {target: 'liquid'})
  const cells = `${open}<td>a</td>${close}`
  const rows = `${open}<tr><td>a</td></tr>${close}`
  const head = '{% if c %}<thead></thead>{% endif %}'
  assert.is(compiled(`<table>${rows}</table>`), `<table><tbody>${rows}</tbody></table>`)
  assert.is(compiled(`<table>${open}${rows}${close}</table>`), `<table><tbody>${open}${rows}${close}</tbody></table>`)
  assert.is(compiled(`<table>${cells}</table>`), `<table><tbody><tr>${cells}</tr></tbody></table>`)
  assert.is(compiled(`<table>${head}${rows}</table>`), `<table>${head}<tbody>${rows}</tbody></table>`)
  assert.is(compiled(`<table>${head}<tr></tr></table>`), `<table>${head}<tbody><tr></tr></tbody></table>`)
})

test.run()
