import {readFileSync} from 'node:fs'
import {didYouMean, Failure} from '../../files/failure.js'
import {nearest} from '../../language/suggest.js'
import {catalogue} from '../../messages/catalogue.js'
import {print} from '../streams.js'
import type {Command} from '../templates.js'

/** Prints rules' sections of the manual, which the package holds. */
export const run: Command = async ({paths}) => {
  const ids = paths.map((written) => written.replace(/^\[(.*)\]$/, '$1'))
  if (ids.length === 0) {
    const rules = Object.entries(catalogue).map(([id, {level, summary}]) => `${id} (${level}): ${summary}\n`)
    return print(rules.join(''))
  }
  const unknown = ids.find((id) => !Object.hasOwn(catalogue, id))
  if (unknown !== undefined) {
    const hint = didYouMean(nearest(unknown, Object.keys(catalogue))) || '; `mailcode explain` lists them'
    throw new Failure(`There is no rule \`${unknown}\`${hint}`)
  }

  // This module is bundled into dist/cli/.
  const page = readFileSync(new URL('../../docs/diagnostics.md', import.meta.url), 'utf8')
  const sections = page.replaceAll('\r\n', '\n').split(/^(?:## |<!-- end -->)/m)
  const texts = ids.map((id) => sections.find((section) => section.startsWith(`${id}\n`))!.replace(/^```.*\n/gm, ''))
  await print(`${texts.join('').trimEnd()}\n`)
}
