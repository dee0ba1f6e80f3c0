import {join} from 'node:path'
import type {VFile} from 'vfile'
import {encodeResult} from '../files/encode.js'
import {Failure} from '../files/failure.js'
import {writeWhole} from '../files/write.js'
import {limitOf} from '../language/limits.js'
import {MailcodeError} from '../messages/error.js'
import {decode} from '../parse/decode.js'
import {findSources, readSource, standardInput, type Source} from './inputs.js'
import {guardFolder} from './outputs.js'
import type {Reporter} from './reporter.js'
import type {Settings} from './settings.js'
import {print} from './streams.js'

/** A template that was read. It is an input for the API's functions. */
export interface Template extends Source {
  value: Uint8Array
}

export type Command = (settings: Settings, reporter: Reporter) => Promise<string | void>

export async function readTemplate({path, name}: Source, settings: Settings): Promise<Template> {
  const value = await readSource(path, limitOf(settings, 'templateSize'))
  return {path: path === standardInput ? '<stdin>' : path, name, value}
}

/** Works through the files. One that fails does not stop the others. */
export async function eachTemplate(
  sources: readonly Source[],
  settings: Settings,
  reporter: Reporter,
  work: (template: Template) => Promise<void> | void
): Promise<void> {
  for (const [index, source] of sources.entries()) {
    reporter.progress(() => `${index} of ${sources.length} files`)
    try {
      await work(await readTemplate(source, settings))
    } catch (error) {
      if (!(error instanceof Failure)) throw error
      reporter.fail(error.message, source.path)
    }
  }
}

/** Reports what a function of the API says of a template, and gives its text unless that fails. */
export function attempt(
  template: Template,
  reporter: Reporter,
  produce: (template: Template) => VFile
): string | undefined {
  let result: VFile | MailcodeError
  try {
    result = produce(template)
  } catch (error) {
    if (!(error instanceof MailcodeError)) throw error
    result = error
  }
  reporter.report(template.path, result.messages, () => decode(template.value).text)
  return reporter.fails(result.messages) ? undefined : String(result)
}

/** One file goes to standard output, and many to `--out-dir`. `entities` is for results in which an entity means its character everywhere. */
export async function convert(
  settings: Settings,
  reporter: Reporter,
  produce: (template: Template) => VFile,
  entities = false
): Promise<string | void> {
  const {outDir} = settings
  const sources = await findSources(settings.paths, outDir, reporter)
  const fromStdin = sources.some(({path}) => path === standardInput)
  if (sources.length > 1 && (!outDir || fromStdin)) {
    throw new Failure(
      fromStdin
        ? 'Standard input cannot go with other files'
        : `There are ${sources.length} files: name a folder for them with --out-dir`
    )
  }
  const folder = fromStdin ? undefined : outDir
  if (folder) {
    const reserve = guardFolder(
      folder,
      sources.map(({path}) => path),
      settings
    )
    for (const {name} of sources) reserve(name)
  }

  await eachTemplate(sources, settings, reporter, async (template) => {
    const text = attempt(template, reporter, produce)
    if (text === undefined) return
    const bytes = await encodeResult(text, template.path, entities)
    if (folder && settings.includedFiles?.has(join(folder, template.name))) {
      throw new Failure(`Will not overwrite the included file ${join(folder, template.name)}: choose another --out-dir`)
    }
    if (folder) writeWhole(join(folder, template.name), bytes)
    else await print(bytes)
  })
  if (folder) return `Wrote ${countFiles(sources)} to ${folder}`
}

export function countFiles({length}: readonly unknown[]): string {
  return length === 1 ? '1 file' : `${length} files`
}
