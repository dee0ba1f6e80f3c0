import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {openProject} from '../../dist/src/project/index.js'
import {catalogue} from '../../dist/src/messages/catalogue.js'
import {check, MailcodeError, render, safeguard} from '../../dist/src/index.js'

const normal = (example) => (typeof example === 'string' ? {template: example} : example)

async function buildMessages(files, options) {
  const folder = mkdtempSync(join(tmpdir(), 'mailcode-example-'))
  const before = process.cwd()
  try {
    // Messages name paths from the current folder.
    process.chdir(folder)
    for (const [name, text] of Object.entries(files)) writeFileSync(name, text)
    const project = await openProject('.', {mails: '.', targets: ['liquid'], ...options})
    for await (const {messages} of project.build()) return messages
  } finally {
    process.chdir(before)
    rmSync(folder, {recursive: true})
  }
}

/** The messages that an example of the catalogue gives. */
async function messagesOf(example) {
  const {template, bytes, path, options, data, restore, project} = normal(example)
  if (project) return buildMessages({...project, [path]: template}, options)
  const file = {value: bytes ? Buffer.from(template, 'latin1') : template, path}
  try {
    if (restore === undefined) return (data ? render(file, data, options) : check(file, options)).messages
    const guard = safeguard(template)
    guard.restore(restore.replace(/%(\d)/g, (_, number) => guard.placeholders[number - 1].text))
    return []
  } catch (error) {
    if (error instanceof MailcodeError) return error.messages
    throw error
  }
}

function describe(label, example) {
  const {template, bytes, path, options, data, restore, project = {}} = normal(example)
  return [
    [
      label,
      bytes ? `the bytes ${template.replace(/[^ -~]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`)}` : template
    ],
    ['  file', path],
    ...Object.entries(project).map(([name, text]) => [`  ${name}`, text]),
    ['  options', options && JSON.stringify(options)],
    ['  data', data && JSON.stringify(data)],
    ['  restored from', restore]
  ].flatMap(([name, value]) => (value ? `${name}: ${value.replaceAll('\n', '\n       ')}` : []))
}

/** The messages of an example that bear on a rule. Other rules' notes do not. */
export async function messagesFor(id, example) {
  return (await messagesOf(example)).filter(({ruleId, fatal}) => ruleId === id || fatal !== undefined)
}

export async function diagnostics() {
  const sections = []
  for (const [id, {level, summary, wrong, right}] of Object.entries(catalogue)) {
    const [{reason}] = await messagesFor(id, wrong)
    const lines = [...describe('wrong', wrong), `  ${level}: ${reason}`, ...describe('right', right)]
    sections.push(`## ${id}\n\n${summary}\n\n\`\`\`text\n${lines.join('\n')}\n\`\`\``)
  }
  return sections.join('\n\n')
}
