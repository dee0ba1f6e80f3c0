import type {Nodes} from '../tree/nodes.js'

/** Why no `break` may stand in a node's body, given why none may stand beside it. A lone command may belong to any loop. */
export function whyNoBreakIn({type}: Nodes, outside: string | undefined): string | undefined {
  // An invalid block may have been meant as a loop.
  if (type === 'for' || type === 'invalid') return undefined
  if (type === 'root') return 'it stands in no `for` block'
  return type === 'showurl' ? (outside ?? 'it would leave the link half written') : outside
}
