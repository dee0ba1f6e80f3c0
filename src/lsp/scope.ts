import {readdirSync} from 'node:fs'
import {basename, dirname, join, parse, relative, resolve, sep} from 'node:path'
import {IncludedFiles} from '../files/includes.js'
import {isInside, realPathOf} from '../files/paths.js'
import {Source} from '../include/sources.js'
import {limitOf} from '../language/limits.js'
import type {IncludeOptions} from '../options/types.js'
import {open, OpenProject} from '../project/project.js'
import {formatOf, Sources} from '../project/sources.js'
import type {Files} from './files.js'
import {withoutExit} from './process.js'
import {hasTemplateExtension, looksLikeTemplate} from './recognise.js'

/**
 * What a file is by its place. A `mail`, its `text-part` and a `partial` are in a project's folder of mails. A `loose`
 * file is outside it, and is checked as `mailcode check` does, if it is a template at all.
 */
export type Role = 'mail' | 'text-part' | 'partial' | 'loose' | 'none'

export interface Configured {
  project: OpenProject
  /** Why the configuration could not be read. */
  fault?: string
}

export function isScript(config: string): boolean {
  return !config.endsWith('.json')
}

/** Without a configuration that can be used, the project has the default options. */
export async function configure(root: string, config: string | undefined, trusted: boolean): Promise<Configured> {
  const plain = new OpenProject(relative('.', root) || '.', {}, [])
  if (!config || (isScript(config) && !trusted)) return {project: plain}
  try {
    return {project: await withoutExit(() => open(root, {}, relative('.', config)))}
  } catch (error) {
    return {project: plain, fault: error instanceof Error ? error.message : String(error)}
  }
}

export function siblingOf(path: string, extension: string): string {
  return join(dirname(path), parse(path).name + extension)
}

/** The files that one configuration holds for, or those of a folder that has none. */
export class Scope {
  readonly project: OpenProject
  readonly fault: string | undefined
  private readonly mails: string | undefined
  private readonly outDir: string | undefined
  private included!: IncludedFiles
  private sources!: Sources

  constructor(
    readonly root: string,
    readonly config: string | undefined,
    {project, fault}: Configured,
    private readonly files: Files
  ) {
    this.project = project
    this.fault = fault
    this.mails = config && realPathOf(project.mails)
    this.outDir = config && realPathOf(project.outDir)
    for (const path of project.settingFiles) files.follow(resolve(path))
    this.forgetIncludes()
  }

  roleOf(path: string): Role {
    const isResult = this.outDir && isInside(path, this.outDir) && !isInside(this.mails!, this.outDir)
    if (isResult || relative(this.root, path).split(sep).includes('node_modules')) return 'none'
    if (!this.mails || !isInside(path, this.mails) || !formatOf(path)) return 'loose'
    const names = relative(this.mails, path).split(sep)
    if (names.some((name) => /^[.#]/.test(name))) return 'loose'
    if (names.some((name) => name.startsWith('_'))) return 'partial'
    return this.mailOfTextPart(path) ? 'text-part' : 'mail'
  }

  private mailOfTextPart(path: string): string | undefined {
    if (formatOf(path) !== 'txt') return undefined
    return ['.html', '.md', '.mjml'].map((end) => siblingOf(path, end)).find((mail) => this.files.follow(mail))
  }

  /** The project's mails on disk, with their text parts. */
  findMails(): string[] {
    if (!this.mails || !this.files.follow(this.mails)) return []
    try {
      const mails = this.project.findMails().map((path) => realPathOf(path))
      // A folder changes when it gets a new file.
      for (const mail of mails) for (const folder of foldersUp(mail, this.mails)) this.files.follow(folder)
      const textParts = mails.map((mail) => siblingOf(mail, '.txt')).filter((path) => this.files.follow(path))
      return [...new Set([...mails, ...textParts])]
    } catch {
      return []
    }
  }

  /** The loose templates that may include a file: those beside it and in the folders above it. */
  findLooseIncluders(path: string): string[] {
    return foldersUp(path, this.root)
      .flatMap((folder) => this.list(folder))
      .filter((other) => {
        const text = other !== path && this.roleOf(other) === 'loose' && this.files.textOf(other)
        return text && /\{\s*(?:include|layout)/i.test(text) && looksLikeTemplate(other, text)
      })
  }

  /** The option `includes`, with the unsaved text of open files. It adds each file that it looks for to `used`. */
  includesFor(used: Set<string>, asInProject: boolean): NonNullable<IncludeOptions['includes']> {
    return (name, from) => {
      const written = resolve(dirname(from ?? '.'), name)
      const path = name.includes('\0') ? written : realPathOf(written)
      for (const known of [written, path]) this.files.follow(known)
      used.add(written).add(path)
      const [key, text] = [relative('.', path), this.files.open.get(path)?.getText()]
      if (text !== undefined && !this.included.sources.has(key)) {
        // The mark says that the bytes are UTF-8, whatever charset the text declares.
        this.included.sources.set(key, new Source(key, Buffer.from(text.replace(/^\uFEFF?/, '\uFEFF'))))
      }
      const find = asInProject ? (this.sources.includesFor(new Set()) as IncludedFiles['find']) : this.included.find
      return find(name, from)
    }
  }

  /** Included files are parsed once, until one of them changes. */
  forget(path: string): void {
    if (this.included.sources.has(relative('.', path))) this.forgetIncludes()
  }

  private forgetIncludes(): void {
    this.included = new IncludedFiles(this.root, limitOf(this.project.options, 'templateSize'))
    this.sources = new Sources(this.included)
  }

  private list(folder: string): string[] {
    try {
      this.files.follow(folder)
      return readdirSync(folder)
        .map((name) => join(folder, name))
        .filter((path) => hasTemplateExtension(path) && !basename(path).startsWith('_'))
    } catch {
      return []
    }
  }
}

/** The folders above a file, nearest first, as far as they are inside `top`. */
export function foldersUp(path: string, top = parse(path).root): string[] {
  const folder = dirname(path)
  return folder !== path && isInside(folder, top) ? [folder, ...foldersUp(folder, top)] : []
}
