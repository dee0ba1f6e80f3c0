import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  fstatSync,
  mkdirSync,
  renameSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {basename, dirname, join, relative} from 'node:path'
import {realPathOf, statOf} from '../project/paths.js'
import {Failure, fileFailure} from './failure.js'
import {standardInput} from './inputs.js'
import type {Settings} from './settings.js'

/**
 * Writes beside the file and then renames, so that it is whole or as it was. It keeps its mode, and a symbolic link stays
 * one. The other names of a hard link keep the old content.
 */
export function writeWhole(path: string, content: Uint8Array): void {
  const stats = statOf(path)
  if (stats && !stats.isFile()) {
    throw new Failure(`Cannot write ${path}: it is ${stats.isDirectory() ? 'a folder' : 'no ordinary file'}`)
  }
  const real = realPathOf(path)
  const temporary = join(dirname(real), `.${basename(real).slice(0, 100)}.${process.pid}.tmp`)
  try {
    if (stats) accessSync(real, constants.W_OK)
    else mkdirSync(dirname(real), {recursive: true})
    writeFileSync(temporary, content, {flag: 'wx', mode: stats?.mode})
    if (stats && process.getuid?.() === 0) chownSync(temporary, stats.uid, stats.gid)
    if (stats) chmodSync(temporary, stats.mode)
    renameSync(temporary, real)
  } catch (error) {
    if (statOf(temporary)) rmSync(temporary)
    throw fileFailure('write', path, error)
  }
}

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
