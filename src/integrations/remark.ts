import type {Root} from 'mdast'
import type {Plugin} from 'unified'
import {attach} from './attach.js'
import type {HostOptions} from './host.js'
import {readMarkdown} from './markdown/read.js'

export type Options = HostOptions

/** Carries commands through a pipeline that starts with `remark-parse`, to Markdown or to HTML. */
const remarkMailcode: Plugin<[Options?], Root> = function (options = {}) {
  return attach(this, readMarkdown, options)
}

export default remarkMailcode
