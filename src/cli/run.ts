import {readFileSync} from 'node:fs'
import {didYouMean, Failure} from '../files/failure.js'
import {nearest} from '../language/suggest.js'
import {commands, type CommandName} from './flags.js'
import {commandHelp, generalHelp} from './help.js'
import {Reporter} from './reporter.js'
import {readSettings} from './settings.js'
import {print} from './streams.js'
import type {Command} from './templates.js'

/** Each command loads only what it needs. */
export type Loaders = Readonly<Partial<Record<CommandName, () => Promise<{run: Command}>>>>

function isCommand(name: string | undefined): name is CommandName {
  return name !== undefined && Object.hasOwn(commands, name)
}

function version(): string {
  return (JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')) as {version: string}).version
}

export async function runCommandLine([name, ...args]: string[], loaders: Loaders): Promise<void> {
  // Each write sees to its own faults.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})
  if (name === undefined) {
    process.exitCode = 2
    return void process.stderr.write(generalHelp())
  }

  let reporter = new Reporter({})
  try {
    if (name === '--version' || name === '-v') return await print(`${version()}\n`)
    if (name === '--help' || name === '-h' || name === 'help') {
      return await print(isCommand(args[0]) ? commandHelp(args[0]) : generalHelp())
    }
    if (!isCommand(name)) {
      throw new Failure(
        `Unknown command \`${name}\`${didYouMean(nearest(name, Object.keys(commands))) || '; see `mailcode --help`'}`
      )
    }
    const settings = await readSettings(name, args)
    if (settings.help) return await print(commandHelp(name))
    reporter = new Reporter(settings)
    const {run} = await loaders[name]!()
    reporter.finish((await run(settings, reporter)) ?? undefined)
  } catch (error) {
    // A function of the configuration file may throw anything.
    reporter.fail(error instanceof Error ? error.message : String(error))
    reporter.finish()
    // A timer of the configuration file, or the playground's server, would keep the process alive.
    process.stderr.write('', () => process.exit())
  }
}
