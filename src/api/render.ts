import {unified} from 'unified'
import type {VFile} from 'vfile'
import type {Input} from '../options/types.js'
import {mailcodeParse} from '../parse/index.js'
import {open} from '../parse/input.js'
import {mailcodeRender, prepare, type Data, type RenderOptions} from '../render/index.js'
import type {Nodes} from '../tree/nodes.js'
import {run} from './processor.js'

/** The mail for one recipient. Warnings about the data are in the file's messages. */
export function render(input: Input | Nodes, data: Data = {}, options: RenderOptions = {}): VFile {
  return run(
    unified()
      .use(mailcodeParse, options)
      .use(mailcodeRender, {...options, data}),
    input
  )
}

/** Does all that does not depend on the data once. The function gives no warnings; with `strict` it throws instead. */
export function createRenderer(input: Input | Nodes, options: RenderOptions = {}): (data: Data) => string {
  const {tree, file} = open(input, options)
  const prepared = prepare(tree, file, options)
  return (data) => prepared(data)
}
