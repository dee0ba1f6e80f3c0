import type {Root} from 'hast'
import type {Plugin} from 'unified'
import {attach} from './attach.js'
import type {HostOptions} from './host.js'
import {readHtml} from './html/read.js'

export type Options = HostOptions

/** Carries commands through a pipeline that starts with `rehype-parse`. */
const rehypeMailcode: Plugin<[Options?], Root> = function (options = {}) {
  return attach(this, readHtml, options)
}

export default rehypeMailcode
