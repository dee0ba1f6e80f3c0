import {minify} from 'html-minifier-terser'
import juice from 'juice'
import {render, safeguard} from 'mailcode'
import mjml from 'mjml'
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {customer, newsletter, receipt} from './mails.js'
import {assertWellFormed, failure} from './support.js'

const minifyOptions = {collapseWhitespace: true, conservativeCollapse: true, minifyCSS: true}
const toHtml = async (text) => (await mjml(text, {validationLevel: 'skip'})).html

async function through(source, tool, options = {comments: true}) {
  const {text, restore} = safeguard(source, options)
  return restore(await tool(text))
}

async function failureOf(source, tool, options) {
  const {text, restore} = safeguard(source, options)
  const changed = await tool(text)
  return failure(() => restore(changed), source)
}

function assertReceipt(template) {
  for (const plan of ['pro', 'free']) {
    const mail = String(render(template, customer(plan)))
    assertWellFormed(mail)
    assert.match(mail, plan === 'pro' ? 'class="title gold"' : 'class="title plain"')
    assert.is(mail.includes('theme-color'), plan === 'pro')
    assert.match(mail, /style="color: ?teal/)
    assert.match(mail, 'for=Ann+Lee&amp;q%26a"')
    assert.match(mail, /<!--\[if mso]>[^!]*For Ann Lee<!\[endif]-->/)
    assert.match(mail, /<table>\s*<tr>\s*<td[^>]*>Tea<.*?<\/tr>\s*<tr>\s*<td[^>]*>Pot<.*?<\/tr>\s*<\/table>/s)
  }
}

function assertNewsletter(template) {
  for (const plan of ['pro', 'free']) {
    const mail = String(render(template, customer(plan)))
    assertWellFormed(mail)
    assert.is(mail.includes('Shipping is free'), plan === 'pro')
    assert.is(mail.includes('Upgrade now'), plan === 'free')
    assert.equal(mail.match(/(?<=color: ?teal;?">)\w+/g), ['Tea', 'Pot'])
    assert.match(mail, `class="${plan}"`)
    assert.match(mail, 'href="https://shop.example/?for=Ann+Lee"')
    assert.match(mail, '<p>Outlook, Ann Lee</p>')
    // What Outlook sees.
    assertWellFormed(mail.replace(/<!--\[if mso[^\]]*]>|<!\[endif]-->/g, '').replace(/<head>.*<\/head>/s, ''))
  }
}

test('MJML keeps conditions and loops between components in the comment form', async () => {
  assertNewsletter(await through(newsletter, toHtml))
})

test('MJML drops plain placeholders between components, which is an error', async () => {
  assert.equal(await failureOf(newsletter, toHtml), ['placeholder-lost', '{if variable: $PLAN == "pro"}'])
})

test('juice keeps every command, in either form', async () => {
  for (const comments of [true, false]) {
    const template = await through(receipt, juice, {comments})
    assert.match(template, 'padding: 4px')
    assertReceipt(template)
  }
})

test('html-minifier-terser keeps every command, in either form', async () => {
  for (const comments of [true, false]) {
    assertReceipt(await through(receipt, (text) => minify(text, minifyOptions), {comments}))
  }
})

test('html-minifier-terser removes the comment form unless told not to', async () => {
  const options = {...minifyOptions, removeComments: true}
  const lost = await failureOf(receipt, (text) => minify(text, options), {comments: true})
  assert.equal(lost, ['placeholder-lost', '{setvar: $COUNT count=$ITEMS.NAME}'])
  assertReceipt(await through(receipt, (text) => minify(text, {...options, ignoreCustomComments: [/^999\d{10}999$/]})))
})

test('sorting the classes of a condition is an error', async () => {
  const source = '<p class="{if empty: $A} b {else} a {end}">x</p><p class="a a b"></p>'
  assert.is((await failureOf(source, (text) => minify(text, {sortClassName: true})))[0], 'blocks-changed')
})

test('a parser that moves a loop out of its table is an error, and the comment form prevents it', async () => {
  const source = '<table><tbody>{for: $I in: $L}<tr><td>Tea</td></tr>{end}</tbody></table>'
  const reparse = (text) => String(unified().use(rehypeParse, {fragment: true}).use(rehypeStringify).processSync(text))
  assert.equal(await failureOf(source, reparse), ['blocks-changed', '{for: $I in: $L}'])
  assert.is(await through(source, reparse), source)
})

test('a style element in a condition is an error once juice has inlined it for everyone', async () => {
  const source = '{if empty: $A}<style>p {color: red}</style>{end}<p>a</p>'
  assert.equal(await failureOf(source, juice), ['blocks-changed', '{if empty: $A}'])
})

test('one safeguard lasts through MJML, juice and the minifier', async () => {
  assertNewsletter(await through(newsletter, async (text) => minify(juice(await toHtml(text)), minifyOptions)))
})

test('juice takes a command that stands apart from a class, or inside a value', async () => {
  const inlined = (attribute) => through(`<style>.btn {margin: 0}</style><a ${attribute}>a</a>`, juice, {})
  assert.is(await inlined('class="btn {if: $A}big{end}"'), '<a class="btn {if: $A}big{end}" style="margin: 0;">a</a>')
  assert.is(
    await inlined('class="btn" style="color:{if: $A}blue{else}red{end}"'),
    '<a class="btn" style="margin: 0; color: {if: $A}blue{else}red{end};">a</a>'
  )
  const {text, restore} = safeguard('<style>a {margin: 0}</style><a style="{if: $A}color:blue;{end}">a</a>')
  assert.is(failure(() => restore(juice(text)), '')[0], 'placeholder-lost')
})

test.run()
