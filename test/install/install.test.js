// Installs the package outside the checkout, which needs the npm registry. The git URL gives the last commit.
import {execFileSync} from 'node:child_process'
import {existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const run = (cwd, command, ...args) => execFileSync(command, args, {cwd, encoding: 'utf8', stdio: 'pipe'})

const program = `
import {compile, render, type Root} from 'mailcode'
import {openProject} from 'mailcode/project'
import rehypeMailcode from 'mailcode/rehype'
import remarkMailcode from 'mailcode/remark'
export const tree: Root = {type: 'root', children: [{type: 'text', value: 'Hi'}]}
console.log(String(compile(tree, {target: 'liquid'})), String(render('{showphone: $P "DE"}', {P: '030 901820'})), typeof remarkMailcode, typeof rehypeMailcode, typeof openProject)
`

const sources = {
  'npm pack'(folder) {
    run('.', 'npm', 'pack', '--pack-destination', folder)
    return join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.tgz'))
    )
  },
  'a git URL': () => `git+${pathToFileURL(resolve('.'))}`
}

for (const [name, sourceFor] of Object.entries(sources)) {
  test(`installed from ${name}, the command, the API and its types work`, () => {
    const folder = mkdtempSync(join(tmpdir(), 'mailcode-install-'))
    writeFileSync(join(folder, 'package.json'), '{"type": "module"}')
    writeFileSync(join(folder, 'a.html'), 'Hi {showvar: $A}')
    writeFileSync(join(folder, 'program.ts'), program)
    run(folder, 'npm', 'install', '--prefer-offline', sourceFor(folder))

    assert.is(run(folder, 'node_modules/.bin/mailcode', 'compile', 'a.html', '--target', 'velocity'), 'Hi ${A}')
    run(folder, resolve('node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'program.ts')
    assert.is(run(folder, process.execPath, 'program.js'), 'Hi +4930901820 function function function\n')
    for (const path of [
      'dist/css/highlight.css',
      'dist/playground/index.html',
      'src/targets/velocity/runtime/mailcode/Mailcode.java'
    ]) {
      assert.ok(existsSync(join(folder, 'node_modules/mailcode', path)), path)
    }

    const mailcode = (...args) => run(folder, 'npx', '--offline', 'mailcode', ...args)
    mailcode('init')
    mailcode('build', '--frail')
    assert.equal(readdirSync(join(folder, 'build/liquid')).length, 6)
    writeFileSync(join(folder, 'mails/a.mjml'), '<mjml><mj-body></mj-body></mjml>')
    assert.throws(() => mailcode('build'), /a\.mjml:1:1: error: .*`npm install mjml`/)
    rmSync(folder, {recursive: true})
  })
}

test.run()
