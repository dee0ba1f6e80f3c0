import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {inProject, subject} from '../support/project.js'

const N = '{showvar: $N}'

for (const [written, wanted] of [
  [`Order #${N}: shipped # soon`, 'Order #a & b: shipped # soon'],
  [`${N}, [new]`, 'a & b, [new]'],
  [`"Say \\"hi\\": ${N}" # a comment`, 'Say "hi": a & b'],
  ['"Hi {showvar: $M default="you"}"', 'Hi you'],
  [`'${N}'s order'`, "a & b's order"],
  ['"Best" or "worst"', '"Best" or "worst"'],
  [`>\n  One\n  ${N}`, 'One a & b'],
  [`One\n  two`, 'One two'],
  ['007', '007']
]) {
  test(
    `the subject ${written}`,
    inProject(
      {'a.txt': `---\r\n# Note\r\nsubject: ${written}\r\nto:\n  - a@a.example\n  - ${N}\n---\r\nx`},
      async ({load}) => {
        const {subject, to, text, html} = (await load('a.txt')).render({N: 'a\n& b'})
        assert.equal([subject, to, text, html], [wanted, 'a@a.example, a & b', 'x', undefined])
      }
    )
  )
}

test(
  'Markdown goes into its layout, after its includes',
  inProject(
    {
      '_l.html': '<body class="a>b"><h1>{showvar: $T default="-"}</h1>{slot}</body>',
      'x/_p.md': '*{showvar: $P}*\n',
      'x/a.md': `---\nlayout: _l.html\npreheader: <${N}> & co\nlocale: de\n---\n{include: "_p.md" $P=$N} \`{x}\` {showdate: $D "F"}`,
      'b.md': `${subject}{layout: "_l.html" $T="a b"} # Hi\n\n---\n`
    },
    async ({load}) => {
      const {html} = (await load('x/a.md')).render({N: '<', D: '2026-03-05'})
      assert.match(html, /^<body class="a>b"><div style="display:none[^>]*>&lt;&lt;&gt; &amp; co<\/div><h1>-<\/h1>/)
      assert.ok(html.endsWith('<p><em>&lt;</em> <code>{x}</code> März</p></body>'), html)
      assert.is((await load('b.md')).render({}).html, '<body class="a>b"><h1>a b</h1><h1>Hi</h1>\n<hr></body>')
    }
  )
)

const section = (text) => `<mj-section><mj-column><mj-text>${text}</mj-text></mj-column></mj-section>`

test(
  'mj-include keeps the logic in it and round it, and a layout may be MJML',
  inProject(
    {
      '_l.mjml': '<mjml><mj-head><mj-style>.k {color: teal}</mj-style></mj-head><mj-body>{slot}</mj-body></mjml>',
      '_t.mjml': `<mjml><mj-body>${section('{slot}')}</mj-body></mjml>`,
      '_p.mjml': `<mjml><mj-body>{for: $I in: $L}${section('<b class="k">({showvar: $I})</b>')}{end}</mj-body></mjml>`,
      'a.mjml': '---\nlayout: _l.mjml\n---\n{if: $A}<mj-include\n path="./_p" />{end}<!-- <mj-include path="no" /> -->',
      'b.md': `---\nlayout: _t.mjml\n---\n**${N}**`
    },
    async ({load}) => {
      const mail = await load('a.mjml')
      const shown = (data) => mail.render(data).html.match(/<b [^>]*>[^<]*/g)
      assert.equal(
        shown({A: 1, L: [1, 2]}),
        [1, 2].map((item) => `<b class="k" style="color: teal;">(${item})`)
      )
      assert.is(shown({L: [1]}), null)
      assert.match((await load('b.md')).render({N: 'x'}).html, /<table[^]*<strong>x<\/strong>/)
    }
  )
)

const style = '<style>td {color: red} .b {color: blue} @media (max-width: 1px) {td {color: green}}</style>'

test(
  'CSS is inlined without repairing what the branches hold',
  inProject(
    {
      'a.html': `${style}<table>{if: $A}<td style='margin:0'>{else}<TD style="{if: $B}margin:1px{end}">{end}&nbsp;</td></table>`,
      'b.html': `${style}<td {if: $A}class="a"{else}class="b"{end}><td></td></td><td class="x{if: $A} b{end}"></td><p class=b>`
    },
    async ({load}) => {
      const [a, b] = [await load('a.html'), await load('b.html')]
      const body = (mail, data) => mail.render(data).html.replace(/^<style>[^]*<\/style>/, '')
      assert.is(body(a, {A: 1}), '<table><td style="color: red; margin: 0;">&nbsp;</td></table>')
      assert.is(body(a, {B: 1}), '<table><TD style="color: red; margin:1px">&nbsp;</td></table>')
      assert.match(a.render({}).html, /@media[^]*green/)
      assert.not.match(a.render({}).html, /td {\s*color: red/)
      assert.match(body(b, {A: 1}), /^<td class="a">.*<td class="x b"><\/td><p class=b style="color: blue;">$/)
      assert.ok(b.render({}).html.startsWith(style))
    }
  )
)

for (const [name, files, ...wanted] of [
  ['in the subject', {'a.md': '---\nsubject: "Hi {shwvar: $A}"\n---\n'}, 'unknown-command a.md:2:15'],
  [
    'in the front matter',
    {'a.md': '---\nsubject: a\nsubject: b\nlocale: zz-q\n---\n'},
    'invalid-front-matter a.md:3:1',
    'invalid-option a.md:4:9'
  ],
  ['in front matter that never ends', {'a.md': '---\nsubject: a\n\nHi'}, 'invalid-front-matter a.md:1:1'],
  ['in Markdown', {'a.md': `${subject}\n- {showvar:  $A idnencode:}`}, 'target-unsupported a.md:5:17'],
  [
    'in text that went through a tool',
    {'a.md': `${subject}{include: "_p.md"}`, '_p.md': '\n *{{ x }}*'},
    'target-syntax-in-text _p.md:2:3'
  ],
  [
    'in a layout',
    {'a.md': '---\nlayout: _l.html\n---\n', '_l.html': `${style}\n<td title=${N}>{slot}`},
    'unsafe-place _l.html:2:11'
  ],
  ['for a missing layout', {'a.html': '---\nlayout: _l.html\n---\n'}, 'missing-include a.html:2:9'],
  ['in a text part', {'a.html': subject, 'a.txt': '\n{end}'}, 'misplaced-command a.txt:2:1'],
  ['for a target in a text part', {'a.html': subject, 'a.txt': '\n{{ a.b }}'}, 'target-syntax-in-text a.txt:2:1'],
  [
    'for a variable in a text part',
    {'a.html': subject, 'a.txt': `\n${N}`, 'a.json': '{"M": 1}'},
    'unknown-variable a.txt:2:11'
  ],
  ['in sample data', {'a.html': subject, 'a.json': '{\n"a": }'}, 'invalid-mail a.json:2:6'],
  ['for a binary file', {'a.html': Buffer.from([0, 0, 0, 1, 0])}, 'invalid-file a.html:1:1'],
  [
    'for two mails of one name',
    {'a.html': subject, 'a.md': subject},
    'invalid-mail a.html:1:1',
    'invalid-mail a.md:1:1'
  ],
  [
    'for a size that MJML calculates with',
    {'a.mjml': `${subject}<mjml>\n<mj-body width="${N}px">${section('x')}</mj-body></mjml>`},
    'placeholder-calculated a.mjml:5:17'
  ],
  [
    'for an mj-include of CSS',
    {'a.mjml': '<mjml><mj-head>\n<mj-include path="a.css" type="css" /></mj-head><mj-body /></mjml>'},
    'invalid-mail a.mjml:2:1'
  ]
]) {
  test(
    `a message points to what was written ${name}`,
    inProject(files, async ({problems}) => assert.equal(await problems(), wanted))
  )
}

test.run()
