import {lstatSync, readdirSync, readFileSync} from 'node:fs'
import {join, relative} from 'node:path'
import {fileURLToPath} from 'node:url'
import {configNames} from '../../files/config.js'
import {Failure} from '../../files/failure.js'
import {statOf} from '../../files/paths.js'
import {writeAll} from '../../files/write.js'
import {print} from '../streams.js'
import type {Command} from '../templates.js'

export const run: Command = async ({paths: [folder = '.', other]}) => {
  if (other !== undefined) throw new Failure('Name one folder for the project')
  const starter = fileURLToPath(new URL('../starter', import.meta.url))
  const names = (readdirSync(starter, {recursive: true}) as string[])
    .filter((name) => statOf(join(starter, name))!.isFile())
    .sort()

  const taken = [...new Set([...configNames, ...names])].map((name) => join(folder, name)).filter(exists)
  if (taken.length > 0) {
    throw new Failure(
      `Will not overwrite ${taken.join(', ')}, so nothing was written: name another folder, as in \`mailcode init emails\``
    )
  }
  const contents = new Map(names.map((name) => [join(folder, name), readFileSync(join(starter, name))]))
  writeAll(contents)

  const steps = [
    ...(relative('.', folder) ? [`cd ${/^[\w./-]+$/.test(folder) ? folder : `"${folder}"`}`] : []),
    'npx mailcode build',
    'npx mailcode playground'
  ]
  const indented = (lines: Iterable<string>): string => [...lines].map((line) => `  ${line}\n`).join('')
  await print(`Wrote\n${indented(contents.keys())}\nNext, build the mails and preview them:\n${indented(steps)}`)
}

/** A link that leads nowhere counts too. */
function exists(path: string): boolean {
  try {
    return Boolean(lstatSync(path))
  } catch {
    return false
  }
}
