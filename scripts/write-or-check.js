import {existsSync, readFileSync, writeFileSync} from 'node:fs'

/** Writes a generated file or, with --check, fails the run where it differs. */
export function writeOrCheck(path, content) {
  if (!process.argv.includes('--check')) return writeFileSync(path, content)
  if (existsSync(path) && readFileSync(path, 'utf8') === content) return
  console.error(`${path} is out of date: run \`npm run generate\``)
  process.exitCode = 1
}
