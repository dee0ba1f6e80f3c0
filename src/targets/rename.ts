import {findVariables} from '../language/variables.js'
import type {Report} from '../messages/report.js'
import type {Nodes, Variable} from '../tree/nodes.js'

/** Warns where `rename` gives two of a template's variables one name, so that the mail shows one value for both. */
export function checkRenaming(tree: Nodes, nameOf: (variable: Variable) => string, report: Report): void {
  const owners = new Map<string, string>()
  for (const {name, role, list, position} of findVariables(tree)) {
    if (list || role === 'snippet' || role === 'unused') continue
    const renamed = nameOf({type: 'variable', name})
    const other = owners.get(renamed) ?? name
    owners.set(renamed, other)
    if (other !== name) report('rename-conflict', position, {actual: name, other, renamed})
  }
}
