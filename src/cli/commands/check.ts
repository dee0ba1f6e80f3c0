import {check} from '../../api/functions.js'
import {findSources} from '../inputs.js'
import {attempt, countFiles, eachTemplate, type Command} from '../templates.js'

export const run: Command = async (settings, reporter) => {
  const sources = await findSources(settings.paths, undefined, reporter)
  await eachTemplate(
    sources,
    settings,
    reporter,
    (template) => void attempt(template, reporter, () => check(template, settings))
  )
  return `No problems in ${countFiles(sources)}`
}
