import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {openProject} from 'mailcode/project'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

async function load(body, options = {}, name = 'a.html') {
  const root = mkdtempSync(join(tmpdir(), 'mailcode-text-'))
  try {
    mkdirSync(join(root, 'mails'))
    writeFileSync(join(root, 'mailcode.config.json'), '{"targets": ["liquid"]}')
    writeFileSync(join(root, 'mails', name), `---\nsubject: Hi\n---\n${body}`)
    return await (await openProject(root, options)).loadMail(join(root, 'mails', name))
  } finally {
    rmSync(root, {recursive: true})
  }
}

const data = {Y: 'y', N: 'n', V: 'a b&c', D: '2020-01-02', L: [{X: 'p'}, {X: 'q'}], NONE: []}
const [yes, no, loop] = ['{if variable: $Y == "y"}', '{if variable: $N == "y"}', '{for: $I in: $L}']
const [value, item] = ['{showvar: $V}', '{showvar: $I.X}']

const cases = {
  'headings and entities': [`<h1>Hi &amp; ${value}</h1><p>a<br>b<br><br><br>c</p>`, 'Hi & a b&c\n\na\nb\n\nc'],
  rows: [`<table>${loop}<tr><td><p>${item}</p></td><td>&nbsp;</td><td>1</td></tr>${'{end}'}</table>`, 'p | 1\nq | 1'],
  'what is not seen': [
    '<head><title>T</title></head><p style="display:none">x</p><img alt="x" width="1">&zwnj; a',
    'a'
  ],
  'a linked logo': [
    '<a href="https://x.org/?a=1&amp;b=2&copy=3"><img alt="X"></a>',
    'X (https://x.org/?a=1&b=2&copy=3)'
  ],
  'links without news': ['<a href="#">a</a> <a href="mailto:a@x.org">a@x.org</a>', 'a a@x.org'],
  'a URL as its own text': [`<a href="https://x.org/${value}">https://x.org/${value}</a>`, 'https://x.org/a%20b%26c'],
  'a URL that prose would end': [`<a href="https://x.org/it's/${value}">a</a>`, "a (https://x.org/it's/a%20b%26c)"],
  'a value after a URL': [`<b>https://x.org/</b>${value}`, 'https://x.org/a b&c'],
  'a date in a path': [`<a href="https://x.org/it's/{showdate: $D "Y m"}">a</a>`, "a (https://x.org/it's/2020%2001)"],
  'logic at the end of a line': [`<p>a${yes}b{end}</p><p>c${no}d{end}</p>e`, 'ab\n\nc\n\ne'],
  'a break': [`${loop}${item}${yes}{break}{end}{end}<p>a</p>`, 'p\n\na'],
  showurl: ['<a href="{showurl: no-tracking:}https://x.org/?a&amp;b{showurl}">a</a>', 'a (https://x.org/?a&b)'],
  'a link across bodies': [`${yes}<a href="https://x.org">{end}a${yes}</a>{end}`, 'a (https://x.org)'],
  'a link that is left out': [`${no}<a href="https://x.org">{end}a${no}</a>{end}.`, 'a.'],
  'a link with an else': [`${no}<a href="https://x.org">{else}<b>{end}a${no}</a>{else}</b>{end}.`, 'a.'],
  'a link under two conditions': [`${yes}<a href="https://x.org">{end}a${no}</a>{end}`, '(https://x.org) a'],
  'a number as its own link': [
    '<a href="tel:+4930123">+49 30 123</a>, <a href="tel:1">us</a>',
    '+49 30 123, us (tel:1)'
  ],
  'raised digits': [
    `$19<sup>99</sup> 1<sup>st</sup> H<sub>2</sub>O 7<sub>8</sub> a<sup>${no}1{end}</sup>`,
    '$19^99 1st H2O 7_8 a'
  ],
  'struck text': [
    `<s>2 <b>0</b> </s>1<del>${no}3{end}</del><p style="text-decoration: line-through">${value}</p>${yes}<s>{end}4${yes}</s>{end}`,
    '~~2 0~~ 1\n\n~~a b&c~~\n\n~~4~~'
  ],
  'an empty cell': ['<table><tr><td>a<td>b<td>c</tr><tr><td>1<td><td>3</tr></table>', 'a | b | c\n1 | | 3'],
  'cells in a loop': [`<table><tr>${loop}<td>${item}</td>{end}</tr></table>`, '| p | q '],
  'what a sheet hides under a chosen class': [
    `<style>.h {display: none}</style><div class="${yes}x{end}">a<p class="h">b</p></div>`,
    'a'
  ],
  'a chosen href': [`<a ${no} href="https://a.org" {else} href="https://b.org" {end}>a</a>`, '(https://b.org) a'],
  'lines of logic': [`<p>a</p>\n${no}\n<p>b</p>\n{end}\n${loop}\n<p>${item}</p>\n{end}\n<p>c</p>`, 'a\n\np\n\nq\n\nc'],
  'inline logic': [`a ${no} b {end} c ${yes} d {end} e`, 'a c d e'],
  'fixed numbers': [`<ol start="3"><li><p>a</p></li><li>${yes}b{end}<ul><li>c</ul></ol>`, '3. a\n\n4. b\n  - c'],
  'items in a loop': [`a<ol>${loop}<li>${item}</li>{end}</ol>b`, 'a\n\n- p\n- q\n\nb'],
  pre: ['<pre>a\n  b\n</pre>c', 'a\n  b\n\nc'],
  'setvar where no text is': [
    `<head>${yes}<title>{setvar: $A = "1"}</title>{end}</head><!-- {setvar: $B = "2"} --><p id="{setvar: $C = "3"}">{showvar: $A}{showvar: $B}{showvar: $C}`,
    '123'
  ],
  'logic in comments': [`a<!-- ${no} -->b<!-- {end} -->c`, 'ac']
}
for (const [name, [html, expected]] of Object.entries(cases)) {
  test(`the text part: ${name}`, async () => {
    const mail = await load(html)
    const {text, messages} = mail.render(data)
    assert.is(text, `${expected}\n`)
    assert.equal(messages.filter(({fatal}) => fatal === false).map(String), [])
  })
}

test('a link keeps its tracking ID where one before it is left out', async () => {
  const link = (path) => `{showurl: ""}https://x.org/${path}{showurl}`
  const mail = await load(`<img src="${link('a')}"><a href="${link('b')}">b</a>`, {
    trackingUrl: 'https://t.org/{id}?u={url}'
  })
  assert.match(mail.render({}).text, 'https://t.org/link-002?')
})

test('empty blocks go, and code stays', async () => {
  const mail = await load(`<p class="${yes}a{end}">{code: "Liquid"}{{ a }}{code}</p>`)
  assert.is(mail.compile('liquid').text, '{{ a }}\n')
})

test('values and snippets bring no line break tags, and their own HTML gets a note', async () => {
  const mail = await load('{showvar: $A linebreaks:} {showsnippet: $s}', {snippets: {s: '<b>c</b>\nd'}})
  const {text, messages} = mail.render({A: 'a\nb'})
  assert.is(text, 'a\nb <b>c</b>\nd\n')
  assert.ok(messages.some(({ruleId}) => ruleId === 'html-in-text-part'))
})

for (const html of [
  `<p style="display:${yes}block{else}none{end}">a</p>`,
  `<style>.h {display: none}</style><p class="a ${yes}h{end}">a</p>`,
  `<style>.is-h b {display: none}</style><p class="is-${yes}g{else}h{end}"><b>a</b></p>`,
  `<style>p + p {display: none}</style>${loop}<p>a</p>{end}`,
  `<p style="${yes}text-decoration: line-through{end}">a</p>`,
  `<p ${yes}hidden{end}>a</p>`,
  `${yes}<div hidden>{else}<div>{end}a</div>`,
  `<div hidden>${yes}<div>{else}<div>{end}</div></div>a`,
  `${yes}<!--{end}a-->`,
  '<b>https://x.org/</b>{showdate: $D}',
  '<head>{code: "Liquid"}{% assign a = 1 %}{code}</head>'
]) {
  test(`a text part is asked for: ${html}`, async () => {
    const errors = (await load(html)).messages.filter(({fatal}) => fatal)
    assert.equal(
      errors.map(({ruleId, line}) => [ruleId, line]),
      [['text-part-needed', 4]]
    )
    assert.match(errors[0].reason, 'a.txt')
  })
}

test('the text of a random mail has the lines of its rendered HTML', async () => {
  let seed = 7
  const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length]
  function body(depth) {
    if (depth === 0)
      return pick(['a', ' b ', value, '<br>', '\n', `<a href="https://x.org/${value}?q=${value}">c</a> `])
    const inner = () => body(depth - 1) + body(pick([0, depth - 1]))
    return pick([
      () => `<div>${inner()}</div>`,
      () => `<blockquote>${inner()}</blockquote>`,
      () => `<section hidden>${inner()}</section>`,
      () => `<table>${loop}<tr><td>${item}</td><td><span>${inner()}</span></td></tr>{end}</table>`,
      () => `${pick([yes, no])}${inner()}{end}`,
      () => `${pick([yes, no])}${inner()}{else}${inner()}{end}`,
      () => `{for: $J${depth} in: ${pick(['$L', '$NONE'])}}${inner()}${pick(['', `${yes}{break}{end}`])}{end}`
    ])()
  }
  const linesOf = (text) =>
    text
      .split('\n')
      .map((line) => line.replace(/[ |]+/g, ' ').trim())
      .filter(Boolean)
  for (let run = 0; run < 60; run++) {
    const source = body(3) + body(3)
    const {html, text} = (await load(source)).render(data)
    assert.equal(linesOf(text), linesOf((await load(html)).render({}).text), source)
  }
})

test.run()
