import {Failure} from '../../files/failure.js'
import {readJson} from '../../files/json.js'
import {isRecord} from '../../language/json.js'
import {openProject, reportMail} from '../project.js'
import {print} from '../streams.js'
import type {Command} from '../templates.js'

export const run: Command = async (settings, reporter) => {
  const [path, other] = settings.paths
  if (!path || other || !settings.data) throw new Failure('Name one mail, and its recipients with --data')
  const data = readJson(settings.data)
  if (!isRecord(data)) throw new Failure(`${settings.data} must hold one object`)
  const mail = await (await openProject(settings)).loadMail(path)
  const {messages, ...parts} = mail.render(data)
  reportMail(mail, messages, reporter)
  if (!reporter.fails(messages)) await print(`${JSON.stringify({line: 1, ...parts})}\n`)
}
