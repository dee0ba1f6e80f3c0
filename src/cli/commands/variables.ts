import {check, parse} from '../../compile.js'
import {findVariables} from '../../tree/variables.js'
import {findSources} from '../inputs.js'
import {print} from '../streams.js'
import {attempt, eachTemplate, type Command} from '../templates.js'

export const run: Command = async (settings, reporter) => {
  const options = {limits: settings.limits, rules: settings.rules}
  const all: object[] = []

  await eachTemplate(await findSources(settings.paths, undefined, reporter), settings, reporter, async (template) => {
    const source = attempt(template, reporter, () => check(template, options))
    if (source === undefined) return
    const {path} = template
    const uses = findVariables(parse(source, options))
    if (settings.json) return uses.forEach((use) => all.push({path, ...use}))

    const places = uses.map(({position}) => `${path}:${position!.start.line}:${position!.start.column}`)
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
