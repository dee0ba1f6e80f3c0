import {setImmediate as nextTurn} from 'node:timers/promises'
import type {PublishDiagnosticsParams} from 'vscode-languageserver'
import {distinct} from './check.js'
import {configFinding, findingsOf, groupFindings, pathOfMessage, type Finding} from './findings.js'
import {isScript, type Scope} from './scope.js'
import type {Checked, Workspace} from './workspace.js'

export interface Client {
  publish(params: PublishDiagnosticsParams): void
  /** Shows the author a message. */
  warn(text: string): void
  /** Takes what went wrong in the server itself. */
  log(error: unknown): void
}

/** Keeps the editor's diagnostics in step with the workspace. */
export class Diagnostics {
  private findings = new Map<string, Finding[]>()
  /** By address, what was last sent. */
  private readonly sent = new Map<string, {content: string; version: number | undefined}>()
  private readonly warnings = new Set<string>()
  private queue = Promise.resolve()

  constructor(
    private readonly workspace: Workspace,
    private readonly client: Client
  ) {}

  /** Publishes what has changed. An update that a later change overtakes is dropped for the next one. */
  update(): Promise<void> {
    const {revision} = this.workspace
    return (this.queue = this.queue.then(() => this.run(revision)).catch((error: unknown) => this.client.log(error)))
  }

  /** The findings in a file, once the updates under way have ended. */
  async findingsIn(path: string): Promise<Finding[]> {
    await this.queue
    return this.findings.get(path) ?? []
  }

  private async run(revision: number): Promise<void> {
    const {workspace} = this
    const isCurrent = (): boolean => revision === workspace.revision
    const isStillCurrent = (): Promise<boolean> => nextTurn().then(isCurrent)
    const templates = new Map<string, Checked[]>()
    for (const path of [...workspace.files.open.keys()]) {
      if (!isCurrent()) return
      try {
        const found = await workspace.templatesFor(path, isStillCurrent)
        if (found.length > 0) templates.set(path, found)
      } catch (error) {
        this.client.log(error)
      }
    }
    if (!isCurrent()) return
    this.publish(templates)

    // A layout may have hundreds of mails, so one of them stands for all.
    for (const [first] of templates.values()) {
      if (!(await workspace.build(first!))) continue
      if (!(await isStillCurrent())) return
      this.publish(templates)
    }
  }

  private publish(templates: ReadonlyMap<string, Checked[]>): void {
    const {files} = this.workspace
    const all = new Set([...templates.values()].flat())
    const scopes = new Set([...all].map(({scope}) => scope))
    this.findings = groupFindings([
      ...[...all].flatMap((checked) => this.findingsOf(checked)),
      ...[...scopes].flatMap((scope) => this.reportConfiguration(scope))
    ])

    const paths = new Map([...templates.keys(), ...this.findings.keys()].map((path) => [files.uriOf(path), path]))
    for (const uri of [...this.sent.keys()].filter((known) => !paths.has(known))) {
      this.sent.delete(uri)
      this.client.publish({uri, diagnostics: []})
    }
    for (const [uri, path] of paths) {
      const diagnostics = (this.findings.get(path) ?? []).map(({diagnostic}) => diagnostic)
      const [content, version] = [JSON.stringify(diagnostics), files.open.get(path)?.version]
      const last = this.sent.get(uri)
      if (last?.content === content && last.version === version) continue
      this.sent.set(uri, {content, version})
      this.client.publish({uri, version, diagnostics})
    }
  }

  /** Of a mail that is not open, only the faults in open files are shown. */
  private findingsOf({template, messages, built = []}: Checked): Finding[] {
    const {files} = this.workspace
    return distinct([...messages, ...built])
      .filter((message) => files.open.has(template.path) || files.open.has(pathOfMessage(message, template.path)))
      .flatMap((message) => findingsOf(message, template.path, files))
  }

  private reportConfiguration({config, fault}: Scope): Finding[] {
    if (config && isScript(config) && !this.workspace.options.trusted)
      this.warnOnce(`${config} is not run, since the workspace is not trusted. Mails are checked without it.`)
    if (!config || !fault) return []
    this.warnOnce(`Mails are checked without the configuration. ${fault}`)
    return [configFinding(config, fault)]
  }

  private warnOnce(text: string): void {
    if (!this.warnings.has(text)) this.client.warn(`Mailcode: ${text}`)
    this.warnings.add(text)
  }
}
