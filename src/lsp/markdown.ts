import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import type {VFile} from 'vfile'
import {outlineOnDemand} from '../integrations/remark/outline.js'
import {createSourceParser} from '../integrations/unified/parser.js'
import type {ParseOptions} from '../options/types.js'

/** Tells whether an offset is in Markdown's code. Markdown is parsed only once that is asked. */
export function codeFinder(file: VFile, options: ParseOptions): (offset: number) => boolean {
  const parse = (text: string): ReturnType<ReturnType<typeof unified>['parse']> =>
    unified().use(remarkParse).use(remarkGfm).parse(text)
  const outline = outlineOnDemand(file, createSourceParser(parse, file, file), options)
  return (offset) => outline().code(offset) !== undefined
}
