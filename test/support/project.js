import {relative} from 'node:path'
import {openProject} from 'mailcode/project'
import {inFolder} from './cli.js'

export const subject = '---\nsubject: Hi\n---\n'

/** A test in a project for Liquid whose folder of mails holds these files. `../` leads to the project's own folder. */
export function inProject(mails, work, config = {}) {
  const files = Object.fromEntries(Object.entries(mails).map(([name, content]) => [`mails/${name}`, content]))
  return inFolder(
    {'mailcode.config.json': JSON.stringify({targets: ['liquid'], ...config}), ...files},
    async (folder) => {
      const project = await openProject(folder.cwd)
      const load = (name) => project.loadMail(`${folder.cwd}/mails/${name}`)

      /** Builds, and gives each error and warning as its rule and its place. */
      async function problems() {
        const found = []
        for await (const {messages} of project.build()) found.push(...messages.filter(({fatal}) => fatal !== undefined))
        return found.map(
          ({ruleId, file, line, column}) => `${ruleId} ${relative(`${folder.cwd}/mails`, file)}:${line}:${column}`
        )
      }
      await work({...folder, project, load, problems})
    }
  )
}
