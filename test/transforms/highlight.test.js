import {readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {highlight, mailcode, mailcodeMarkVariables, preprocess, stylesheet} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {refusal, rulesOf} from '../support/problems.js'

const short = (html) =>
  String(html)
    .replace(/<span class="mailcode-([\w-]+)">/g, '[$1 ')
    .replaceAll('</span>', ']')
const mark = (source, options) => String(mailcode().use(mailcodeMarkVariables, options).processSync(source))

test('each token has its class', () => {
  assert.is(
    short(highlight('{showdate: "Y" timezone=$Z urlencode:}')),
    '[bracket {][command-name showdate][hyphen :] [params [token-stringliteral &quot;Y&quot;] ' +
      '[token-paramname timezone=][token-variable $Z] [token-keyword urlencode:]][bracket }]'
  )
  assert.match(
    short(highlight('{if variable: $A < 5 or: $B}{end}')),
    '[command-name if] [command-type variable][hyphen :] [params [token-variable $A] [token-operand &lt;] [token-number 5]] [logic-or or]'
  )
})

for (const source of [
  '<a href="{showvar: $A}" {if: $A}hidden{end} title=\'a > {showvar: $A}\'>',
  '<!-- <b> {showvar: $A} --><!--[if mso]><p>{showvar: $A}<![endif]-->',
  '<script>if (a < b) "</b>" + {showvar: $A}</script>',
  '<TITLE><b>{showvar: $A}</TITLE><textarea>{showvar: $A}</textarea>',
  '<footer><footer></footer><p><br><b>{showvar: $A}</footer>',
  '<select><option>{showvar: $A}</select>'
]) {
  test(`no markup in ${source}`, () => {
    const options = {excludeTags: ['FOOTER']}
    assert.is(short(highlight(`${source}{mono}{end}`, options)).split('[bracket {][command-name mono]')[0], source)
    assert.is(mark(`${source}{showvar: $B}`, {...options, template: '<u>%s</u>'}), `${source}<u>{showvar: $B}</u>`)
  })
}

test('what a command holds stays text everywhere', () => {
  const command = '{setvar: $A = "</title><img>"}'
  for (const source of [
    command,
    `<title>${command}`,
    `<a title="${command}">`,
    '{comment: <img>}',
    '{code: "HubL"}<img>{code}'
  ]) {
    assert.match(String(highlight(source)), '&lt;img&gt;')
    assert.not.match(String(highlight(source)), '<img')
  }
  assert.is(String(highlight('<a title="{showdate: "Y"}">')), '<a title="{showdate: &quot;Y&quot;}">')
  assert.match(short(highlight('<a href="{showvar: $A}">', {source: true})), '&lt;a href=&quot;[bracket {]')
})

test('variables are marked by class, style or template', () => {
  assert.is(
    mark('{showdate}{shownumber: $A}'),
    '{showdate}<span class="mailcode-marked-variable">{shownumber: $A}</span>'
  )
  assert.match(mark('{showvar: $A}', {inline: true}), /^<span style="background:[^"]+">\{showvar: \$A\}<\/span>$/)
  assert.is(
    mark('https://a.example/{showvar: $A}', {template: '<u>%s</u>'}),
    'https://a.example/<u>{showvar: $A urlencode:}</u>'
  )
  assert.match(short(highlight('{showvar: $A}', {markVariables: true})), /^\[marked-variable \[bracket/)
  assert.equal(rulesOf(refusal(() => mark('', {template: '<u>'}))), ['invalid-option'])
})

test('both stylesheets are files, and style every class', () => {
  const html = String(
    highlight('{if: $A == 1 and: "x"}{if empty: $A or: $B}{showvar: $A decrypt="" urlencode:}{end}{end}', {
      markVariables: true
    })
  )
  const classes = new Set(html.match(/mailcode-[\w-]+/g))
  assert.is(classes.size, 14)
  for (const theme of ['light', 'dark']) {
    const {css, path, url, styleTag} = stylesheet({theme})
    assert.equal([readFileSync(path, 'utf8'), fileURLToPath(url), styleTag], [css, path, `<style>\n${css}</style>`])
    for (const name of classes) assert.match(css, new RegExp(`\\.${name}[ ,]`))
  }
  assert.is(
    stylesheet({theme: 'dark', baseUrl: '/a&b/'}).linkTag,
    '<link rel="stylesheet" href="/a&amp;b/dist/css/highlight-dark.css">'
  )
})

test('preprocessing turns mono into HTML, at any depth', () => {
  assert.is(
    String(preprocess('{if: $A}{mono: "a b" multiline: "a"}{mono}{showvar: $A}{end}{end}{end}')),
    '{if: $A}<pre class="a b"><code>{showvar: $A}</code></pre>{end}'
  )
})

test.run()
