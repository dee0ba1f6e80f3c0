import type {Resolved} from '../lower/nodes.js'
import type {Report} from '../messages/report.js'
import type {TargetOptions} from '../options/types.js'
import type {Variable} from '../tree/nodes.js'
import {Generator, type Backend} from './generator.js'
import type {Target, TargetContext} from './target.js'

/** Runs a user's handler table, and shows it only the public context. */
export function customBackend({name, language = name, handlers}: Target): Backend {
  class Custom extends Generator {
    readonly name = name
    readonly language = language
    // Its handlers know what it can spell.
    protected override readonly namePart = /./

    private readonly context: TargetContext = {
      options: this.options,
      write: (nodes) => this.write(nodes),
      path: (variable: Variable) => this.path(variable),
      unsupported: (node, what, instead) => this.unsupported(node, what, instead),
      differs: (node, why) => this.differs(node, why)
    }

    protected override handle(node: Resolved): string {
      const handler = handlers[node.type] as ((node: Resolved, context: TargetContext) => string) | undefined
      if (node.type === 'text' && this.options.rawText) return node.value
      if (handler) return handler(node, this.context)
      return node.type === 'code' ? node.value : super.handle(node)
    }
  }
  return {language, create: (options: TargetOptions, report: Report) => new Custom({}, options, report)}
}
