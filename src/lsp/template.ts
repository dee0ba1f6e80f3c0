// Reads a template as a build does, but without Markdown, MJML and juice, which are too slow for each key press.
import {relative, resolve} from 'node:path'
import type {VFile} from 'vfile'
import type {CheckOptions} from '../api/functions.js'
import {mergeValues} from '../files/config.js'
import {isRecord, parseJson} from '../language/json.js'
import {MailcodeError} from '../messages/error.js'
import {createReport, hasErrors} from '../messages/report.js'
import type {SchemaOptions} from '../options/types.js'
import {parseFile} from '../parse/index.js'
import {toFile} from '../parse/input.js'
import {dropStart, readFrontMatter, type FrontMatter} from '../project/front-matter.js'
import {layoutOf} from '../project/layout.js'
import {isWithOptions, LoadedMail, type PartName} from '../project/mail.js'
import {asIncludes, blanked, unwrapMjml} from '../project/mj-include.js'
import {readEntry} from '../project/parts.js'
import {formatOf} from '../project/sources.js'
import {addNewMessages} from '../transforms/safeguard/warnings.js'
import {createLocator} from '../tree/locate.js'
import type {Root} from '../tree/nodes.js'
import type {Files} from './files.js'
import {isMarkdown} from './recognise.js'
import {siblingOf, type Scope} from './scope.js'

export interface Part {
  tree: Root
  /** What the tree's positions refer to. */
  text: string
  /** The options for each target, or one entry without a target. */
  runs: CheckOptions[]
}

export interface Template {
  path: string
  /** It is among a project's mails, so a build is what counts for it. */
  inProject: boolean
  /** Has what reading found. */
  file: VFile
  body: Part
  /** The templates of the front matter. */
  headers: Part[]
  data: SchemaOptions
  /** The files that it includes, once it is checked, and its sample data. */
  used: Set<string>
}

export async function readTemplate(path: string, text: string, scope: Scope, files: Files): Promise<Template> {
  const {project} = scope
  const role = scope.roleOf(path)
  const inProject = role !== 'loose'
  const file = toFile({value: text, path: relative('.', path)})
  const used = new Set([siblingOf(path, '.json')])
  const sample = readSample(files.textOf(siblingOf(path, '.json')))
  const includes = project.options.includes ?? scope.includesFor(used, inProject)
  // Reading the configuration has put the schema in the place of its path.
  const {schema, sample: configured, ...given} = project.options as CheckOptions
  const options = {...given, includes}

  const {entries, end}: FrontMatter = inProject
    ? await readFrontMatter(text, createReport(file, options))
    : {entries: {}, end: 0}
  if (role === 'mail' && !entries.subject && !hasErrors(file))
    createReport(file, options)('missing-subject', createLocator('')(0, 0), {})
  const source = end > 0 ? blanked(text.slice(0, end)) + text.slice(end) : text
  const isMjml = inProject && formatOf(path) === 'mjml'
  file.value = isMjml ? asIncludes(role === 'partial' ? unwrapMjml(source) : source) : source
  const isLiteral = isMarkdown(path) ? (await import('./markdown.js')).codeFinder(file, options) : undefined
  let tree = dropStart(parseFile(file, {...options, isLiteral}), end)

  if (entries.layout && role !== 'partial') {
    const tried = new Set<string>()
    const layout = layoutOf(entries.layout, file.path, project.mails, tried)
    for (const name of tried) files.follow(resolve(name))
    tree = {...tree, children: [layout, {type: 'text', value: '\n'}, ...tree.children]}
  }

  const loaded = {file, files: used, parts: {}, derivedText: false, locale: undefined, sample, texts: new Map()}
  const mail = new LoadedMail('', loaded, project.options, project.newSources())
  const runsOf = (name: PartName): CheckOptions[] =>
    (project.options.targets ?? [options.target]).map((entry) => {
      const own = entry && isWithOptions(entry) ? entry : undefined
      const merged = inProject ? mail.optionsFor(name, own) : mergeValues(options, own ?? {})
      return {...merged, includes, target: own?.target ?? (entry as CheckOptions['target'])}
    })

  const headers = (['to', 'subject', 'preheader'] as const).flatMap((key): Part[] => {
    const entry = entries[key]
    if (!entry) return []
    // A file of its own, since an error in the body would stop the reading.
    const own = toFile({value: text, path: file.path})
    try {
      return [{tree: readEntry(entry, own, options), text, runs: runsOf(key === 'preheader' ? 'html' : key)}]
    } catch (error) {
      if (!(error instanceof MailcodeError)) throw error
      return []
    } finally {
      addNewMessages(file.messages, own.messages)
    }
  })
  const body = {tree, text: String(file), runs: runsOf(formatOf(path) === 'txt' ? 'text' : 'html')}
  return {path, inProject, file, body, headers, data: {schema, sample: sample ?? configured}, used}
}

/** What is wrong with sample data is for the build to say. */
function readSample(text: string | undefined): Record<string, unknown> | undefined {
  try {
    const data = text === undefined ? undefined : parseJson(text)
    return isRecord(data) ? data : undefined
  } catch {
    return undefined
  }
}
