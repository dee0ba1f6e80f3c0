import type {Nodes, Root} from 'mdast'
import type {Report} from '../../messages/report.js'
import {bodyAfter, placeholdersIn, type GuardedTemplate, type Placeholder} from '../unified/placeholders.js'
import type {State} from '../unified/state.js'
import {walk} from '../unified/walk.js'

/** The node that holds a placeholder, and in which of its fields. */
type Owner = [node: Nodes, field: string]

const nouns: Readonly<Record<string, string>> = {
  blockquote: 'a quote',
  code: 'a block of code',
  delete: 'struck-out text',
  emphasis: 'emphasis',
  heading: 'a heading',
  image: 'an image',
  inlineCode: 'a code span',
  link: 'a link',
  linkReference: 'a link',
  list: 'a list',
  listItem: 'a list item',
  paragraph: 'a paragraph',
  strong: 'bold text',
  table: 'a table',
  tableCell: 'a table cell'
}

/** Reports blocks whose tags are not siblings, and finds the commands that HTML shows away from where they stand. */
export function checkNesting(
  tree: Root,
  template: GuardedTemplate,
  logicLines: State['logicLines'],
  report: Report
): Pick<State, 'portable' | 'footnoteBody'> {
  const owners = new Map<Placeholder, Owner>()
  const parents = new Map<Nodes, Nodes | undefined>()
  const portable: string[] = []
  let body: Placeholder | undefined
  let footnoteBody: string | undefined

  walk<Nodes>(tree, (node, parent) => {
    parents.set(node, parent)
    if (node.type === 'footnoteReference' && body && body.node.type !== 'mono') footnoteBody ??= body.text
    for (const [field, value] of Object.entries(node)) {
      if (typeof value !== 'string') continue
      for (const {placeholder} of placeholdersIn(value, template)) {
        if (owners.has(placeholder)) continue
        body = bodyAfter(placeholder)
        if (node.type === 'definition') portable.push(placeholder.text)
        const kind = logicLines[placeholder.text]
        let owner = kind ? parents.get(parent!)! : parent!
        if (kind && kind !== 'flow') owner = parents.get(owner)!
        owners.set(placeholder, node.type === 'text' || node.type === 'html' ? [owner, 'children'] : [node, field])
      }
    }
  })

  for (const placeholder of template.placeholders) {
    // A `break` that is deeper than its loop would leave elements open.
    let first: Placeholder | undefined = placeholder.block[0]
    if (placeholder.node.type === 'break') while (first && first.node.type !== 'for') first = first.parent
    const [own, other] = [owners.get(placeholder), first && owners.get(first)]
    if (!own || !other || (own[0] === other[0] && own[1] === other[1])) continue
    const inner = [own[0], other[0]].find(({type}) => type !== 'root' && type !== 'paragraph')
    const overlaps = nouns[inner?.type ?? 'paragraph'] ?? 'a node'
    if (placeholder.node.type === 'break')
      report('blocks-changed', placeholder.position, {actual: placeholder.source, leaves: overlaps})
    else report('blocks-changed', first!.position, {actual: first!.source, overlaps})
  }
  return {portable, ...(footnoteBody && {footnoteBody})}
}
