import assert from 'node:assert/strict'
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {check} from 'mailcode'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {Diagnostics} from '../../dist/src/lsp/diagnostics.js'
import {Workspace} from '../../dist/src/lsp/workspace.js'
import {email, recipient} from './email.js'
import {median} from './measure.js'

const sections = 30
const cases = [
  {name: 'No target', targets: []},
  {name: 'One target', targets: ['liquid']},
  {name: 'One target and sample data', targets: ['liquid'], sample: recipient(sections)},
  {name: 'Three targets', targets: ['liquid', 'velocity', 'hubl']}
]

/** The milliseconds from an edit to its diagnostics, and those of one `check` with the first target. */
export async function lspRows() {
  const rows = []
  for (const entry of cases) {
    const root = mkdtempSync(join(tmpdir(), 'mailcode-bench-'))
    try {
      rows.push({name: entry.name, times: await measure(root, entry)})
    } finally {
      rmSync(root, {recursive: true})
    }
  }
  return rows
}

async function measure(root, {targets, sample}) {
  const source = email('mailcode', sections)
  const path = join(root, 'mails/order.html')
  mkdirSync(join(root, 'mails'))
  writeFileSync(join(root, 'mailcode.config.json'), JSON.stringify(targets.length > 0 ? {targets} : {}))
  writeFileSync(path, source)
  if (sample) writeFileSync(join(root, 'mails/order.json'), JSON.stringify(sample))

  let published
  const workspace = new Workspace({trusted: true, folders: [root]})
  const publish = (params) => (published = params.version)
  const diagnostics = new Diagnostics(workspace, {publish, warn: assert.fail, log: assert.ifError})
  const document = TextDocument.create(pathToFileURL(path).href, 'html', 0, source)
  const start = {line: 0, character: 0}

  // What the server does for a `didChange`, less the pipe.
  async function edit() {
    TextDocument.update(document, [{range: {start, end: start}, text: ' '}], document.version + 1)
    workspace.put(document)
    workspace.lookAtDisk()
    await diagnostics.update()
    assert.equal(published, document.version)
  }
  const options = {target: targets[0], sample, exact: true, trimLines: true, escape: 'html'}
  const tasks = [edit, () => check(source, options)]
  const times = tasks.map(() => [])
  for (let round = 0; round < 600; round++) {
    for (const [index, task] of tasks.entries()) {
      const before = performance.now()
      await task()
      times[index].push(performance.now() - before)
    }
  }
  // The first rounds warm up.
  return times.map((all) => median(all.slice(200)))
}
