import {Source, type Parsed} from '../include/sources.js'
import type {IncludeOptions} from '../options/types.js'
import {createLocator} from '../tree/locate.js'
import {dropStart} from './front-matter.js'
import {blanked} from './mj-include.js'

/** An included file or a layout that starts with front matter, which is no part of its content. */
export class SourceWithFrontMatter extends Source {
  private stripped: Parsed | undefined

  constructor(
    path: string,
    private readonly text: string,
    private readonly end: number
  ) {
    super(path, blanked(text.slice(0, end)) + text.slice(end))
  }

  override parse(options: IncludeOptions): Parsed {
    if (this.stripped) return this.stripped
    const {tree, size, faults} = super.parse(options)
    const start = this.text.indexOf('---')
    // Without the layout that it asks for, the content is not what the author meant.
    const level = /^["']?layout["']?[ \t]*:/im.test(this.text.slice(0, this.end)) ? 'warning' : 'note'
    const fault: Parsed['faults'][0] = ['included-front-matter', createLocator(this.text)(start, start + 3), {level}]
    return (this.stripped = {tree: dropStart(tree, this.end), size, faults: [...faults, fault]})
  }
}
