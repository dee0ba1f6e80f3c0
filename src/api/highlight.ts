import {unified} from 'unified'
import type {VFile} from 'vfile'
import type {Input} from '../options/types.js'
import {mailcodeParse} from '../parse/index.js'
import {mailcodeHighlight, type HighlightOptions} from '../transforms/highlight/index.js'
import type {Nodes} from '../tree/nodes.js'
import {run} from './processor.js'

/** The document with its commands highlighted. */
export function highlight(input: Input | Nodes, options: HighlightOptions = {}): VFile {
  return run(unified().use(mailcodeParse, options).use(mailcodeHighlight, options), input)
}
