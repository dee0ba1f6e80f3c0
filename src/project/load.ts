import {readFileSync} from 'node:fs'
import {dirname, join, parse} from 'node:path'
import type {VFile} from 'vfile'
import {fileFailure} from '../files/failure.js'
import {describeJsonError, faultOffset} from '../files/json.js'
import {statOf} from '../files/paths.js'
import {isRecord, parseJson} from '../language/json.js'
import {limitOf} from '../language/limits.js'
import {MailcodeError} from '../messages/error.js'
import {createReport, stopOnErrors} from '../messages/report.js'
import {optionChecks} from '../options/check.js'
import type {MailOptions} from '../options/types.js'
import {decode} from '../parse/decode.js'
import {toFile} from '../parse/input.js'
import type {Data} from '../render/index.js'
import {addNewMessages} from '../transforms/safeguard/warnings.js'
import {createLocator} from '../tree/locate.js'
import type {Nodes, Root} from '../tree/nodes.js'
import {childrenOf} from '../tree/query.js'
import {readFrontMatter} from './front-matter.js'
import {layoutOf} from './layout.js'
import {readBody, readEntry, withPreheader} from './parts.js'
import {formatOf, type Sources} from './sources.js'
import type {MailParts} from './types.js'

/** All that is known of a mail before a target or a recipient is. */
export interface Loaded {
  /** The mail's own file, with its messages. */
  file: VFile
  files: Set<string>
  parts: MailParts<Root>
  /** The text part was made from the HTML, so its lines are as they should be. */
  derivedText: boolean
  /** The file of a text part that was written beside the mail. */
  textPath?: string
  locale: string | undefined
  sample: Data | undefined
  /** The text of each file that a part was written in, where it is no include. */
  texts: Map<string, string>
}

export interface Loading {
  mails: string
  sources: Sources
  options: MailOptions
}

const start = createLocator('')(0, 0)

/** Never throws for a bad mail: its errors are in `file`. */
export async function loadMail(path: string, loading: Loading): Promise<Loaded> {
  const file = toFile({value: '', path})
  const files = new Set<string>()
  const loaded: Loaded = {
    file,
    files,
    parts: {},
    derivedText: false,
    locale: undefined,
    sample: undefined,
    texts: new Map()
  }
  const options = {...loading.options, includes: loading.options.includes ?? loading.sources.includesFor(files)}
  const sibling = (extension: string): string => join(dirname(path), parse(path).name + extension)

  /** Runs a step on a file, and goes on to the next step after its errors. */
  async function inFile(name: string, required: boolean, step: (file: VFile) => Promise<void> | void): Promise<void> {
    files.add(name)
    if (!required && !statOf(name)) return
    const own = name === path ? file : toFile({value: '', path: name})
    try {
      loaded.texts.set(name, readInto(own, options))
      await step(own)
    } catch (error) {
      if (!(error instanceof MailcodeError)) throw error
    }
    if (own !== file) addNewMessages(file.messages, own.messages)
  }

  const isText = formatOf(path) === 'txt'
  if (!isText) {
    await inFile(sibling('.txt'), false, async (own) => {
      loaded.parts.text = (await readParts(own, loading.mails, files, options, true)).body
    })
  }
  const textMessages = file.messages.splice(0)

  await inFile(path, true, async () => {
    const {body, preheader, locale, ...headers} = await readParts(file, loading.mails, files, options, false)
    Object.assign(loaded.parts, headers)
    loaded.locale = locale
    if (isText) return void (loaded.parts.text = body)
    loaded.derivedText = !loaded.texts.has(sibling('.txt'))
    if (!loaded.derivedText) loaded.textPath = sibling('.txt')
    const {html, forText, hiders} = hasStyle(body)
      ? (await import('./inline.js')).inlineCss(body, file, options)
      : {html: body, forText: body, hiders: []}
    if (loaded.derivedText)
      loaded.parts.text = (await import('./text/index.js')).textPartOf(forText, hiders, file, options)
    loaded.parts.html = preheader ? withPreheader(html, preheader) : html
  })
  addNewMessages(file.messages, textMessages)
  await inFile(sibling('.json'), false, (own) => void (loaded.sample = readSample(own, options)))
  return loaded
}

async function readParts(
  file: VFile,
  mails: string,
  files: Set<string>,
  options: MailOptions,
  isTextPart: boolean
): Promise<Pick<MailParts<Root>, 'subject' | 'to'> & {body: Root; preheader?: Root; locale?: string}> {
  const report = createReport(file, options)
  const frontMatter = await readFrontMatter(String(file), report)
  const {layout: named, locale, ...templates} = frontMatter.entries
  const why = locale && optionChecks.locale!(locale.value)
  if (why) report('invalid-option', locale.position, {option: 'locale', why})
  for (const {position} of isTextPart ? [...Object.values(templates), ...(locale ? [locale] : [])] : []) {
    report('invalid-front-matter', position, {
      why: 'a text part may name a layout; all else belongs to the mail beside it'
    })
  }
  if (!isTextPart && !templates.subject && !file.messages.some(({fatal}) => fatal)) report('missing-subject', start, {})
  stopOnErrors(file)

  const entries = Object.entries(templates).map(([key, entry]) => [key, readEntry(entry, file, options)])
  const layout = named && layoutOf(named, file.path, mails, files)
  const body = await readBody({file, frontMatter, layout, options})
  return {...Object.fromEntries(entries), body, locale: locale?.value}
}

/** A mail without a style sheet does not load the inliner. */
function hasStyle(node: Nodes): boolean {
  return node.type === 'text' ? /<style[\s>]/i.test(node.value) : childrenOf(node).some(hasStyle)
}

function readInto(file: VFile, options: MailOptions): string {
  const report = createReport(file, options)
  const limit = limitOf(options, 'templateSize')
  const stats = statOf(file.path)
  let bytes = new Uint8Array()
  try {
    if (stats && !stats.isFile()) report('invalid-file', start, {why: 'it is no ordinary file'})
    else if (stats && stats.size > limit)
      report('limit-exceeded', start, {what: 'bytes for a template', limit, option: 'templateSize'})
    else bytes = readFileSync(file.path)
  } catch (error) {
    report('invalid-file', start, {why: fileFailure('read', file.path, error).message.replace(/^.*: /s, '')})
  }
  const {text, problem} = decode(bytes)
  if (problem) report('invalid-file', createLocator(text)(problem.offset, problem.offset + 1), problem)
  stopOnErrors(file)
  return (file.value = text)
}

function readSample(file: VFile, options: MailOptions): Data | undefined {
  const text = String(file)
  const report = createReport(file, options)
  try {
    const data = parseJson(text)
    if (isRecord(data)) return data
    report('invalid-mail', start, {why: 'its sample data must be one object'})
  } catch (error) {
    const at = faultOffset(text)
    report('invalid-mail', createLocator(text)(at, at), {
      why: `its sample data is not valid JSON: ${describeJsonError(error)}`
    })
  }
  return undefined
}
