import {dirname, join, relative, resolve} from 'node:path'
import {checkValues, findConfig, mergeValues, readConfig, readSchema} from '../files/config.js'
import {Failure} from '../files/failure.js'
import {IncludedFiles} from '../files/includes.js'
import {isInside, realPathOf, statOf} from '../files/paths.js'
import {limitOf} from '../language/limits.js'
import type {CompileOptions} from '../targets/index.js'
import {buildMail, outputsOf, type Building} from './build.js'
import {findMails, nameOf} from './find.js'
import {loadMail} from './load.js'
import {isWithOptions, LoadedMail} from './mail.js'
import {formatOf, Sources} from './sources.js'
import type {BuiltMail, Project, ProjectOptions} from './types.js'

/** A project as its configuration was when it was opened. Paths are relative to the current folder. */
export class OpenProject implements Project {
  readonly mails: string
  readonly outDir: string
  readonly targets: ReadonlyArray<CompileOptions['target']>

  constructor(
    readonly root: string,
    readonly options: ProjectOptions,
    /** The configuration file, and the files that it names. */
    readonly settingFiles: readonly string[]
  ) {
    this.mails = relative('.', options.mails ?? join(root, 'mails')) || '.'
    this.outDir = relative('.', options.outDir ?? join(root, 'build')) || '.'
    this.targets = (options.targets ?? []).map((entry) => (isWithOptions(entry) ? entry.target : entry))
  }

  findMails(): string[] {
    return findMails(this.mails, this.outDir)
  }

  /** `sources` lets several mails share the files that they include. */
  async loadMail(path: string, sources = this.newSources()): Promise<LoadedMail> {
    const own = relative('.', path)
    if (!formatOf(own)) throw new Failure(`${own} is no mail: expected an .html, .md, .mjml or .txt file`)
    const {mails} = this
    const options = {...this.options, targets: undefined}
    const name = nameOf(own, isInside(resolve(own), resolve(mails)) ? mails : dirname(own))
    return new LoadedMail(name, await loadMail(own, {mails, sources, options}), this.options, sources)
  }

  async *build(paths?: readonly string[]): AsyncGenerator<BuiltMail & {mail: LoadedMail}> {
    const all = this.findMails()
    const building = this.planBuild(all)
    const sources = this.newSources()
    for (const path of paths ?? all) yield await buildMail(await this.loadMail(path, sources), building)
  }

  newSources(): Sources {
    return new Sources(new IncludedFiles(this.root, limitOf(this.options, 'templateSize')))
  }

  private planBuild(paths: readonly string[]): Building {
    const {targets, outDir, mails} = this
    const [first] = targets
    if (!first)
      throw new Failure('Name the targets in the configuration, as in `"targets": ["liquid"]`, or with --target')
    const folders = targets.map((target) => dirname(outputsOf('mail', target, outDir)[0]![1]))
    const twice = folders.find((folder, index) => folders.indexOf(folder) !== index)
    if (twice) throw new Failure(`Two targets would write to ${twice}: name each target once`)
    const realMails = realPathOf(mails)
    const holder = folders.find((folder) => isInside(realMails, realPathOf(folder)))
    if (holder || realMails === realPathOf(outDir))
      throw new Failure(`The results would be among the mails in ${mails}: choose another \`outDir\``)

    // Some file systems ignore case, and `a.subject.txt` would take the subject's file of `a`.
    const keyOf = (name: string): string => name.toLowerCase().replace(/\.subject$/, '')
    const namesakes = new Map<string, string[]>()
    for (const path of paths) {
      const key = keyOf(nameOf(path, mails))
      namesakes.set(key, [...(namesakes.get(key) ?? []), path])
    }
    return {
      targets,
      outDir,
      frail: this.options.frail === true,
      conflictOf(mail, output) {
        const other = namesakes.get(keyOf(mail.name))?.find((path) => path !== mail.path)
        if (other) return `${other} would write the same files; rename one of them`
        const real = statOf(output) && relative('.', realPathOf(output))
        return real && mail.files.has(real) ? `it would overwrite its own source ${real}` : undefined
      }
    }
  }
}

/** Opens the project of the nearest configuration file, or that of `config`. The `given` options go before the file's own. */
export async function open(
  folder: string,
  given: ProjectOptions,
  config: string | false | undefined = findConfig(folder)
): Promise<OpenProject> {
  const schemaFiles = typeof given.schema === 'string' ? [relative('.', given.schema)] : []
  const options = schemaFiles[0] === undefined ? given : {...given, schema: readSchema(schemaFiles[0]) as object}
  checkValues({...options, targets: undefined}, (name) => `option \`${name}\``)
  const {config: written, files} = config ? await readConfig(config) : {config: {}, files: []}
  const merged = mergeValues<ProjectOptions>(written, options)
  // A target that is named here keeps the options that the file has for it.
  const configured = (written as ProjectOptions).targets ?? []
  merged.targets &&= merged.targets.map(
    (entry) => configured.find((own) => isWithOptions(own) && own.target === entry) ?? entry
  )
  return new OpenProject(config ? dirname(config) : folder, merged, [...files, ...schemaFiles])
}
