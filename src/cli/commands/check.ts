import {check} from '../../api/functions.js'
import {Failure} from '../../files/failure.js'
import {readJson} from '../../files/json.js'
import {isRecord} from '../../language/json.js'
import {findSources, standardInput, type Source} from '../inputs.js'
import type {Settings} from '../settings.js'
import {attempt, countFiles, eachTemplate, readTemplate, type Command} from '../templates.js'

export const run: Command = async (settings, reporter) => {
  const sample = settings.data === undefined ? settings.sample : readSample(settings.data)
  const sources = await findSources(settings.paths, undefined, reporter)
  const plain = {...settings, schema: undefined, sample: undefined}
  if ((settings.schema ?? sample) && sources.length > 1) await readIncludedFiles(sources, plain)
  await eachTemplate(sources, settings, reporter, (template) => {
    // The variables of an included file are checked in the mails that include it, where its parameters are known.
    const options = settings.includedFiles?.has(template.path) ? plain : {...settings, sample}
    attempt(template, reporter, () => check(template, options))
  })
  return `No problems in ${countFiles(sources)}`
}

function readSample(path: string): object {
  const data = readJson(path)
  if (!isRecord(data)) throw new Failure(`${path} must hold one object`)
  return data
}

/** Lets `settings.includedFiles` know all that the templates include. Their faults are reported later. */
async function readIncludedFiles(sources: readonly Source[], settings: Settings): Promise<void> {
  for (const source of sources.filter(({path}) => path !== standardInput)) {
    try {
      check(await readTemplate(source, settings), {...settings, target: undefined})
    } catch (error) {
      if (!(error instanceof Failure)) throw error
    }
  }
}
