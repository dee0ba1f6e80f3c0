import assert from 'node:assert/strict'
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {appendFileSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {text} from 'node:stream/consumers'

const mail = `---
to: {showvar: $NAME} <{showvar: $EMAIL}>
subject: Order {showvar: $ORDER.ID}
---
Hello {showvar: $NAME}, your order comes to **{showprice: $TOTAL}**.
`
const printPeak = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS * 1024))'

/** Prints the time and the peak memory of `merge` for a table, with its output going to a pipe. */
export async function merge(rows = 1_000_000) {
  const cwd = mkdtempSync(join(tmpdir(), 'mailcode-bench-'))
  try {
    writeFileSync(join(cwd, 'order.md'), mail)
    writeFileSync(join(cwd, 'orders.csv'), 'Name,Email,Order.ID,Total\n')
    for (let from = 0; from < rows; from += 10_000) {
      const ids = Array.from({length: Math.min(10_000, rows - from)}, (_, index) => from + index)
      appendFileSync(
        join(cwd, 'orders.csv'),
        ids.map((id) => `"Doe, Zoë",zoe${id}@example.org,0${id},19.90\n`).join('')
      )
    }

    const start = performance.now()
    const args = ['--import', printPeak, resolve('dist/cli/main.cjs'), 'merge', 'order.md', '--data', 'orders.csv']
    const child = spawn(process.execPath, args, {cwd, env: {}})
    let mails = 0
    child.stdout.on('data', (bytes) => {
      for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) mails++
    })
    const [peak, [code]] = await Promise.all([text(child.stderr), once(child, 'close')])
    assert.deepEqual([code, mails], [0, rows], peak)
    const seconds = ((performance.now() - start) / 1000).toFixed(1)
    console.log(
      `Merging ${rows.toLocaleString('en')} rows of CSV takes ${seconds} s, and ${Math.round(Number(peak) / 1e6)} MB at its peak.\n`
    )
  } finally {
    rmSync(cwd, {recursive: true})
  }
}
