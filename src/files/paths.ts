import {lstatSync, readlinkSync, realpathSync, statSync, type Stats} from 'node:fs'
import {basename, dirname, isAbsolute, join, resolve, sep} from 'node:path'

/** As many as Linux follows. */
const mostLinks = 40

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path)
  } catch {
    return undefined
  }
}

export function isInside(path: string, folder: string): boolean {
  return (path + sep).startsWith(folder.endsWith(sep) ? folder : folder + sep)
}

/** Where a path leads through all its links, even if nothing is there yet. */
export function realPathOf(path: string, links = 0): string {
  if (statOf(path)) return realpathSync.native(path)
  if (dirname(path) === path) return resolve(path)
  const folder = realPathOf(dirname(path), links)
  const real = join(folder, basename(path))
  if (links >= mostLinks || !isLink(real)) return real
  const target = readlinkSync(real)
  // `join` would take a `..` away before the link in front of it is followed.
  return realPathOf(isAbsolute(target) ? target : folder + sep + target, links + 1)
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink()
  } catch {
    return false
  }
}
