import {accessSync, chmodSync, chownSync, constants, mkdirSync, renameSync, rmSync, writeFileSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {Failure, fileFailure} from './failure.js'
import {realPathOf, statOf} from './paths.js'

/**
 * Writes beside the file and then renames, so that it is whole or as it was. It keeps its mode, and a symbolic link stays
 * one. The other names of a hard link keep the old content.
 */
export function writeWhole(path: string, content: Uint8Array): void {
  writeAll(new Map([[path, content]]))
}

/** The same for files that belong together: none is renamed before all are written. */
export function writeAll(contents: ReadonlyMap<string, Uint8Array>): void {
  const drafts: Array<{path: string; real: string; temporary: string}> = []
  let current = ''
  try {
    for (const [path, content] of contents) {
      const stats = statOf((current = path))
      if (stats && !stats.isFile()) {
        throw new Failure(`Cannot write ${path}: it is ${stats.isDirectory() ? 'a folder' : 'no ordinary file'}`)
      }
      const real = realPathOf(path)
      const temporary = join(dirname(real), `.${basename(real).slice(0, 100)}.${process.pid}.${drafts.length}.tmp`)
      drafts.push({path, real, temporary})
      if (stats) accessSync(real, constants.W_OK)
      else mkdirSync(dirname(real), {recursive: true})
      writeFileSync(temporary, content, {flag: 'wx', mode: stats?.mode})
      if (stats && process.getuid?.() === 0) chownSync(temporary, stats.uid, stats.gid)
      if (stats) chmodSync(temporary, stats.mode)
    }
    for (const {path, real, temporary} of drafts) {
      current = path
      renameSync(temporary, real)
    }
  } catch (error) {
    for (const {temporary} of drafts) if (statOf(temporary)) rmSync(temporary)
    throw fileFailure('write', current, error)
  }
}
