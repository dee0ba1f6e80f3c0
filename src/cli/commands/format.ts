import {format} from '../../api/functions.js'
import {encodeLike} from '../../files/encode.js'
import {Failure} from '../../files/failure.js'
import {writeWhole} from '../../files/write.js'
import {decode} from '../../parse/decode.js'
import {createLocator} from '../../tree/locate.js'
import {findSources, standardInput} from '../inputs.js'
import {attempt, asDocument, convert, countFiles, eachTemplate, type Command} from '../templates.js'

export const run: Command = async (settings, reporter) => {
  const {write, check, outDir} = settings
  if ([write, check, outDir].filter(Boolean).length > 1)
    throw new Failure('Use only one of --write, --check and --out-dir')
  if (!write && !check) return convert(settings, reporter, (template) => format(template, settings), asDocument(true))

  const sources = await findSources(settings.paths, undefined, reporter)
  if (write && sources.some(({path}) => path === standardInput)) throw new Failure('--write needs a file')
  const changed: string[] = []

  await eachTemplate(sources, settings, reporter, async (template) => {
    const formatted = attempt(template, reporter, () => format(template, settings))
    if (formatted === undefined) return
    const original = decode(template.value)
    if (formatted === original.text) return
    changed.push(template.path)
    if (write) return writeWhole(template.path, await encodeLike(original, formatted, template.path))

    let at = 0
    while (formatted[at] === original.text[at]) at++
    const place = createLocator(original.text)(at, at + 1)
    const reason = 'This is not in normal form: run `mailcode format --write`'
    reporter.report(template.path, [{reason, fatal: true, place}], () => original.text)
  })
  return `${write ? 'Changed' : 'Would change'} ${changed.length} of ${countFiles(sources)}`
}
