import {VFile} from 'vfile'
import type {Input, ParseOptions} from '../options/types.js'
import type {Nodes} from '../tree/nodes.js'
import {parseFile} from './index.js'

export function isTree(input: Input | Nodes): input is Nodes {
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
