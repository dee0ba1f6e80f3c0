import {basename, dirname, join, resolve} from 'node:path'
import type {VFileMessage} from 'vfile-message'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {configNames} from '../files/config.js'
import {isInside} from '../files/paths.js'
import {formatOf} from '../project/sources.js'
import {checkBuild, checkTemplate} from './check.js'
import {Files} from './files.js'
import {pathOfMessage} from './findings.js'
import {hasTemplateExtension, looksLikeTemplate} from './recognise.js'
import {configure, foldersUp, Scope} from './scope.js'
import {readTemplate, type Template} from './template.js'

export interface WorkspaceOptions {
  /** Whether the workspace's own code may run. */
  trusted: boolean
  /** The folders that the editor has open. */
  folders: readonly string[]
}

export interface Checked {
  scope: Scope
  template: Template
  messages: VFileMessage[]
  /** What a build of the saved files has found. */
  built?: VFileMessage[]
}

/** All that the server knows of the files. It keeps each result until a file that it rests on changes. */
export class Workspace {
  readonly files = new Files()
  private readonly scopes = new Map<string, Promise<Scope>>()
  private readonly loadedScopes = new Set<Scope>()
  private readonly scopeByPath = new Map<string, Promise<Scope>>()
  private readonly listings = new Map<Scope | string, string[]>()
  private readonly checked = new Map<string, Checked>()
  /** Counts the changes, so that work which one has overtaken can be dropped. */
  revision = 0

  constructor(readonly options: WorkspaceOptions) {}

  put(document: TextDocument): void {
    this.forget(this.files.put(document))
  }

  close(uri: string): void {
    const path = this.files.pathOf(uri)
    this.files.close(uri)
    if (path) this.forget(path)
  }

  /** Says whether anything that was read has changed on disk. */
  lookAtDisk(): boolean {
    const changed = this.files.takeChanges()
    if (changed.length === 0) return false
    const settings = [...this.loadedScopes].flatMap(({project}) => project.settingFiles.map((path) => resolve(path)))
    if (changed.some((path) => configNames.includes(basename(path)) || settings.includes(path))) this.forgetScopes()
    for (const path of changed) this.forget(path)
    // A file that comes or goes can change the role of another, or the layout that a name stands for.
    if (changed.some((path) => !this.files.open.has(path))) this.checked.clear()
    this.listings.clear()
    return true
  }

  /** A broken configuration does not tell which files it names, so it is read again. Says whether that changed anything. */
  async retryConfigurations(): Promise<boolean> {
    for (const {root, config, fault} of [...this.loadedScopes]) {
      if (!fault || (await configure(root, config, this.options.trusted)).fault === fault) continue
      this.forgetScopes()
      return true
    }
    return false
  }

  scopeOf(path: string): Promise<Scope> {
    if (!this.scopeByPath.has(path)) this.scopeByPath.set(path, this.findScope(path))
    return this.scopeByPath.get(path)!
  }

  /**
   * The templates that give a file its meaning: the mails that include it, or else the file itself. A file that is no
   * mail has none. The search ends early once `isWanted` says no.
   */
  async templatesFor(path: string, isWanted: () => Promise<boolean> | boolean = () => true): Promise<Checked[]> {
    const text = this.files.textOf(path)
    if (text === undefined || /\.json$/i.test(path)) return []
    const scope = await this.scopeOf(path)
    const role = scope.roleOf(path)
    if (role === 'none') return []
    if (role === 'mail' || role === 'text-part') return [await this.check(path)]

    const isTemplate = role === 'partial' || looksLikeTemplate(path, text)
    const includers: Checked[] = []
    for (const other of await this.possibleIncluders(path, scope, isTemplate)) {
      if (!this.checked.has(other) && !(await isWanted())) return []
      const checked = await this.check(other)
      if (checked.template.used.has(path)) includers.push(checked)
    }
    return includers.length > 0 || !isTemplate ? includers : [await this.check(path)]
  }

  /** Builds a mail in memory, if its files are saved and that was not done yet. Says whether it did. */
  async build(checked: Checked): Promise<boolean> {
    const {scope, template} = checked
    if (checked.built || scope.fault || scope.roleOf(template.path) !== 'mail') return false
    const paths = [template.path, ...template.used]
    // MJML is loaded from the project's own packages, so it is the workspace's code too.
    const mayRun = this.options.trusted || !paths.some((path) => formatOf(path) === 'mjml')
    if (!mayRun || !paths.every((path) => this.files.isSaved(path))) return false
    checked.built = []
    const messages = await checkBuild(template.path, scope.project)
    checked.built = messages.filter((message) => paths.includes(pathOfMessage(message, template.path)))
    return true
  }

  private async possibleIncluders(path: string, scope: Scope, isTemplate: boolean): Promise<Set<string>> {
    const others: string[] = []
    for (const [other, document] of [...this.files.open]) {
      if (other === path || basename(other).startsWith('_')) continue
      const role = (await this.scopeOf(other)).roleOf(other)
      if (role === 'loose' ? looksLikeTemplate(other, document.getText()) : role === 'mail') others.push(other)
    }
    if (isTemplate || hasTemplateExtension(path)) others.push(...this.listed(scope, () => scope.findMails()))
    if (scope.roleOf(path) === 'loose' && (isTemplate || basename(path).startsWith('_')))
      others.push(...this.listed(path, () => scope.findLooseIncluders(path)))
    return new Set(others)
  }

  private listed(key: Scope | string, find: () => string[]): string[] {
    if (!this.listings.has(key)) this.listings.set(key, find())
    return this.listings.get(key)!
  }

  private async check(path: string): Promise<Checked> {
    const known = this.checked.get(path)
    if (known) return known
    const {revision} = this
    const scope = await this.scopeOf(path)
    const template = await readTemplate(path, this.files.textOf(path) ?? '', scope, this.files)
    const checked = {scope, template, messages: checkTemplate(template)}
    if (revision === this.revision) this.checked.set(path, checked)
    return checked
  }

  private findScope(path: string): Promise<Scope> {
    const config = foldersUp(path)
      .flatMap((folder) => configNames.map((name) => join(folder, name)))
      .find((candidate) => this.files.follow(candidate))
    const root = config ? dirname(config) : (this.options.folders.find((top) => isInside(path, top)) ?? dirname(path))
    const load = async (): Promise<Scope> => {
      const scope = new Scope(root, config, await configure(root, config, this.options.trusted), this.files)
      this.loadedScopes.add(scope)
      return scope
    }
    if (!this.scopes.has(root)) this.scopes.set(root, load())
    return this.scopes.get(root)!
  }

  private forget(path: string): void {
    this.revision++
    for (const scope of this.loadedScopes) scope.forget(path)
    for (const [own, {template}] of this.checked) if (own === path || template.used.has(path)) this.checked.delete(own)
  }

  private forgetScopes(): void {
    this.revision++
    for (const known of [this.scopes, this.loadedScopes, this.scopeByPath, this.listings, this.checked]) known.clear()
  }
}
