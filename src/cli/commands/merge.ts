import {extname} from 'node:path'
import type {VFileMessage} from 'vfile-message'
import {didYouMean, Failure} from '../../files/failure.js'
import {statOf} from '../../files/paths.js'
import {findVariables} from '../../language/variables.js'
import {nearest} from '../../language/suggest.js'
import {MailcodeError} from '../../messages/error.js'
import {nameOf} from '../../project/find.js'
import type {OpenProject} from '../../project/project.js'
import type {Mail, MailResult} from '../../project/types.js'
import type {Data} from '../../render/index.js'
import {dataNameOf} from '../lines.js'
import {prepareAddresses} from '../merge/addresses.js'
import {readEntries} from '../merge/data.js'
import {RowMessages} from '../merge/messages.js'
import {findNeeds} from '../merge/needs.js'
import {jsonLinesOutput, type Finished} from '../merge/output.js'
import type {Entry} from '../merge/types.js'
import {openProject, reportMail} from '../project.js'
import type {Command} from '../templates.js'

export const run: Command = async (settings, reporter) => {
  const {paths, data: dataPath, outDir, now = new Date()} = settings
  if (paths.length !== 1 || !dataPath)
    throw new Failure('Name one mail and its recipients, as in `mailcode merge order --data customers.csv`')
  const project = await openProject({...settings, flags: {...settings.flags, now}})
  const mail = await project.loadMail(findMail(paths[0]!, project))
  const own = ownMessagesOf(mail)
  reportMail(mail, own, reporter)
  if (reporter.fails(own)) return

  const {parts} = mail.loaded
  const dataName = dataNameOf(dataPath)
  const messages = new RowMessages(dataName, mail, own, settings, reporter)
  const addressesOf = parts.to && prepareAddresses(parts.to, mail.optionsFor('to'))
  const addressName = parts.to && findVariables(parts.to).at(-1)?.name
  const output = outDir ? (await import('../merge/eml.js')).emlOutput(outDir, mail, now, settings) : jsonLinesOutput()

  function finish(entry: Entry): Finished | undefined {
    if (!messages.reportFindings(entry, entry.findings) || !entry.data) return undefined
    const {subject, html, text, messages: found} = render(mail, entry.data)
    if (!messages.reportRendering(entry, found)) return undefined
    const to = addressesOf?.(entry.data)
    if (typeof to !== 'string') return {line: entry.item ?? entry.line, to, subject, html, text}
    messages.reportFindings(entry, [{level: 'error', reason: to, column: entry.columns?.get(addressName ?? '')}])
    return undefined
  }

  let count = 0
  for await (const entries of readEntries(dataPath, findNeeds(Object.values(parts)))) {
    for (const entry of entries) {
      if (entry.isHeader) {
        if (messages.reportFindings(entry, entry.findings)) continue
        return
      }
      const finished = finish(entry)
      if (finished) await output.write(finished)
      if (finished) count++
      reporter.progress(() => `${count} mails`)
    }
    await output.flush?.()
  }
  if (count === 0 && !process.exitCode)
    reporter.report(dataName, [{reason: 'It holds no recipient, so no mail was made', fatal: false}])
  return `Made ${count} ${count === 1 ? 'mail' : 'mails'}${outDir ? ` in ${outDir}` : ''}`
}

/** The path of a mail that is given by its path or by its name. */
function findMail(given: string, project: OpenProject): string {
  if (statOf(given)?.isFile()) return given
  const paths = statOf(project.mails) ? project.findMails() : []
  const nameFor = (path: string): string => nameOf(path, project.mails)
  const [path, other] = paths.filter((path) => given === nameFor(path) || given === nameFor(path) + extname(path))
  if (other) throw new Failure(`\`${given}\` could be ${path} or ${other}: give its path`)
  if (path) return path
  throw new Failure(
    `\`${given}\` is neither a file nor a mail in ${project.mails}${didYouMean(nearest(given, paths.map(nameFor)))}`
  )
}

/** What is wrong with a mail whatever the data is. */
function ownMessagesOf(mail: Mail): VFileMessage[] {
  const found = render(mail, {}).messages.filter(
    ({ruleId}) => ruleId !== 'missing-variable' && ruleId !== 'invalid-value'
  )
  return [...new Set([...mail.messages, ...found])]
}

function render(mail: Mail, data: Data): MailResult {
  try {
    return mail.render(data)
  } catch (error) {
    if (error instanceof MailcodeError) return {messages: [...error.messages]}
    throw error
  }
}
