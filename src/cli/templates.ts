import {join} from 'node:path'
import type {VFile} from 'vfile'
import {encodeResult} from '../files/encode.js'
import {Failure} from '../files/failure.js'
import {writeAll} from '../files/write.js'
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

/** How a result becomes files. Standard output gets the first. */
export interface Saving {
  namesOf(name: string): string[]
  contentsOf(result: VFile, template: Template): Promise<Uint8Array[]>
}

/** `entities` is for results in which an entity means its character everywhere. */
export function asDocument(entities: boolean): Saving {
  return {
    namesOf: (name) => [name],
    contentsOf: async (result, {path}) => [await encodeResult(String(result), path, entities)]
  }
}

/** One file goes to standard output, and many to `--out-dir`. */
export async function convert(
  settings: Settings,
  reporter: Reporter,
  produce: (template: Template) => VFile,
  {namesOf, contentsOf}: Saving = asDocument(false)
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
    for (const name of sources.flatMap((source) => namesOf(source.name))) reserve(name)
  }

  await eachTemplate(sources, settings, reporter, async (template) => {
    let result: VFile | undefined
    if (attempt(template, reporter, () => (result = produce(template))) === undefined) return
    const contents = await contentsOf(result!, template)
    if (!folder) return print(contents[0]!)
    const paths = namesOf(template.name).map((name) => join(folder, name))
    const included = paths.find((path) => settings.includedFiles?.has(path))
    if (included) throw new Failure(`Will not overwrite the included file ${included}: choose another --out-dir`)
    writeAll(new Map(paths.map((path, index) => [path, contents[index]!])))
  })
  if (folder) return `Wrote ${countFiles(sources.flatMap(({name}) => namesOf(name)))} to ${folder}`
}

export function countFiles({length}: readonly unknown[]): string {
  return length === 1 ? '1 file' : `${length} files`
}
