import type {Node} from 'unist'
import type {Resolved} from '../lower/nodes.js'
import type {TargetOptions} from '../options/types.js'
import type {Variable} from '../tree/nodes.js'

/** What a handler can do. */
export interface TargetContext {
  options: Readonly<TargetOptions>
  /** Writes a block's body with the handlers. */
  write(nodes: readonly Resolved[]): string
  /** The parts of a variable's name, after `rename`. */
  path(variable: Variable): string[]
  /** Reports "(target) cannot `what`: `instead`". With `unsupported: 'warn'`, the handler's output is still used. */
  unsupported(node: Node, what: string, instead: string): void
  /** Warns that back ends may give different results. */
  differs(node: Node, why: string): void
}

/** One function for each type of node, which gives the target's source for it. */
export type Handlers<Context = TargetContext> = {
  [Type in Resolved['type']]: (node: Extract<Resolved, {type: Type}>, context: Context) => string
}

/** A back end of your own. A command without a handler is refused with `target-unsupported`. */
export interface Target {
  /** What messages call it. */
  name: string
  /** What `code` blocks call it. Default: the name. */
  language?: string | undefined
  /** The `text` handler must escape whatever the target would interpret. */
  handlers: Pick<Handlers, 'text'> & Partial<Handlers>
}
