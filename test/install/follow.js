// Follows a page of the manual as a reader does.
import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import * as assert from 'uvu/assert'

const step =
  /[Ss]ave\s+(?:this|it)\s+as\s+`(?<path>[^`]+)`:\n\n```\w+\n(?<content>[^]*?)^```|In `(?<edited>[^`]+)`, replace `(?<old>[^`]+)` with `(?<put>[^`]+)`|^```sh\n(?<script>[^]*?)^```(?:\n\n```text\n(?<printed>[^]*?)^```)?/gm

/** These go on until the reader stops them. */
const servers = /^(?:npx mailcode playground|node inbox\.js)$/m

const env = {...process.env, npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false'}
// uvu sets this, and Node.js prints a warning where NO_COLOR is set too.
delete env.FORCE_COLOR

/**
 * Saves each file that the text names, makes its replacements, and runs its commands. One must print what the page says, and
 * may fail only where that is a message. `whileRunning` is called at the end, before the servers stop. Gives the number of steps.
 */
export async function follow(text, cwd, whileRunning = () => {}) {
  const running = []
  const steps = [...text.matchAll(step)].map(({groups}) => groups)
  try {
    for (const {path, content, edited, old, put, script, printed} of steps) {
      if (path) {
        mkdirSync(dirname(join(cwd, path)), {recursive: true})
        writeFileSync(join(cwd, path), content)
      } else if (edited) {
        const before = readFileSync(join(cwd, edited), 'utf8')
        assert.match(before, old)
        writeFileSync(
          join(cwd, edited),
          before.replace(old, () => put)
        )
      } else if (servers.test(script)) {
        const server = spawn('sh', ['-ec', script], {cwd, env, detached: true, stdio: ['ignore', 'pipe', 'inherit']})
        running.push(server)
        const [first] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')])
        assert.is(String(first), printed, script)
      } else {
        const {status, stdout} = spawnSync('sh', ['-ec', `exec 2>&1\n${script}`], {cwd, env, encoding: 'utf8'})
        if (printed !== undefined) assert.is(stdout.trimEnd(), printed.trimEnd(), script)
        assert.is(status, /: (?:error|warning): /.test(printed ?? '') ? 1 : 0, `${script}${stdout}`)
      }
    }
    await whileRunning()
  } finally {
    for (const server of running.filter(({exitCode}) => exitCode === null)) {
      process.kill(-server.pid)
      await once(server, 'close')
    }
  }
  return steps.length
}
