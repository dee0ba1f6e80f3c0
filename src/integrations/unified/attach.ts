import type {Compiler, Parser, Processor} from 'unified'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import {passOnErrors} from '../../messages/settle.js'
import {addNewMessages} from '../../transforms/safeguard/warnings.js'
import {errorFor, isInEngine} from './engine.js'
import {markdownExtension} from './markdown/write.js'
import type {PluginOptions} from './options.js'
import {createSourceParser, fileLike, type SourceParser} from './parser.js'
import {keepState, stateOf, type State} from './state.js'
import {restoreMessages, write} from './write.js'

/** Makes a tree, with placeholders for commands, of the template in `file`, and reports to that file. */
type Read = (file: VFile, parser: SourceParser, options: PluginOptions) => {tree: Node; state: State}

type Transformer = (tree: Node, file: VFile) => undefined

/** The last plugin of a processor, which wraps the parser and the compiler that the others have set. */
interface Closing {
  (this: Processor): Transformer | undefined
  mailcode: {processor: Processor; options: PluginOptions}
}

/** Has `read` parse in place of the processor's parser, and `write` restore the commands after its compiler. */
export function attach(processor: Processor, read: Read, given: PluginOptions): Transformer | undefined {
  // With both plugins in one pipeline, the first one knows the parser.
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
        keepState(tree, state)
        restoreMessages(file, state, options)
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
    if (state) keepState(file, state)
  }
}

function wrap(processor: Processor, read: Read, options: PluginOptions): void {
  const parser = (processor.parser ?? processor.Parser) as Parser | undefined
  const compiler = (processor.compiler ?? processor.Compiler) as Compiler | undefined

  if (parser) {
    processor.parser = (_, file) =>
      withOwnFile(file, file.value, (ownFile) => {
        try {
          const {tree, state} = read(ownFile, createSourceParser(parser, ownFile, file), options)
          keepState(tree, state)
          keepState(file, state)
          return tree
        } finally {
          // Positions refer to the decoded text.
          file.value = ownFile.value
          if (ownFile.data.mailcodeOrigins) file.data.mailcodeOrigins = ownFile.data.mailcodeOrigins
        }
      })
  }

  if (compiler) {
    const data = processor.data() as {toMarkdownExtensions?: unknown[]}
    data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), markdownExtension]
    processor.compiler = (tree, file) => {
      const state = stateOf(tree) ?? stateOf(file)
      return withOwnFile(file, state?.source ?? '', (ownFile) =>
        write(tree, (ready) => compiler(ready, file), state, ownFile, options)
      )
    }
    passOnErrors(processor)
  }
}

/** Works on a file of our own, so that other plugins' errors do not stop us, and hands the new messages over. */
function withOwnFile<Result>(file: VFile, value: VFile['value'], work: (ownFile: VFile) => Result): Result {
  const ownFile = fileLike(file, value)
  if (file.data.mailcodeOrigins) ownFile.data.mailcodeOrigins = file.data.mailcodeOrigins
  try {
    const result = work(ownFile)
    addNewMessages(file.messages, ownFile.messages)
    return result
  } catch (thrown) {
    addNewMessages(file.messages, ownFile.messages)
    throw errorFor(file, thrown)
  }
}
