import {execFileSync} from 'node:child_process'
import {mkdirSync, readFileSync, symlinkSync} from 'node:fs'
import {delimiter, join, resolve} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {command, inFolder} from '../support/cli.js'
import {shop} from '../support/lsp.js'

const [, setUp] = /^```lua\n([^]*?)^```/m.exec(readFileSync('docs/editors.md', 'utf8'))

test(
  "with the manual's set-up, Neovim underlines a misspelt key in a loop in an included file, and applies the fix",
  inFolder(
    {...shop, 'init.lua': setUp, 'session.lua': readFileSync(resolve('test/neovim/session.lua'))},
    ({cwd, read}) => {
      mkdirSync(join(cwd, 'bin'))
      symlinkSync(command, join(cwd, 'bin/mailcode'))
      const env = {HOME: cwd, LANG: 'C.UTF-8', PATH: join(cwd, 'bin') + delimiter + process.env.PATH}
      const args = ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', '-c', 'luafile session.lua']
      const shown = JSON.parse(execFileSync('nvim', args, {cwd, env, stdio: 'pipe', timeout: 90_000}))
      assert.equal(shown, {count: 1, underlined: '$ROW.TITEL', code: 'unknown-variable'})
      assert.is(String(read('mails/_rows.html')), shop['mails/_rows.html'].replace('TITEL', 'TITLE'))
    }
  )
)

test.run()
