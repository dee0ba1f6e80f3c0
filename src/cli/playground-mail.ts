import {extname} from 'node:path'
import type {VFileMessage} from 'vfile-message'
import {Failure} from '../files/failure.js'
import {readJson, readText} from '../files/json.js'
import {isRecord} from '../language/json.js'
import {MailcodeError} from '../messages/error.js'
import {levelOf} from '../messages/levels.js'
import {createReport} from '../messages/report.js'
import {schemaRules} from '../messages/schema-rules.js'
import {toFile} from '../parse/input.js'
import {withStandIns} from '../playground/analysis/stand-ins.js'
import type {Options} from '../playground/options.js'
import type {ShownMail, ShownMessage} from '../playground/project/protocol.js'
import {gmailLimit} from '../project/build.js'
import {LoadedMail} from '../project/mail.js'
import type {OpenProject} from '../project/project.js'
import type {MailParts, MailResult, ProjectOptions} from '../project/types.js'
import type {Data} from '../render/index.js'
import type {CompileOptions} from '../targets/index.js'
import {createLocator} from '../tree/locate.js'

interface Outcome {
  name: string
  parts?: MailParts
  messages: VFileMessage[]
}

/** How much of a long line is shown on each side of a message's place. */
const excerptMargin = 60

/** Works out all that the page shows of a mail. The file `data` takes the place of its sample data. */
export function showMail(mail: LoadedMail, project: OpenProject, data: string | undefined): ShownMail {
  const samplePath = mail.path.slice(0, -extname(mail.path).length) + '.json'
  const {previewed, standIns} = forPreview(mail, project)
  const given = data ? readData(data) : undefined
  const preview = attempt('preview', () => previewed.render(given ?? mail.sample ?? {}))
  const checked = mail.checkVariables(given)
  const targets = project.targets.map((target) =>
    attempt(typeof target === 'string' ? target : target.name, () => compiledFor(mail, target))
  )
  for (const outcome of [preview, ...targets]) {
    const others = outcome.messages.filter(({ruleId = ''}) => !Object.hasOwn(schemaRules, ruleId))
    outcome.messages = [...checked, ...others.filter((message) => !checked.some((known) => repeats(message, known)))]
  }
  const clipping = clippingOf(mail, preview.parts?.html ?? '').map((message) => showMessage(message, mail))
  return {
    rendered: preview.parts,
    standIns,
    targets: targets.map(({name, parts}) => ({name, parts})),
    sample: data ? {path: data, text: readText(data)} : {path: samplePath, text: mail.textOf(samplePath)},
    messages: [...clipping, ...messagesOf([preview, ...targets], mail)]
  }
}

/** Whether rendering has met a fault that the check of the variables has found too. */
function repeats({ruleId, file, line, column}: VFileMessage, known: VFileMessage): boolean {
  const isOfData = ruleId === 'missing-variable' || ruleId === 'invalid-value'
  return isOfData && known.fatal !== undefined && known.file === file && known.line === line && known.column === column
}

/** A mail of which only the reason for its failure can be shown. */
export function failedMail(path: string, reason: string): ShownMail {
  const message: ShownMessage = {level: 'error', reason, file: path, line: 1, column: 1, only: []}
  return {standIns: [], targets: [], sample: {path: ''}, messages: [message]}
}

export function readData(path: string): Data {
  const data = readJson(path)
  if (!isRecord(data)) throw new Failure(`${path} must hold one object`)
  return data
}

/** What only a mail server has gets a stand-in, unless the configuration supplies it. */
function forPreview(mail: LoadedMail, project: OpenProject): {previewed: LoadedMail; standIns: string[]} {
  const children = Object.values(mail.loaded.parts).flatMap((tree) => tree?.children ?? [])
  const {options, standIns} = withStandIns({type: 'root', children}, project.options as Options)
  return {previewed: new LoadedMail(mail.name, mail.loaded, options as ProjectOptions, project.newSources()), standIns}
}

/** A module holds all parts, so it is shown for each. */
function compiledFor(mail: LoadedMail, target: CompileOptions['target']): MailResult {
  if (target !== 'javascript') return mail.compile(target)
  const {code, messages} = mail.compileModule()
  return {...Object.fromEntries(Object.keys(mail.loaded.parts).map((part) => [part, code])), messages}
}

function attempt(name: string, work: () => MailResult): Outcome {
  try {
    const {messages, ...parts} = work()
    return {name, parts, messages}
  } catch (error) {
    if (!(error instanceof MailcodeError)) throw error
    return {name, messages: [...error.messages]}
  }
}

function clippingOf(mail: LoadedMail, html: string): VFileMessage[] {
  const file = toFile({value: '', path: mail.path})
  const size = Buffer.byteLength(html)
  const report = createReport(file, mail.optionsFor('html'))
  if (size > gmailLimit) report('mail-clipped', createLocator('')(0, 0), {kilobytes: Math.ceil(size / 1024)})
  return file.messages
}

/** Gives each message once, and says where it arose unless that is everywhere. */
function messagesOf(outcomes: readonly Outcome[], mail: LoadedMail): ShownMessage[] {
  const shown = new Map<string, ShownMessage>()
  for (const {name, messages} of outcomes) {
    for (const message of messages) {
      const key = JSON.stringify([message.file, message.line, message.column, message.reason])
      if (!shown.has(key)) shown.set(key, showMessage(message, mail))
      const {only} = shown.get(key)!
      if (!only.includes(name)) only.push(name)
    }
  }
  return [...shown.values()].map((message) =>
    message.only.length === outcomes.length ? {...message, only: []} : message
  )
}

function showMessage(message: VFileMessage, mail: LoadedMail): ShownMessage {
  const {reason, ruleId, line = 1, column = 1} = message
  const file = message.file || mail.path
  const excerpt = excerptOf(message, mail.textOf(file) ?? '')
  return {level: levelOf(message), reason, ruleId, file, line, column, excerpt, only: []}
}

/** A message about a whole file has none. */
function excerptOf({place}: VFileMessage, text: string): ShownMessage['excerpt'] {
  if (!place || !('start' in place) || !place.end.offset) return undefined
  const line = text.split(/\r\n?|\n/, place.start.line)[place.start.line - 1]
  if (!line?.trim()) return undefined
  const from = place.start.column - 1
  const to = Math.min(place.end.line === place.start.line ? place.end.column - 1 : Infinity, from + 2 * excerptMargin)
  const before = from > excerptMargin ? `…${line.slice(from - excerptMargin, from)}` : line.slice(0, from)
  const after = line.length > to + excerptMargin ? `${line.slice(to, to + excerptMargin)}…` : line.slice(to)
  return [before.trimStart(), line.slice(from, to), after]
}
