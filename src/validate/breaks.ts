import type {Report} from '../messages/report.js'
import type {Nodes} from '../tree/nodes.js'
import {childrenOf} from '../tree/query.js'

export function checkBreaks(node: Nodes, report: Report, why: string | false = 'it stands in no `for` block'): void {
  if (node.type === 'break' && why) report('misplaced-command', node.position, {name: 'break', why})
  // An invalid block may have been meant as a loop.
  if (node.type === 'for' || node.type === 'invalid') why = false
  else if (node.type === 'showurl') why ||= 'it would leave the link half written'
  for (const child of childrenOf(node)) if (child.type !== 'text') checkBreaks(child, report, why)
}
