import {unified, type Processor} from 'unified'
import {VFile} from 'vfile'
import type {Input, ParseOptions} from '../options/types.js'
import {mailcodeParse} from '../parse/index.js'
import {isTree, toFile} from '../parse/input.js'
import {mailcodeStringify} from '../transforms/stringify/index.js'
import type {Nodes, Root} from '../tree/nodes.js'
import {mailcodeValidate} from '../validate/index.js'

/** The ready processor: it parses, validates and writes Mailcode. Add a target's plugin to write that instead. */
export function mailcode(options?: ParseOptions): Processor<Root, Root, Root, Root, string> {
  const other = Object.keys(options ?? {}).find((name) => name !== 'limits' && name !== 'rules')
  if (other)
    throw new TypeError(
      `\`mailcode()\` takes only \`limits\` and \`rules\`: give \`${other}\` to the plugin that needs it`
    )
  return unified().use(mailcodeParse, options).use(mailcodeValidate, options).use(mailcodeStringify, options)
}

/** Runs a processor on a template, or on a tree or single command that is parsed already. */
export function run(
  processor: Processor<Root, Root | undefined, Root | undefined, Root, string>,
  input: Input | Nodes
): VFile {
  if (!isTree(input)) return processor.processSync(toFile(input))
  const file = new VFile()
  file.value = processor.stringify(processor.runSync(input as Root, file) as Root, file)
  return file
}
