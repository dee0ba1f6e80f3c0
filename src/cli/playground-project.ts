import {randomUUID} from 'node:crypto'
import {basename, relative, resolve, sep} from 'node:path'
import {setImmediate as nextTurn} from 'node:timers/promises'
import {isInside, realPathOf} from '../files/paths.js'
import type {ListedMail, ProjectListing, ShownMail} from '../playground/project/protocol.js'
import type {LoadedMail} from '../project/mail.js'
import type {OpenProject} from '../project/project.js'
import {watchProject} from '../project/watch.js'
import {failedMail, showMail} from './playground-mail.js'

const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

/** The mails of a project as the page shows them. They are built in memory, so a request never reads a file. */
export class ServedProject {
  private readonly mails = new Map<string, {listed: ListedMail; shown: ShownMail}>()
  private error: string | undefined
  /** It lasts while mails are built again with the last good configuration. */
  private configError: string | undefined

  /** The file `data` takes the place of each mail's sample data. */
  constructor(
    private project: OpenProject,
    private readonly data: string | undefined
  ) {}

  /** Builds every mail, and from then on those that a change touches. */
  async follow(open: () => Promise<OpenProject>): Promise<void> {
    await watchProject({
      open: async () => {
        try {
          const project = await open()
          this.error = this.configError = undefined
          return project
        } catch (error) {
          this.configError = reasonOf(error)
          throw error
        }
      },
      onChange: (project, changed, removed) => this.update(project, changed, removed),
      onError: (error) => void (this.error = reasonOf(error))
    })
  }

  listing(): ProjectListing {
    const mails = [...this.mails.values()].map(({listed}) => listed).sort((a, b) => a.label.localeCompare(b.label))
    return {name: basename(resolve(this.project.root)), folder: this.project.mails, error: this.error, mails}
  }

  mail(path: string): ShownMail | undefined {
    return this.mails.get(path)?.shown
  }

  private async update(
    project: OpenProject,
    changed: readonly string[],
    removed: readonly string[]
  ): Promise<Array<Pick<LoadedMail, 'path' | 'files'>>> {
    this.project = project
    this.error = this.configError
    const sources = project.newSources()
    const built = []
    for (const path of removed) this.mails.delete(path)
    for (const path of changed) {
      const files = new Set([path, ...(this.data ? [relative('.', this.data)] : [])])
      try {
        const mail = await project.loadMail(path, sources)
        for (const file of mail.files) files.add(file)
        this.keep(path, this.refusalOf(mail) ?? showMail(mail, project, this.data))
      } catch (error) {
        // A function of the configuration file may throw anything.
        this.keep(path, failedMail(path, reasonOf(error)))
      }
      built.push({path, files})
      // The server answers between two mails.
      await nextTurn()
    }
    return built
  }

  /** Includes cannot leave the project, but a mail, its text part or its sample data could be a link that does. */
  private refusalOf(mail: LoadedMail): ShownMail | undefined {
    const folders = [this.project.root, this.project.mails].map((folder) => realPathOf(folder))
    const isOutside = (path: string): boolean => !folders.some((folder) => isInside(realPathOf(path), folder))
    const outside = [mail.path, ...mail.loaded.texts.keys()].find(isOutside)
    if (outside === undefined) return undefined
    return failedMail(outside, 'This file is a link that leads out of the project, so the playground does not show it')
  }

  private keep(path: string, shown: ShownMail): void {
    const label = relative(this.project.mails, path).split(sep).join('/')
    const levels = shown.messages.map(({level}) => level)
    this.mails.set(path, {
      shown,
      listed: {path, label, subject: shown.rendered?.subject, levels, revision: randomUUID()}
    })
  }
}
