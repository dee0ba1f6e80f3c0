import type {Variable} from '../tree/nodes.js'
import {rootOf} from '../tree/query.js'
import {bodiesOf, type Resolved} from './nodes.js'

export interface Write {
  variable: Variable
  /** It is set inside a loop or a link, somewhere. */
  nested: boolean
}

/**
 * The variables that a body sets, by name: those of `root` or, without one, all but the items of its loops.
 */
export function findWrites(nodes: readonly Resolved[], root?: string): Map<string, Write> {
  const writes = new Map<string, Write>()

  function search(body: readonly Resolved[], hidden: readonly string[], nested: boolean): void {
    for (const node of body) {
      if (node.type === 'setvar') {
        const {variable} = node
        const own = rootOf(variable)
        if (hidden.includes(own) || (root !== undefined && own !== root)) continue
        writes.set(variable.name, {variable, nested: nested || writes.get(variable.name)?.nested === true})
      } else if (node.type === 'if' || node.type === 'for' || node.type === 'showurl') {
        const inner = node.type === 'for' ? [...hidden, rootOf(node.item)] : hidden
        for (const children of bodiesOf(node)) search(children, inner, nested || node.type !== 'if')
      }
    }
  }

  search(nodes, [], false)
  return writes
}
