import {variablesOf} from '../../api/functions.js'
import {sortMessages} from '../../messages/report.js'
import {open} from '../../parse/input.js'
import {validate} from '../../validate/index.js'
import {findSources} from '../inputs.js'
import {print} from '../streams.js'
import {attempt, eachTemplate, type Command} from '../templates.js'

export const run: Command = async (settings, reporter) => {
  const options = {limits: settings.limits, rules: settings.rules, includes: settings.includes}
  const all: object[] = []

  await eachTemplate(await findSources(settings.paths, undefined, reporter), settings, reporter, async (template) => {
    const {tree, file} = open(template, options)
    validate(tree, file, options, {parsed: true, expands: true})
    sortMessages(file)
    if (attempt(template, reporter, () => file) === undefined) return
    const {path} = template
    const uses = variablesOf(tree, file, options)
    if (settings.json) return uses.forEach((use) => all.push({path, ...use}))

    const places = uses.map(
      ({position, path: included}) => `${included ?? path}:${position!.start.line}:${position!.start.column}`
    )
    const widest = (texts: string[]): number => texts.reduce((width, {length}) => Math.max(width, length), 0)
    const [placeWidth, nameWidth] = [widest(places), widest(uses.map(({name}) => name))]
    const lines = uses.map(
      ({name, role, list}, index) =>
        `${places[index]!.padEnd(placeWidth)}  ${name.padEnd(nameWidth)}  ${role}${list ? ` (in ${list})` : ''}\n`
    )
    await print(lines.join(''))
  })
  if (settings.json && (all.length > 0 || !process.exitCode)) await print(`${JSON.stringify(all, undefined, 2)}\n`)
}
