import {unified, type Processor} from 'unified'
import {VFile} from 'vfile'
import type {ParseOptions} from './language/options.js'
import {mailcodeParse, parseFile} from './parse/index.js'
import {mailcodeStringify} from './stringify/index.js'
import type {Nodes, Root} from './tree/nodes.js'
import {mailcodeValidate} from './validate/index.js'

/** A template as text, as the bytes of a file, or as a vfile. */
export type Input = string | Uint8Array | VFile | {value: string | Uint8Array; path?: string | undefined}

/** The ready processor: it parses, validates and writes Mailcode. Add a target's plugin to write that instead. */
export function mailcode(options?: ParseOptions): Processor<Root, Root, Root, Root, string> {
  const other = Object.keys(options ?? {}).find((name) => name !== 'limits' && name !== 'rules')
  if (other)
    throw new TypeError(
      `\`mailcode()\` takes only \`limits\` and \`rules\`: give \`${other}\` to the plugin that needs it`
    )
  return unified().use(mailcodeParse, options).use(mailcodeValidate, options).use(mailcodeStringify, options)
}

function isTree(input: Input | Nodes): input is Nodes {
  return typeof input === 'object' && input !== null && 'type' in input
}

/** A file of our own, so that the caller's keeps its template and can be used again. */
export function toFile(input: Input): VFile {
  if (typeof input === 'string' || ArrayBuffer.isView(input)) return new VFile({value: input})
  // A vfile may be empty, but any other object without a value would silently give an empty mail.
  if (typeof input !== 'object' || input === null || !('value' in input || 'messages' in input)) {
    throw new TypeError(`Expected a template as a string, bytes or a vfile, but got ${String(input)}`)
  }
  const {value = '', path, cwd, data} = input as Partial<VFile>
  return new VFile({value, ...(path && {path}), ...(cwd && {cwd}), ...(data && {data: {...data}})})
}

/** The tree of an input, and the file for its messages. `parsed` is false for a tree that the caller gave. */
export function open(input: Input | Nodes, options: ParseOptions = {}): {tree: Nodes; file: VFile; parsed: boolean} {
  if (isTree(input)) return {tree: input, file: new VFile(''), parsed: false}
  const file = toFile(input)
  return {tree: parseFile(file, options), file, parsed: true}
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
