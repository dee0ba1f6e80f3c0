import {rmSync} from 'node:fs'
import {Failure} from '../../files/failure.js'
import type {OpenProject} from '../../project/project.js'
import type {BuiltMail} from '../../project/types.js'
import {openProject, reportMail} from '../project.js'
import {Reporter} from '../reporter.js'
import type {Settings} from '../settings.js'
import type {Command} from '../templates.js'

export const run: Command = async (settings, reporter) => {
  if (settings.paths.length > 0)
    throw new Failure('`build` takes no files: it builds the folder `mails` of the configuration')
  if (settings.watch) return watch(settings)
  const project = await openProject(settings)
  const built = await build(project, undefined, reporter)
  if (built.length === 0) throw new Failure(`No mail found in ${project.mails}`)
  return summaryOf(built, project)
}

type Built = Pick<BuiltMail, 'outputs'> & Pick<BuiltMail['mail'], 'path' | 'files'>

async function build(project: OpenProject, paths: string[] | undefined, reporter: Reporter): Promise<Built[]> {
  const built: Built[] = []
  for await (const {mail, messages, outputs} of project.build(paths)) {
    reportMail(mail, messages, reporter)
    built.push({path: mail.path, files: mail.files, outputs})
    reporter.progress(() => `${built.length} mails`)
  }
  return built
}

function summaryOf(built: readonly Built[], {outDir}: OpenProject): string {
  const paths = built.flatMap(({path, outputs}) => (outputs.length > 0 ? path : []))
  return `Built ${paths.length === 1 ? paths[0] : `${paths.length} mails`} into ${outDir}`
}

/** Each round has a report of its own. The watchers keep the process alive. */
async function watch(settings: Settings): Promise<void> {
  const {watchProject} = await import('../../project/watch.js')
  const written = new Map<string, string[]>()

  await watchProject({
    open: () => openProject(settings),
    async onChange(project, changed, removed) {
      for (const path of removed) {
        for (const output of written.get(path) ?? []) rmSync(output, {force: true})
        written.delete(path)
      }
      const reporter = new Reporter(settings)
      const built = await build(project, changed, reporter)
      for (const {path, outputs} of built) if (outputs.length > 0) written.set(path, outputs)
      reporter.finish()
      process.stdout.write(`${summaryOf(built, project)}; watching for changes\n`)
      return built
    },
    onError(error) {
      const reporter = new Reporter(settings)
      reporter.fail(error instanceof Error ? error.message : String(error))
      reporter.finish()
    }
  })
}
