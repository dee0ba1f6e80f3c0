import {rmSync} from 'node:fs'
import {join} from 'node:path'
import type {VFileMessage} from 'vfile-message'
import {encodeResult} from '../files/encode.js'
import {Failure} from '../files/failure.js'
import {writeAll} from '../files/write.js'
import {MailcodeError} from '../messages/error.js'
import {createReport, sortMessages} from '../messages/report.js'
import {toFile} from '../parse/input.js'
import {prepare} from '../render/index.js'
import type {CompileOptions} from '../targets/index.js'
import {conceal} from '../transforms/safeguard/conceal.js'
import {addNewMessages} from '../transforms/safeguard/warnings.js'
import {createLocator} from '../tree/locate.js'
import type {LoadedMail} from './mail.js'
import type {BuiltMail} from './types.js'

export interface Building {
  targets: ReadonlyArray<CompileOptions['target']>
  outDir: string
  frail: boolean
  /** Says why a mail may not write a file, if it may not. */
  conflictOf(mail: LoadedMail, output: string): string | undefined
}

const extensions = {html: '.html', text: '.txt', subject: '.subject.txt'} as const
const moduleExtensions = {code: '.js', types: '.d.ts'} as const

type OutputName = keyof typeof extensions | keyof typeof moduleExtensions

export const gmailLimit = 102 * 1024
const start = createLocator('')(0, 0)

/** The files that a mail may have for a target. */
export function outputsOf(name: string, target: CompileOptions['target'], outDir: string): Array<[OutputName, string]> {
  const folder = typeof target === 'string' ? target : target.name.toLowerCase().replace(/[^\w-]+/g, '-')
  return Object.entries(target === 'javascript' ? moduleExtensions : extensions).map(([part, extension]) => [
    part as OutputName,
    join(outDir, folder, name + extension)
  ])
}

/** Compiles a mail for each target, and writes all of its files or none. */
export async function buildMail(
  mail: LoadedMail,
  {targets, outDir, frail, conflictOf}: Building
): Promise<BuiltMail & {mail: LoadedMail}> {
  const file = toFile({value: '', path: mail.path})
  file.messages = [...mail.messages]
  const report = createReport(file, mail.optionsFor('html'))
  const contents = new Map<string, Uint8Array>()
  const outdated: string[] = []

  for (const target of targets) {
    const compiled = attempt<Partial<Record<OutputName, string>> & {messages: VFileMessage[]}>(
      () => (target === 'javascript' ? mail.compileModule() : mail.compile(target)),
      file.messages
    )
    for (const [part, path] of compiled ? outputsOf(mail.name, target, outDir) : []) {
      const text = compiled![part]
      const why = conflictOf(mail, path)
      if (text === undefined) outdated.push(...(why ? [] : [path]))
      else if (why) report('invalid-mail', start, {why})
      else {
        try {
          contents.set(path, part === 'html' ? await encodeResult(text, path, true) : Buffer.from(text))
        } catch (error) {
          if (!(error instanceof Failure)) throw error
          report('invalid-mail', start, {why: error.message})
        }
      }
    }
  }

  const size = sizeOf(mail)
  if (size > gmailLimit) report('mail-clipped', start, {kilobytes: Math.ceil(size / 1024)})
  sortMessages(file)
  const {messages} = file
  if (messages.some(({fatal}) => fatal || (frail && fatal === false))) return {mail, messages, outputs: []}
  writeAll(contents)
  for (const path of outdated) rmSync(path, {force: true})
  return {mail, messages, outputs: [...contents.keys()]}
}

/** Adds the messages of some work to a list, and gives its result unless it has an error. */
function attempt<Result extends {messages: VFileMessage[]}>(
  work: () => Result,
  messages: VFileMessage[]
): Result | undefined {
  let result: Result | MailcodeError
  try {
    result = work()
  } catch (error) {
    if (!(error instanceof MailcodeError)) throw error
    result = error
  }
  const noted = new Set(messages.filter(({fatal}) => fatal === undefined).map(({ruleId}) => ruleId))
  addNewMessages(
    messages,
    result.messages.filter(({fatal, ruleId}) => fatal !== undefined || !noted.has(ruleId))
  )
  return result instanceof MailcodeError ? undefined : result
}

/** A mail that only its target can finish, as with `decrypt=`, counts as its text without any value. */
function sizeOf(mail: LoadedMail): number {
  const tree = mail.loaded.parts.html
  if (!tree) return 0
  try {
    const options = {...mail.optionsFor('html'), now: new Date(), strict: false, rules: {}}
    return Buffer.byteLength(prepare(tree, toFile(''), options)(mail.sample ?? {}))
  } catch (error) {
    if (!(error instanceof MailcodeError)) throw error
    return Buffer.byteLength(conceal(tree).text)
  }
}
