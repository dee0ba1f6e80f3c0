import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {inEditor} from '../support/lsp.js'
import {subject} from '../support/project.js'

const config = (options) => ({'mailcode.config.json': JSON.stringify({targets: ['liquid'], ...options})})
const slip = '{showvr: $A}'
const underlined = ['unknown-command showvr']

test(
  'follows unsaved text, after emoji and with CRLF, and clears a closed file',
  inEditor({'a.html': ''}, async (editor) => {
    await editor.open('a.html', `Hi\r\n👩‍👩‍👧 ${slip}\r\n`)
    const [{range, source}] = await editor.expect('a.html', underlined)
    assert.equal([range.start, source], [{line: 1, character: 10}, 'mailcode'])
    await editor.type('a.html', 'showvr', 'showvar')
    await editor.expect('a.html', [])
    await editor.type('a.html', 'showvar', 'showvr')
    await editor.expect('a.html', underlined)
    await editor.close('a.html')
    await editor.expect('a.html', [])
  })
)

test(
  'shows a fault in the included file and at the include, saved or not',
  inEditor(
    {...config(), 'mails/a.html': `${subject}{include: "_b.html"}`, 'mails/_b.html': `\uFEFF🍵 ${slip}`},
    async (editor) => {
      await editor.open('mails/a.html')
      await editor.expect('mails/a.html', ['unknown-command {include: "_b.html"}'])
      await editor.open('mails/_b.html', `---\nx: y\n---\n<meta charset="latin1">🍵 ${slip}`)
      await editor.expect('mails/_b.html', underlined)
      await editor.type('mails/_b.html', 'showvr', 'showvar')
      await editor.expect('mails/a.html', [])
      await editor.close('mails/_b.html')
      await editor.expect('mails/a.html', ['unknown-command {include: "_b.html"}'])
      editor.write('mails/_b.html', 'Fine')
      await editor.expect('mails/a.html', [])
      await editor.expect('mails/_b.html', [])
    }
  )
)

test(
  'notices a missing include that is made',
  inEditor({...config(), 'mails/a.html': `${subject}{include: "_b.html"}`}, async (editor) => {
    await editor.open('mails/a.html')
    await editor.expect('mails/a.html', ['missing-include "_b.html"'])
    editor.write('mails/_b.html', 'Fine')
    await editor.expect('mails/a.html', [])
  })
)

test(
  'checks front matter, and the layout that it names',
  inEditor(
    {
      ...config(),
      'mails/_frame.html': '<p>{slot}</p>',
      'mails/de/a.md': `---\nsubject: ${slip}\nlayout: _frame.html\n---\nHi`
    },
    async (editor) => {
      await editor.open('mails/de/a.md')
      await editor.expect('mails/de/a.md', underlined)
      await editor.type('mails/de/a.md', 'showvr', 'showvar')
      await editor.expect('mails/de/a.md', [])
      await editor.open('mails/_frame.html', `{slot}${slip}`)
      await editor.expect('mails/de/a.md', ['unknown-command _frame.html'])
    }
  )
)

test(
  'uses each target with its own options',
  inEditor({...config({targets: ['velocity', 'liquid']}), 'mails/a.html': subject}, async (editor) => {
    await editor.open('mails/a.html', `${subject}{showvar: $A idnencode:}`)
    const [error] = await editor.expect('mails/a.html', ['target-unsupported idnencode:'])
    assert.is(error.severity, 1)
    editor.write('mailcode.config.json', '{"targets": ["velocity", {"target": "liquid", "unsupported": "warn"}]}')
    await editor.type('mails/a.html', '$A', '$B')
    const [warning] = await editor.expect('mails/a.html', ['target-unsupported idnencode:'])
    assert.is(warning.severity, 2)
  })
)

test(
  'takes code in a Markdown mail for text, and shows what only a build finds on open and on save',
  inEditor(
    {...config(), 'mails/a.md': `${subject}\`{color: red} <script>\` {showvar: $A}\n\n| a |\n| - |\n| b | c |\n`},
    async (editor) => {
      await editor.open('mails/a.md')
      await editor.expect('mails/a.md', ['extra-table-cell | c |'])
      await editor.type('mails/a.md', '| c |', '| d |')
      await editor.expect('mails/a.md', [])
      await editor.save('mails/a.md')
      await editor.expect('mails/a.md', ['extra-table-cell | d |'])
      assert.not(editor.exists('build'))
    }
  )
)

test(
  'gives no alarm about MJML that a build would not give',
  inEditor({...config(), 'mails/a.mjml': ''}, async (editor) => {
    const section = '<mj-section><mj-column><mj-text>Hi</mj-text></mj-column></mj-section>'
    await editor.open('mails/a.mjml', `${subject}<mjml><mj-body>{if not-empty: $A}${section}{end}</mj-body></mjml>`)
    await editor.expect('mails/a.mjml', [])
    await editor.type('mails/a.mjml', 'Hi<', `${slip}<`)
    await editor.expect('mails/a.mjml', underlined)
  })
)

test(
  "shows a text part's problems in its own file",
  inEditor({...config(), 'mails/a.html': `${subject}Hi`, 'mails/a.txt': '{showvar: $A idnencode:}'}, async (editor) => {
    await editor.open('mails/a.html')
    await editor.open('mails/a.txt')
    await editor.expect('mails/a.txt', ['target-unsupported idnencode:'])
    await editor.expect('mails/a.html', [])
  })
)

const others = {
  'README.md': `Write \`${slip}\` or {name: x}.\n\n\`\`\`\n{if: $A}\n\`\`\`\n\n    {showvar: $A\n`,
  'site/page.html': '<style>p {color: red}</style><script>f({showvar: $a}, {if: $b})</script>{name: x} {code: "x"}',
  'notes.txt': 'a {color: red} {end}',
  'build/liquid/a.html': slip,
  'node_modules/x/a.html': slip,
  'mails/a.js': slip
}

test(
  'is silent in files that are not mails',
  inEditor({...config(), ...others, 'mails/a.html': `${subject}{color: red}`}, async (editor) => {
    for (const name of Object.keys(others)) await editor.open(name)
    await editor.open('mails/a.html')
    await editor.expect('mails/a.html', ['unknown-command color'])
    assert.equal([...editor.published.keys()], [editor.uriOf('mails/a.html')])
    for (const name of Object.keys(others)) assert.is(await editor.askAfter('completion', name, '{'), null)
  })
)

test(
  'outlives a broken configuration, and follows its repair',
  inEditor({'mailcode.config.json': '{"snippets": "texts.json"}', 'mails/a.html': subject + slip}, async (editor) => {
    await editor.open('mails/a.html')
    await editor.expect('mails/a.html', underlined)
    await editor.expect('mailcode.config.json', ['config'])
    editor.write('texts.json', '{}')
    await editor.expect('mailcode.config.json', [])
    assert.is(editor.shown.length, 1)
    assert.match(editor.shown[0], 'texts.json')
  })
)

const script = (body) => ({
  'mailcode.config.mjs': `${body}\nexport default {targets: ['liquid']}`,
  'mails/a.html': `${subject}{showvar: $A idnencode:}`
})

test(
  'runs a script where the editor says nothing, and keeps its output and its errors out of the protocol',
  inEditor(
    script(
      'console.log("loud"); process.stdout.write("louder\\r\\n\\r\\n"); setTimeout(() => {throw new Error("late")})'
    ),
    async (editor) => {
      await editor.open('mails/a.html')
      await editor.expect('mails/a.html', ['target-unsupported idnencode:'])
      assert.match(editor.log(), 'loud\nlouder')
    }
  )
)

test(
  'outlives a script that ends the process',
  inEditor(script('process.exit(3)'), async (editor) => {
    await editor.open('mails/a.html')
    const [{message}] = await editor.expect('mailcode.config.mjs', ['config'])
    assert.match(message, 'process.exit')
  })
)

test(
  'does not run a script in a workspace that is not trusted, and says so once',
  inEditor(
    script('import {writeFileSync} from "node:fs"; writeFileSync(new URL("ran", import.meta.url), "")'),
    async (editor) => {
      await editor.open('mails/a.html')
      await editor.expect('mails/a.html', [])
      await editor.type('mails/a.html', 'showvar', 'showvr')
      await editor.expect('mails/a.html', underlined)
      assert.equal([editor.exists('ran'), editor.shown.length], [false, 1])
      assert.match(editor.shown[0], 'not trusted')
    },
    {trusted: false}
  )
)

test.run()
