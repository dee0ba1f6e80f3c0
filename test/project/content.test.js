import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {inProject, subject} from '../support/project.js'

const block = '<div>\n    <p>a</p>\n\n    <p>*{showvar: $P}*</p>\n</div>'
const shown = block.replace('{showvar: $P}', 'p')
const included = {
  '_b.html': `${block}\n`,
  '_i.html': '2*3*4{if: $P}<br>\n1. {showvar: $P}{end}\n',
  '_m.md': '*m* {include: "_i.html" $P="q"}',
  '_t.html': '<b>t</b>',
  '_f.md': '---\nsubject: {x\n---\n*f*\n'
}
for (const [markdown, wanted] of [
  ['a\n\n{include: "_b.html"}\n\n*b*', `<p>a</p>\n${shown}\n<p><em>b</em></p>`],
  ['a\n{include: "_b.html"}\n*b*', `<p>a</p>\n${shown}\n<p><em>b</em></p>`],
  ['{include: "_b.html" $P="p"}', shown],
  ['{if: $P}{include: "_b.html"}{end}', shown],
  ['{if: $P}\n{include: "_b.html"}\n{end}', shown],
  ['{include: "_i.html"}', '<p>2*3*4<br>\n1. p</p>'],
  ['a **{include: "_i.html" $P=$Q}** `{x}`', '<p>a <strong>2*3*4<br>\n1. &lt;</strong> <code>{x}</code></p>'],
  ['- {include: "_m.md"}', '<ul>\n<li><em>m</em> 2*3*4<br>\n1. q</li>\n</ul>'],
  ['`{include: "_t.html"}`', '<p><code>&lt;b&gt;t&lt;/b&gt;</code></p>'],
  ['{include: "_f.md"}', '<p><em>f</em></p>']
]) {
  test(
    `Markdown includes: ${markdown}`,
    inProject({...included, 'a.md': subject + markdown}, async ({load, problems}) => {
      assert.equal(await problems(), [])
      assert.is((await load('a.md')).render({P: 'p', Q: '<'}).html.trim(), wanted)
    })
  )
}

test(
  'front matter may follow blank lines',
  inProject({'a.html': `\n \r\n${subject}x`}, async ({load}) => {
    const {subject, html} = (await load('a.html')).render({})
    assert.equal([subject, html], ['Hi', 'x'])
  })
)

const column = (content) =>
  `<mjml><mj-body><mj-section><mj-column>\n${content}</mj-column></mj-section></mj-body></mjml>`
const inLayout = (name, body) => `---\nlayout: ${name}\n---\n${body}`
for (const [files, ...wanted] of [
  [{'a.mjml': column('<mj-text>a<mj-button>b</mj-button>')}, 'dropped-by-mjml a.mjml:2:1'],
  [{'a.mjml': column('{if: $A} a{end}')}, 'dropped-by-mjml a.mjml:2:10'],
  [{'a.md': '| a |\n|-|\n| b | c |'}, 'extra-table-cell a.md:3:5'],
  [{'a.mjml': column('<p>a</p>')}, 'dropped-by-mjml a.mjml:2:1'],
  [{'a.mjml': column('<mj-divider><mj-text>a</mj-text>')}, 'dropped-by-mjml a.mjml:2:1'],
  [{'a.mjml': `${column('')}\na`}, 'dropped-by-mjml a.mjml:3:1'],
  [{'a.mjml': '<mjml><mj-body />\n<mj-body /></mjml>'}, 'dropped-by-mjml a.mjml:2:1'],
  [
    {'a.mjml': '<mjml><mj-body /><mj-include path="_p" /></mjml>', '_p.mjml': '<mj-section />'},
    'dropped-by-mjml _p.mjml:1:1'
  ],
  [{'a.md': inLayout('_l.mjml', '# a\n\nb'), '_l.mjml': column('{slot}')}, 'dropped-by-mjml _l.mjml:2:1'],
  [{'a.mjml': column('<!-- a -->{if: $A}<mj-text><p>a<br></mj-text>{end}<mj-divider></mj-divider>')}],
  [{'a.html': inLayout('_l.html', ' <body>a</body>'), '_l.html': '<body>{slot}</body>'}, 'invalid-mail a.html:4:2'],
  [{'a.html': inLayout('_l.html', '<body>a</body>'), '_l.html': '<!-- a -->{slot}'}],
  [{'a.html': '{include: "_p.html"}', '_p.html': inLayout('_l.html', 'a')}, 'included-front-matter _p.html:1:1'],
  [{'a.md': '{include: "_p.html"}', '_p.html': '\n<td title={showvar: $A}>'}, 'unsafe-place _p.html:2:11']
]) {
  test(
    `content is not lost in silence: ${Object.values(files).join(' ')}`,
    inProject(files, async ({problems}) => assert.equal(await problems(), wanted))
  )
}

const loop = '<ul>{for: $I in: $L}<li>a</li>{end}</ul>'
for (const [selector, body, isInlined] of [
  ['li:last-child', loop, false],
  ['ul > :nth-child(2n + 1)', loop, false],
  ['li + li', loop, false],
  ['li:not(:first-child) b', '<ul>{if: $A}<li>a</li>{end}<li><b>a</b></li></ul>', false],
  ['h1 ~ p', '{if: $A}<h1>a</h1>{end}<p>a</p>', false],
  ['p:empty', '<p>{showvar: $A}</p>', false],
  ['p:first-child', '<div><p>a</p>{if: $A}<b>a</b>{end}</div>', true],
  ['b:last-child', '{for: $I in: $L}<p><b>a</b>{if: $A}a{end}</p>{end}', true]
]) {
  test(
    `${selector} is inlined only where logic cannot change its match`,
    inProject({'a.html': `${subject}<style>${selector} {color: red}</style>${body}`}, async ({load}) => {
      const {html, messages} = (await load('a.html')).render({A: 1, L: [1, 2]})
      const isNoted = messages.some(({ruleId}) => ruleId === 'css-not-inlined')
      assert.equal(
        [html.includes('style="color'), html.includes(selector), isNoted],
        [isInlined, !isInlined, !isInlined]
      )
    })
  )
}

const sheet = 'li {color: blue; margin: 0} li:last-child {color: red}'
test(
  'no inlined style beats a rule that stays',
  inProject(
    {
      'a.html': `<style>${sheet}</style>${loop}`,
      'b.mjml': column(`<mj-text>${loop}</mj-text>`).replace(
        '<mj-body>',
        `<mj-head><mj-style inline="inline">${sheet}</mj-style></mj-head>$&`
      )
    },
    async ({load}) => {
      for (const name of ['a.html', 'b.mjml']) {
        const {html} = (await load(name)).render({L: [1]})
        assert.match(html, '<li style="margin: 0;">a')
        assert.match(html, /li {\s*color: blue[^]*li:last-child/)
      }
    }
  )
)

test.run()
