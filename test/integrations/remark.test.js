import {MailcodeError, compile, render} from 'mailcode'
import rehypeMailcode from 'mailcode/rehype'
import remarkMailcode from 'mailcode/remark'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {
  assertWellFormed,
  failure,
  markdown,
  markdownToHtml,
  markdownToMarkdown,
  plainMarkdown,
  squash
} from './support.js'

const IF = '{if not-empty: $A}'
const V = '{showvar: $FIRST_NAME}'
const ENCODED = '{showvar: $FIRST_NAME urlencode:}'
const ODD = '{if: $A_B == "*x* & <y>" || $C_D == "_z_"}'

const withPlugin = (plugin) => (source) =>
  String(markdown().use(remarkRehype).use(plugin).use(rehypeStringify).processSync(source))

const order = `{comment: Sent when the order leaves the warehouse}
# Thank you, {showvar: $USER.NAME}

Your order of {showdate: $ORDER.DATE "d.m.Y"} is on [its way](https://shop.example/track?no={showvar: $ORDER.NO}).

| Item | Price |
| :--- | ----: |
{for: $ITEM in: $ITEMS}
| {showvar: $ITEM.NAME} | {showprice: $ITEM.PRICE} |
{end}

{if variable: $USER.PLAN == "pro"}
> Shipping is **free** for you.
{else}
- Upgrade for free shipping
- Cancel at any time
{end}
`

test('each entry exports its plugin alone', async () => {
  assert.equal(Object.keys(await import('mailcode/remark')), ['default'])
  assert.equal(Object.keys(await import('mailcode/rehype')), ['default'])
})

test('an order mail is the same by way of HTML and of Markdown', () => {
  for (const PLAN of ['pro', 'free']) {
    const data = {
      USER: {NAME: 'Ann', PLAN},
      ORDER: {DATE: '2024-05-06T10:00:00.000Z', NO: 'A 1'},
      ITEMS: [
        {NAME: 'Tea', PRICE: 4},
        {NAME: 'Pot', PRICE: 20}
      ]
    }
    const mail = squash(String(render(markdownToHtml(order), data)))
    assertWellFormed(mail)
    assert.match(mail, 'track?no=A+1')
    assert.is(mail.match(/<tr>/g).length, 3)
    assert.is(mail.includes('<blockquote>'), PLAN === 'pro')
    assert.is(squash(plainMarkdown(String(render(markdownToMarkdown(order), data)))), mail)
  }
})

for (const target of ['velocity', 'hubl', 'liquid']) {
  test(`\`target\` compiles for ${target}, with the target's options`, () => {
    const options = {target, unsupported: 'warn', rename: {'$USER.NAME': 'contact.firstname'}}
    for (const convert of [markdownToHtml, markdownToMarkdown]) {
      assert.is(convert(order, options), String(compile(convert(order), options)))
      assert.match(convert(order, options), 'contact.firstname')
    }
  })
}

test('the options of `restore` apply', () => {
  assert.is(markdownToHtml('{ShowVar:$A}'), '<p>{showvar: $A}</p>')
  assert.is(markdownToHtml('{ShowVar:$A}', {output: 'original'}), '<p>{ShowVar:$A}</p>')
  assert.match(markdownToHtml(V, {markVariables: true}), 'mailcode-marked-variable')
  assert.equal(
    failure((source) => markdownToHtml(source, {target: 'jinja'}), V),
    ['invalid-option', undefined]
  )
})

for (const [name, source, html] of [
  ['prose', `a ${ODD}b{end}`, `<p>a ${ODD}b{end}</p>`],
  ['a heading', `## Hi ${V}`, `<h2>Hi ${V}</h2>`],
  ['a link', `[${V}](${V} "${V}")`, `<p><a href="${V}" title="${V}">${V}</a></p>`],
  ['a choice of links', `[a](${ODD}/a{else}/b{end})`, `<p><a href="${ODD}/a{else}/b{end}">a</a></p>`],
  [
    'a tracked link',
    '[a]({showurl: "id"}https://a.example/x_y{showurl})',
    '<p><a href="{showurl: "id"}https://a.example/x_y{showurl}">a</a></p>'
  ],
  [
    'an autolink',
    `<https://a.example/${ENCODED}>`,
    `<p><a href="https://a.example/${ENCODED}">https://a.example/${ENCODED}</a></p>`
  ],
  ['an image', `![${V}](${V})`, `<p><img src="${V}" alt="${V}"></p>`],
  ['raw HTML', `a <b title="${V}">${V}</b>`, `<p>a <b title="${V}">${V}</b></p>`],
  [
    'a raw tag',
    `a <b ${IF}class="x"{else}class="y"{end}>c</b>`,
    `<p>a <b ${IF}class="x"{else}class="y"{end}>c</b></p>`
  ],
  ['a code span', `\`${V}\``, `<p><code>${V}</code></p>`],
  [
    'emphasis',
    `${IF}*a*{else}**b:**{end} **Sum:**${V} *${V}*`,
    `<p>${IF}<em>a</em>{else}<strong>b:</strong>{end} <strong>Sum:</strong>${V} <em>${V}</em></p>`
  ]
]) {
  test(`commands come out intact in ${name}`, () => {
    assert.is(markdownToHtml(source), html)
    assert.is(markdownToMarkdown(source), `${source}\n`)
  })
}

test('`||` in a command ends no table cell', () => {
  const source = `| a | b |\n| - | - |\n| ${ODD}x{end} | ${V} |`
  for (const html of [markdownToHtml(source), markdownToHtml(markdownToMarkdown(source))]) {
    assert.ok(squash(html).includes(`<tr><td>${ODD}x{end}</td><td>${V}</td></tr>`), html)
  }
})

test('the signs beside a command keep their meaning', () => {
  assert.is(markdownToHtml(`${IF}_a_{end} _b_${V} c_${V}_d`), `<p>${IF}<em>a</em>{end} <em>b</em>${V} c_${V}_d</p>`)
  assert.is(markdownToHtml(`Ann <${V}>`), `<p>Ann &#x3C;${V}></p>`)
})

test('a bare link takes in values, and ends with its block', () => {
  const link = (url) => `<a href="${url}">${url}</a>`
  assert.is(markdownToHtml(`https://a.example/${V}`), `<p>${link(`https://a.example/${ENCODED}`)}</p>`)
  assert.is(markdownToHtml(`${IF}https://a.example{end}`), `<p>${IF}${link('https://a.example')}{end}</p>`)
})

test('a value in the cell after a URL is not encoded', () => {
  assert.match(markdownToHtml(`|a|b|\n|-|-|\n|https://a.example/x|${V}|`), `<td>${V}</td>`)
})

test('a link definition may be used in any block', () => {
  assert.is(squash(markdownToHtml(`${IF}\n[a][x]\n{end}\n\n[x]: /${V}`)), `${IF}<p><a href="/${V}">a</a></p>{end}`)
})

test('a footnote in a block is an error in HTML, which would show it to all', () => {
  const source = `${IF}\na[^1]\n{end}\n\n[^1]: b`
  assert.equal(failure(markdownToHtml, source), ['blocks-changed', IF])
  assert.match(markdownToMarkdown(source), '[^1]: b')
})

test('braces in code that name no command are text', () => {
  const source = '`{color: red}`\n\n```css\na {color: red}\n```\n\n    {first}'
  const mail =
    '<p><code>{color: red}</code></p><pre><code class="language-css">a {color: red}</code></pre><pre><code>{first}</code></pre>'
  assert.is(squash(markdownToHtml(source, {target: 'liquid'})), mail)
  assert.is(squash(String(render(markdownToHtml(source), {}))), mail)
  assert.is(squash(plainMarkdown(String(render(markdownToMarkdown(source), {})))), mail)
  assert.equal(failure(markdownToHtml, `${source}\n\n{shwvar: $A}`), ['unknown-command', 'shwvar'])
})

test('an escaped brace, or an entity for one, starts no command', () => {
  for (const source of ['\\{showvar: $A}', '&#123;showvar: $A}']) {
    assert.is(markdownToHtml(source), '<p>\\{showvar: $A}</p>')
    assert.is(markdownToMarkdown(source), '\\{showvar: $A}\n')
    assert.is(markdownToHtml(source, {target: 'liquid'}), '<p>{showvar: $A}</p>')
  }
})

test('text that looks like a placeholder stays', () => {
  assert.is(markdownToHtml(`mc0000000001mc ${V}`), `<p>mc0000000001mc ${V}</p>`)
})

test('a command in raw HTML that remark-rehype drops is an error', () => {
  const run = withPlugin(() => {})
  assert.equal(failure(run, `a\n\n<div>${V}</div>`), ['placeholder-lost', V])
  assert.equal(failure(run, `a <b ${IF}class="x"{end}>c</b>`), ['placeholder-lost', IF])
})

test('raw HTML may pass through without rehype-raw', () => {
  const source = `<table>\n${IF}\n<tr><td ${IF}class="x"{end}>${V}</td></tr>\n{end}\n</table>`
  const options = {allowDangerousHtml: true}
  assert.is(String(markdown().use(remarkRehype, options).use(rehypeStringify, options).processSync(source)), source)
})

test('a plugin may copy commands, as into a slug', () => {
  const slugs = () => (tree) =>
    visit(tree, {tagName: 'h1'}, (node) => {
      node.properties.id = node.children[0].value.toLowerCase().replace(/[^a-z\d]+/g, '-')
    })
  assert.is(withPlugin(slugs)(`# Hi ${V} ${IF}A{end}`), `<h1 id="hi-${V}-${IF}a{end}">Hi ${V} ${IF}A{end}</h1>`)
})

test('a copy of half a block or half a placeholder is an error', () => {
  const preheader = (length) => () => (tree) => {
    tree.children.unshift({type: 'text', value: `${tree.children[0].children[0].value.slice(0, length)}…`})
  }
  assert.is(failure(withPlugin(preheader(20)), `Hi ${IF}dear customer{end}`)[0], 'blocks-changed')
  assert.equal(failure(withPlugin(preheader(12)), `Hi ${V}`), ['invalid-tree', V])
})

test('plugins see the standard nodes, with their places in the source', () => {
  const source = `${IF}\r\n- a ${V} *b*\r\n{end}\r\n- c\r\n\r\n| ${V} | d |\r\n| - | - |`
  const written = (node) => source.slice(node.position.start.offset, node.position.end.offset)
  const tree = markdown().parse(source)
  const [list, table] = tree.children
  assert.equal(
    list.children.map((node) => [node.type, written(node)]),
    [IF, `- a ${V} *b*`, '{end}', '- c'].map((text) => ['listItem', text])
  )
  assert.equal(list.children[1].children[0].children.map(written), [`a ${V} `, '*b*'])
  const cell = table.children[0].children[1].children[0]
  assert.equal(cell.position.start, {line: 6, column: V.length + 6, offset: source.indexOf('d |')})
})

test("other plugins' messages point into the source, which the file still holds", () => {
  const source = `${IF}\n${V} **a ${V}**\n{end}`
  const lint = () => (tree, file) => {
    assert.is(String(file), source)
    visit(tree, 'strong', (node) => void (file.message(`Bold: ${node.children[0].value}`, node).fatal = true))
  }
  const {messages} = markdown().use(lint).use(remarkStringify).processSync(source)
  assert.equal(
    messages.map(({line, column, reason}) => [line, column, reason]),
    [[2, V.length + 2, `Bold: a ${V}`]]
  )
})

test('our messages point into the source, each once', () => {
  const source = '# a\n\n- {showvar: $A "x"}\n- {showdate: $D timezone="Europe/Paris"}'
  const file = new VFile({value: source, path: 'mail.md'})
  const processor = markdown({target: 'liquid'}).use(remarkRehype).use(rehypeStringify)
  assert.throws(
    () => processor.processSync(file),
    (error) => error instanceof MailcodeError && error.message.startsWith('mail.md:4:')
  )
  assert.equal(
    file.messages.map(({ruleId, line}) => [ruleId, line]),
    [
      ['unused-argument', 3],
      ['target-unsupported', 4],
      ['unescaped-value', 3]
    ]
  )
  assert.is(String(file), source)
})

test('bytes are read in their encoding', () => {
  const source = `${IF}\nGrüße ${V}\n{end}`
  for (const value of [
    Buffer.from(source, 'latin1'),
    Buffer.from(`\uFEFF${source}`, 'utf16le'),
    Buffer.from(`\uFEFF${source}`),
    `\uFEFF${source}`
  ]) {
    assert.is(squash(markdownToHtml(value)), `${IF}<p>Grüße ${V}</p>{end}`)
  }
})

test('the plugins may come in any order', () => {
  const preset = function () {
    this.use(rehypeStringify)
  }
  for (const plugins of [
    [remarkParse, remarkMailcode, remarkRehype, rehypeStringify],
    [remarkParse, rehypeStringify, remarkMailcode, remarkRehype],
    [remarkMailcode, remarkParse, remarkRehype, rehypeStringify],
    [remarkParse, remarkRehype, rehypeStringify, remarkMailcode],
    [remarkParse, remarkMailcode, remarkRehype, preset],
    [remarkParse, remarkMailcode, remarkRehype, rehypeMailcode, rehypeStringify]
  ]) {
    assert.is(String(unified().use(plugins).processSync(V)), `<p>${V}</p>`)
  }
})

test('a copy of a frozen processor may get another stringifier', () => {
  const frozen = markdown().use(remarkStringify).freeze()
  assert.is(String(frozen().use(remarkRehype).use(rehypeStringify).processSync(V)), `<p>${V}</p>`)
  assert.is(String(frozen.processSync(V)), `${V}\n`)
})

test('`parse`, `run` and `stringify` work apart, for many files at once', async () => {
  const processor = markdown().use(remarkRehype).use(rehypeStringify)
  const sources = ['{showvar: $A}', '{showvar: $B}']
  const parsed = sources.map((source) => JSON.parse(JSON.stringify(processor.parse(source))))
  const trees = await Promise.all(parsed.map((tree) => processor.run(tree)))
  const expected = sources.map((source) => `<p>${source}</p>`)
  assert.equal(
    [...trees, ...trees].map((tree) => processor.stringify(tree)),
    [...expected, ...expected]
  )
})

test('a tree that lost its commands is refused, and one without placeholders is written', () => {
  const processor = markdown().use(remarkStringify)
  assert.equal(
    failure((source) => processor.stringify({...processor.parse(source), data: {}}), V),
    ['invalid-tree', undefined]
  )
  assert.is(processor.stringify({type: 'root', children: [{type: 'thematicBreak'}]}), '***\n')
})

test('an error after an asynchronous plugin rejects `process`', async () => {
  const processor = markdown()
    .use(() => async () => {})
    .use(remarkRehype)
    .use(rehypeStringify)
  assert.instance(await processor.process(`<div>${V}</div>`).catch((error) => error), MailcodeError)
})

test.run()
