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

test.run()
