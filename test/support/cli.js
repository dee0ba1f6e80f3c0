import {spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join, resolve} from 'node:path'

export const command = resolve('dist/cli/main.cjs')

/** A test that runs the command in a folder of its own, which holds these files. */
export function inFolder(files, work) {
  return async () => {
    const cwd = mkdtempSync(join(tmpdir(), 'mail cöde-'))
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, name)), {recursive: true})
      writeFileSync(join(cwd, name), content)
    }
    function run(args, {input = '', env, shell} = {}) {
      const list = Array.isArray(args) ? args : args.split(' ').filter(Boolean)
      // In the script `shell`, "$@" is the command.
      const [program, ...rest] = [...(shell ? ['sh', '-c', shell, 'sh'] : []), process.execPath, command, ...list]
      const {status, stdout, stderr} = spawnSync(program, rest, {
        cwd,
        input,
        env: {...process.env, ...env}
      })
      return {code: status, out: String(stdout), err: String(stderr), bytes: stdout}
    }
    try {
      await work({
        cwd,
        run,
        read: (name) => readFileSync(join(cwd, name)),
        list: (name) => readdirSync(join(cwd, name), {recursive: true}).sort()
      })
    } finally {
      rmSync(cwd, {recursive: true})
    }
  }
}
