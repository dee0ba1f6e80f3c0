import {join, parse} from 'node:path'
import {VFile} from 'vfile'
import {render} from '../../api/render.js'
import {encodeResult} from '../../files/encode.js'
import {Failure} from '../../files/failure.js'
import {readJson} from '../../files/json.js'
import {writeWhole} from '../../files/write.js'
import {isRecord} from '../../language/json.js'
import {MailcodeError} from '../../messages/error.js'
import {levelOf} from '../../messages/levels.js'
import {parseFile} from '../../parse/index.js'
import {toFile} from '../../parse/input.js'
import {prepare, type Data, type Prepared} from '../../render/index.js'
import {findSources, standardInput} from '../inputs.js'
import {dataNameOf, readLines} from '../lines.js'
import {parseRecipient} from '../merge/json.js'
import {guardFolder} from '../outputs.js'
import type {Problem, Reporter} from '../reporter.js'
import type {Settings} from '../settings.js'
import {print} from '../streams.js'
import {attempt, asDocument, convert, readTemplate, type Command} from '../templates.js'

export const run: Command = async (given, reporter) => {
  const settings = {...given, now: given.now ?? new Date()}
  const {data: path} = settings
  if (path && (path === standardInput || /\.(?:jsonl|ndjson)$/i.test(path))) return renderEach(path, settings, reporter)

  const data = path === undefined ? {} : readJson(path)
  if (!isRecord(data))
    throw new Failure(`${path} must hold one object; for many recipients, use JSON Lines in a .jsonl file`)
  return convert(settings, reporter, (template) => render(template, data, settings), asDocument(true))
}

/** Holds one recipient in memory at a time. */
async function renderEach(dataPath: string, settings: Settings, reporter: Reporter): Promise<string | void> {
  const [source, other] = await findSources(settings.paths, settings.outDir, reporter)
  if (other || source!.path === dataPath) throw new Failure('With JSON Lines, name one template file')
  const template = await readTemplate(source!, settings)
  const templateFile = toFile(template)
  let prepared: Prepared | undefined
  const text = attempt(template, reporter, () => {
    prepared = prepare(parseFile(templateFile, settings), templateFile, settings)
    return templateFile
  })
  if (text === undefined || !prepared) return

  const dataName = dataNameOf(dataPath)
  const {outDir} = settings
  const reserve = outDir ? guardFolder(outDir, [source!.path], settings) : undefined
  const {name, ext} = parse(source!.path === standardInput ? 'mail.html' : template.name)
  // A warning or a note is shown for its first recipient only, or a million lines would repeat it.
  const shown = new Set(templateFile.messages.filter((message) => levelOf(message) === 'note').map(keyOf))
  const isNew = (problem: Problem): boolean =>
    reporter.fails([problem]) || (!shown.has(keyOf(problem)) && !!shown.add(keyOf(problem)))
  let [line, mails] = [0, 0]

  for await (const read of readLines(dataPath)) {
    line++
    reporter.progress(() => `${mails} mails`)
    if (read.text.trim() === '') continue
    const data = parseRecipient(read)
    if (typeof data === 'string') {
      reporter.report(dataName, [{reason: `Line ${line} ${data}`, fatal: true, place: {line, column: 1}}])
      continue
    }

    const file = new VFile()
    const mail = renderOne(prepared, data, file)
    const problems = file.messages
      .filter(isNew)
      .map((message) => ({...message, reason: `${message.reason} (line ${line} of ${dataName})`}))
    reporter.report(template.path, problems, () => text)
    if (mail === undefined || reporter.fails(file.messages)) continue
    mails++
    if (outDir && reserve) {
      const mailName = `${name}-${line}${ext}`
      const path = join(outDir, mailName)
      reserve(mailName)
      writeWhole(path, await encodeResult(mail, path, true))
    } else await print(`${JSON.stringify({line, mail})}\n`)
  }
  return `Rendered ${mails} ${mails === 1 ? 'mail' : 'mails'}`
}

function keyOf({fatal, ruleId, place, file, ancestors}: Problem): string {
  return `${ruleId} ${levelOf({fatal}) === 'note' ? '' : JSON.stringify([ancestors && file, place])}`
}

function renderOne(prepared: Prepared, data: Data, file: VFile): string | undefined {
  try {
    return prepared(data, file)
  } catch (error) {
    if (error instanceof MailcodeError) return undefined
    throw error
  }
}
