import {Failure} from '../../files/failure.js'
import {openProject, reportMail} from '../project.js'
import type {Command} from '../templates.js'

export const run: Command = async (settings, reporter) => {
  const project = await openProject(settings)
  let built = 0
  let count = 0
  for await (const {mail, messages, outputs} of project.build()) {
    reportMail(mail, messages, reporter)
    count++
    if (outputs.length > 0) built++
    reporter.progress(() => `${built} mails`)
  }
  if (count === 0) throw new Failure(`No mail found in ${project.mails}`)
  return `Built ${built} ${built === 1 ? 'mail' : 'mails'} in ${project.outDir}`
}
