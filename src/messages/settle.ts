import type {Processor} from 'unified'
import type {Node} from 'unist'
import {MailcodeError} from './error.js'

/** After an asynchronous plugin, unified does not catch what a compiler throws, and `process` would never settle. */
export function passOnErrors(processor: Processor): void {
  type Done = (error?: Error, ...results: unknown[]) => void
  const run = processor.run.bind(processor) as (tree: Node, file?: unknown, done?: Done) => unknown
  const guarded: typeof run = (tree, file, done) => {
    if (!done) return run(tree, file)
    return run(tree, file, (error, ...results) => {
      try {
        done(error, ...results)
      } catch (thrown) {
        if (error || !(thrown instanceof MailcodeError)) throw thrown
        done(thrown)
      }
    })
  }
  processor.run = guarded as Processor['run']
}
