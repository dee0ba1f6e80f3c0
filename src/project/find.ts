import {readdirSync} from 'node:fs'
import {extname, join, relative, sep} from 'node:path'
import {fileFailure} from '../files/failure.js'
import {isInside, realPathOf, statOf} from '../files/paths.js'
import {formatOf} from './sources.js'

/** The name of a mail: its path below the folder of the mails, with `/` and without an extension. */
export function nameOf(path: string, mails: string): string {
  const below = path.startsWith(mails + sep) ? path.slice(mails.length + 1) : relative(mails, path)
  return below.slice(0, below.length - extname(below).length).replaceAll(sep, '/')
}

/** The mails in a folder, at any depth. A `.txt` file beside another mail of its name is that mail's text part. */
export function findMails(folder: string, outDir: string): string[] {
  const skipped = realPathOf(outDir)

  function list(within: string, above: readonly string[]): string[] {
    const trail = [...above, realPathOf(within)]
    const entries = readdirSync(within, {withFileTypes: true}).sort((a, b) => (a.name < b.name ? -1 : 1))
    return entries.flatMap((entry) => {
      if (/^[._#]|^node_modules$/.test(entry.name)) return []
      const path = join(within, entry.name)
      if (!(entry.isSymbolicLink() ? statOf(path) : entry)?.isDirectory()) return formatOf(path) ? [path] : []
      const real = realPathOf(path)
      return real === skipped || trail.some((passed) => isInside(passed, real)) ? [] : list(path, trail)
    })
  }

  try {
    const paths = list(folder, [])
    const withHtml = new Set(paths.filter((path) => formatOf(path) !== 'txt').map((path) => nameOf(path, folder)))
    return paths.filter((path) => extname(path) !== '.txt' || !withHtml.has(nameOf(path, folder)))
  } catch (error) {
    throw fileFailure('read', folder, error)
  }
}
