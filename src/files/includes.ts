import {readdirSync, readFileSync} from 'node:fs'
import {basename, dirname, isAbsolute, join, relative} from 'node:path'
import {Source} from '../include/sources.js'
import {nearest} from '../language/suggest.js'
import {isInside, realPathOf, statOf} from './paths.js'

/** The option `includes` for files on disk. Each file is read and parsed once, however many templates include it. */
export class IncludedFiles {
  /** By their real paths, relative to the current folder. */
  readonly sources = new Map<string, Source>()
  private readonly root: string

  /** Only files inside `root` may be included, and none above `mostBytes`. */
  constructor(
    root: string,
    private readonly mostBytes: number
  ) {
    this.root = realPathOf(root)
  }

  /** A name is relative to the including file. Throws the reason where the file cannot be included. */
  readonly find = (name: string, from: string | undefined): Source => {
    if (name.includes('\0')) throw new Error('that is no name of a file')
    const real = realPathOf(isAbsolute(name) ? name : join(dirname(from ?? '.'), name))
    if (!isInside(real, this.root))
      throw new Error("it is outside the project, which is the configuration's folder or else the current one")
    const path = relative('.', real)
    const source = this.sources.get(path) ?? new Source(path, this.read(real, name))
    this.sources.set(path, source)
    return source
  }

  has(path: string): boolean {
    return this.sources.has(relative('.', realPathOf(path)))
  }

  private read(path: string, name: string): Uint8Array {
    const stats = statOf(path)
    if (!stats) {
      const near = statOf(dirname(path))?.isDirectory()
        ? nearest(basename(path), readdirSync(dirname(path)))
        : undefined
      throw Object.assign(new Error('there is no such file'), {
        suggestion: near && name.replace(/[^/\\]*$/, () => near)
      })
    }
    if (!stats.isFile()) throw new Error('it is not a file')
    if (stats.size > this.mostBytes) throw new Error('it is larger than `limits.templateSize`')
    try {
      return readFileSync(path)
    } catch (error) {
      throw new Error(`it cannot be read (${(error as NodeJS.ErrnoException).code})`)
    }
  }
}
