import {fileURLToPath} from 'node:url'
import {Failure} from '../../files/failure.js'
import {readText} from '../../files/json.js'
import {realPathOf, statOf} from '../../files/paths.js'
import {hashOf} from '../../playground/project/address.js'
import type {OpenProject} from '../../project/project.js'
import {ServedProject} from '../playground-project.js'
import {serve} from '../playground-server.js'
import {openProject} from '../project.js'
import {print} from '../streams.js'
import type {Command} from '../templates.js'

export const run: Command = async (settings) => {
  const {paths, data, port = '4470'} = settings
  const [template, other] = paths
  if (other !== undefined) throw new Failure('The playground opens one template: name one file')
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new Failure(`Invalid --port (\`${port}\`): expected a whole number from 0 to 65535`)
  }
  // The server reads them again later, but a slip in a name should end the command now.
  for (const path of [template, data]) if (path !== undefined) readText(path)

  const project = settings.config
    ? await openProject(settings).catch((error: unknown): undefined => {
        if (template === undefined || settings.flags.config) throw error
        process.stderr.write(`${(error as Error).message}\nThe file opens without the configuration.\n`)
      })
    : undefined
  const isProject = project !== undefined && (project.options.mails ?? project.options.targets) !== undefined
  const mail = isProject && template !== undefined ? mailAt(template, project) : undefined
  const served = isProject && (template === undefined || mail) ? new ServedProject(project, data) : undefined

  // This module is bundled into dist/cli/.
  const folder = fileURLToPath(new URL('../playground/', import.meta.url))
  const address = await serve(folder, {template, data}, Number(port), served)
  await served?.follow(() => openProject(settings))
  await print(`${address}${mail ? hashOf(mail) : ''}\n`)
  return 'Open this address in a browser. Ctrl+C ends the playground.'
}

/** The project's own spelling of a path, if that is one of its mails. */
function mailAt(path: string, project: OpenProject): string | undefined {
  const real = realPathOf(path)
  return statOf(project.mails)?.isDirectory()
    ? project.findMails().find((mail) => realPathOf(mail) === real)
    : undefined
}
