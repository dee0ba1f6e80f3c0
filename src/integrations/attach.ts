import type {Compiler, Parser, Processor} from 'unified'
import type {Node} from 'unist'
import {VFile} from 'vfile'
import {passOnErrors} from '../messages/settle.js'
import {addNewMessages} from '../transforms/safeguard/warnings.js'
import {errorFor, isInEngine} from './engine.js'
import type {HostOptions, HostState, Read} from './host.js'
import {markdownExtension} from './markdown/write.js'
import {hostParser} from './parser.js'
import {unmaskMessages, write} from './write.js'

type Transformer = (tree: Node, file: VFile) => undefined

/** The last plugin of a processor, which wraps the parser and the compiler that the others have set. */
interface Closing {
  (this: Processor): Transformer | undefined
  mailcode: {processor: Processor; options: HostOptions}
}

/** Masks commands before the processor parses, and restores them after it has compiled. */
export function attach(processor: Processor, read: Read, given: HostOptions): Transformer | undefined {
  // With both hosts in one pipeline, the first one knows the parser.
  const first = processor.attachers
    .map(([plugin]) => (plugin as Partial<Closing>).mailcode)
    .find((known) => known?.processor === processor)
  if (first) return void Object.assign(first.options, given)
  const options = {...given}

  function queue(): void {
    function closing(this: Processor): Transformer | undefined {
      // A copy of the processor inherits this plugin, and has queued its own.
      if (this !== processor) return undefined
      // A plugin may have added others, and one of those may be the compiler.
      if (this.attachers.at(-1)?.[0] !== closing) return void queue()
      wrap(this, read, options)
      return (tree, file) => {
        const state = stateOf(tree) ?? stateOf(file)
        if (!state) return
        keep(tree, state)
        unmaskMessages(file, state, options)
        // Without output the engine never compiles, and would pass a mail that cannot be written.
        if (isInEngine(file) && this.compiler) this.stringify(tree, file)
      }
    }
    processor.use(Object.assign(closing, {mailcode: {processor, options}}) satisfies Closing)
  }

  queue()
  // remark-rehype makes a new tree, and `parse`, `run` and `stringify` need not be given the same file.
  return (tree, file) => {
    const state = stateOf(tree)
    if (state) keep(file, state)
  }
}

function wrap(processor: Processor, read: Read, options: HostOptions): void {
  const parser = (processor.parser ?? processor.Parser) as Parser | undefined
  const compiler = (processor.compiler ?? processor.Compiler) as Compiler | undefined

  if (parser) {
    processor.parser = (_, file) =>
      withTemplate(file, file.value, (template) => {
        try {
          const {tree, state} = read(template, hostParser(parser, template, file), options)
          keep(tree, state)
          keep(file, state)
          return tree
        } finally {
          // Positions refer to the decoded text.
          file.value = template.value
        }
      })
  }

  if (compiler) {
    const data = processor.data() as {toMarkdownExtensions?: unknown[]}
    data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), markdownExtension]
    processor.compiler = (tree, file) => {
      const state = stateOf(tree) ?? stateOf(file)
      return withTemplate(file, state?.source ?? '', (template) =>
        write(tree, (ready) => compiler(ready, file), state, template, options)
      )
    }
    passOnErrors(processor)
  }
}

/** Works on a file of our own, so that other plugins' errors do not stop us, and hands the new messages over. */
function withTemplate<Result>(file: VFile, value: VFile['value'], work: (template: VFile) => Result): Result {
  const template = new VFile({value, cwd: file.cwd, history: [...file.history]})
  try {
    const result = work(template)
    addNewMessages(file.messages, template.messages)
    return result
  } catch (thrown) {
    addNewMessages(file.messages, template.messages)
    throw errorFor(file, thrown)
  }
}

function stateOf({data}: Node | VFile): HostState | undefined {
  return (data as {mailcode?: HostState} | undefined)?.mailcode
}

function keep(holder: Node | VFile, state: HostState): void {
  Object.assign((holder.data ??= {}), {mailcode: state})
}
