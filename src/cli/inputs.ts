import {closeSync, openSync, readdirSync, readFileSync, readSync, statSync} from 'node:fs'
import {dirname, join, normalize, relative, resolve, sep} from 'node:path'
import {Failure, fileFailure} from '../files/failure.js'
import {isInside, realPathOf, statOf} from '../files/paths.js'
import type {Reporter} from './reporter.js'

export const standardInput = '-'

export interface Source {
  path: string
  /** Its path under `--out-dir`. */
  name: string
}

const templateExtension = /\.(?:html?|mjml|txt|md|xml|mailcode)$/i

/** The files that paths, folders and globs name, each once. A path that names nothing stays, to fail when it is read. */
export async function findSources(
  paths: readonly string[],
  outDir: string | undefined,
  reporter: Reporter
): Promise<Source[]> {
  if (paths.length === 0 && process.stdin.isTTY) throw new Failure('Name a file, or send a template to standard input')
  const skipped = outDir && realPathOf(outDir)
  const found = new Map<string, string>()
  const roots: string[] = []

  for (const path of paths.length > 0 ? paths : [standardInput]) {
    const stats = statOf(path)
    const [root, files] = stats?.isDirectory()
      ? [path, listFolder(path, skipped, reporter)]
      : !stats && /[*?[{]/.test(path)
        ? await expandGlob(path, skipped)
        : [dirname(path), [path]]
    if (files.length === 0) throw new Failure(`No template found in ${path}`)
    roots.push(resolve(root))
    for (const file of files) found.set(resolve(file), file)
  }

  const base = roots.reduce((shared, root) => {
    while (!isInside(root, shared) && shared !== dirname(shared)) shared = dirname(shared)
    return shared
  })
  return [...found].map(([absolute, path]) => ({path, name: relative(base, absolute)}))
}

/** `above` has the real paths of the folders that led here. */
function listFolder(
  folder: string,
  skipped: string | undefined,
  reporter: Reporter,
  above: readonly string[] = []
): string[] {
  function skip(path: string, why: string): string[] {
    reporter.report(path, [{reason: `This link is skipped, since it leads ${why}`}])
    return []
  }

  try {
    const trail = [...above, realPathOf(folder)]
    const entries = readdirSync(folder, {withFileTypes: true}).sort((a, b) => (a.name < b.name ? -1 : 1))
    return entries.flatMap((entry) => {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') return []
      const path = join(folder, entry.name)
      const target = entry.isSymbolicLink() ? statOf(path) : entry
      if (!target?.isDirectory())
        return templateExtension.test(entry.name) ? [path] : target ? [] : skip(path, 'nowhere')

      const real = realPathOf(path)
      if (real === skipped) return []
      if (trail.some((passed) => isInside(passed, real))) return skip(path, 'back to a folder that holds it')
      return listFolder(path, skipped, reporter, trail)
    })
  } catch (error) {
    throw fileFailure('read', folder, error)
  }
}

async function expandGlob(pattern: string, skipped: string | undefined): Promise<[root: string, files: string[]]> {
  const {glob} = await import('tinyglobby')
  const root = dirname(`${pattern.slice(0, pattern.search(/[*?[{]/))}x`)
  const absolute = resolve(root) === normalize(root)
  const files = await glob(pattern.replaceAll(sep, '/'), {
    absolute,
    ignore: ['**/node_modules/**'],
    expandDirectories: false
  })
  const isResult = (file: string): boolean =>
    !!skipped && isInside(realPathOf(file), skipped) && !isInside(realPathOf(root), skipped)
  return [root, files.filter((file) => !isResult(file)).sort()]
}

/** Reads no more than one byte past the limit, which is enough for the parser to refuse the file. */
export async function readSource(path: string, limit: number): Promise<Uint8Array> {
  try {
    if (path === standardInput) {
      const chunks: Buffer[] = []
      let size = 0
      for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
        chunks.push(chunk)
        if ((size += chunk.length) > limit) break
      }
      return Buffer.concat(chunks)
    }
    if (statSync(path).size <= limit) return readFileSync(path)
    const start = Buffer.alloc(limit + 1)
    const descriptor = openSync(path, 'r')
    readSync(descriptor, start)
    closeSync(descriptor)
    return start
  } catch (error) {
    throw fileFailure('read', path, error)
  }
}
