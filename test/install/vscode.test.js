// The packed VS Code extension, away from the checkout's packages. The JDK's `jar` unpacks it.
import {execFileSync} from 'node:child_process'
import {existsSync, mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {inEditor} from '../support/lsp.js'

const folder = mkdtempSync(join(tmpdir(), 'mailcode-vsix-'))
const inExtension = (path) => join(folder, 'extension', path)

test.before(() => {
  execFileSync(process.execPath, ['scripts/pack-vscode.js', join(folder, 'a.vsix')], {stdio: 'pipe'})
  execFileSync('jar', ['xf', 'a.vsix'], {cwd: folder})
})
test.after(() => rmSync(folder, {recursive: true}))

test('it holds every file that its manifest names', () => {
  const {main, contributes} = JSON.parse(readFileSync(inExtension('package.json'), 'utf8'))
  for (const path of [main, ...contributes.grammars.map((grammar) => grammar.path), 'licenses.txt']) {
    assert.ok(existsSync(inExtension(path)), path)
  }
})

const project = {
  'mailcode.config.json': '{"targets": ["liquid"]}',
  'mails/a.json': '{"NAME": "Ann"}',
  'mails/a.md':
    '---\nsubject: Hi\n---\n<style>p{color:red}</style>\n\n{showvar: $NAMES}\n\n| a |\n|---|\n| b | lost |\n'
}

test(
  'its server checks a mail, and builds it with the tools that it brings',
  inEditor(
    project,
    async (editor) => {
      await editor.open('mails/a.md')
      const [{codeDescription}] = await editor.expect('mails/a.md', [
        'unknown-variable $NAMES',
        'extra-table-cell | lost |'
      ])
      assert.match(readFileSync(new URL(codeDescription.href), 'utf8'), '## unknown-variable')
    },
    {trusted: false},
    [inExtension('dist/server/server.mjs')]
  )
)

test.run()
