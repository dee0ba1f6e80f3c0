import {dirname, extname, join, relative} from 'node:path'
import type {IncludedFiles} from '../files/includes.js'
import {realPathOf} from '../files/paths.js'
import {Source} from '../include/sources.js'
import type {IncludeOptions, Input} from '../options/types.js'
import {decode} from '../parse/decode.js'
import {endOfFrontMatter} from './front-matter.js'
import {SourceWithFrontMatter} from './included-source.js'
import {asIncludes, unwrapMjml} from './mj-include.js'

export type Format = 'html' | 'md' | 'mjml' | 'txt'

export function formatOf(path: string): Format | undefined {
  const extension = extname(path).slice(1).toLowerCase()
  return (['html', 'md', 'mjml', 'txt'] as const).find((format) => format === extension)
}

/** The files that the mails of one build include. Each is read and parsed once for all of them. */
export class Sources {
  private readonly prepared = new Map<Source, Source>()

  constructor(private readonly files: IncludedFiles) {}

  /** The option `includes` for one mail. It adds each file that it looks for to `used`. */
  includesFor(used: Set<string>): IncludeOptions['includes'] {
    return (name, from): Input => {
      const path = join(dirname(from ?? '.'), name)
      used.add(relative('.', path))
      if (!name.includes('\0')) used.add(relative('.', realPathOf(path)))
      const source = this.files.find(name, from)
      if (!this.prepared.has(source)) this.prepared.set(source, this.prepare(source))
      return this.prepared.get(source)!
    }
  }

  /** The text of a file that was included. */
  textOf(path: string): string | undefined {
    const source = this.files.sources.get(path)
    return source && decode(source.value as Uint8Array).text
  }

  private prepare(source: Source): Source {
    const {text, problem} = decode(source.value as Uint8Array)
    if (problem) return source
    const ready = formatOf(source.path) === 'mjml' ? asIncludes(unwrapMjml(text)) : text
    const end = formatOf(source.path) ? endOfFrontMatter(ready) : 0
    if (end > 0) return new SourceWithFrontMatter(source.path, ready, end)
    return ready === text ? source : new Source(source.path, ready)
  }
}
