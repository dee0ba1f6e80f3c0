import {findVariables} from '../language/variables.js'
import type {Report} from '../messages/report.js'
import type {Nodes} from '../tree/nodes.js'

export const lengthKey = /\.\s*(?:length|size|count)\b/i

/** Reports `$LIST.length` where the template itself shows that this is a list, by looping over it. */
export function checkLengths(tree: Nodes, report: Report): void {
  const uses = findVariables(tree)
  const lists = new Set(uses.filter(({command, role}) => command === 'for' && role === 'list').map(({name}) => name))
  for (const {name, role, position} of uses) {
    const dot = name.lastIndexOf('.')
    const list = name.slice(0, dot)
    // In a list test and in `count=`, the last step is a key of the records.
    if (role === 'list' || !lists.has(list) || !/^\.(?:length|size|count)$/i.test(name.slice(dot))) continue
    report('missing-variable', position, {actual: name, suggestion: `{setvar: $COUNT count=${list}}`})
  }
}
