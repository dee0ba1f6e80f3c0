import {fstatSync} from 'node:fs'
import {join, relative} from 'node:path'
import {Failure} from '../files/failure.js'
import {realPathOf, statOf} from '../files/paths.js'
import {standardInput} from './inputs.js'
import type {Settings} from './settings.js'

/**
 * Gives the function that reserves a name in the output folder. It refuses one that leads to a file which the command
 * reads, or to the file of another result.
 */
export function guardFolder(
  folder: string,
  templates: readonly string[],
  {data, settingFiles}: Settings
): (name: string) => void {
  const inputs = new Set([...templates, ...settingFiles, ...(data ? [data] : [])].map(identityOf))
  inputs.delete(undefined)
  const realFolder = realPathOf(folder)
  const taken = new Map<string, string>()

  return (name) => {
    const path = join(folder, name)
    if (inputs.has(identityOf(path)))
      throw new Failure(`Will not overwrite the source ${path}: choose another --out-dir`)
    const place = relative(realFolder, realPathOf(path))
    const other = taken.get(place)
    if (other !== undefined) {
      throw new Failure(`${join(folder, other)} and ${path} are one file: remove the link, or choose another --out-dir`)
    }
    taken.set(place, name)
  }
}

/** The same for all names of a file, hard links included. */
function identityOf(path: string): string | undefined {
  const stats = path === standardInput ? fstatSync(0) : statOf(path)
  return stats && (stats.ino ? `${stats.dev} ${stats.ino}` : realPathOf(path))
}
