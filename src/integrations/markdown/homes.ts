import type {Nodes, Root} from 'mdast'
import type {Report} from '../../messages/report.js'
import type {HostState} from '../host.js'
import {bodyAfter, findMasks, type Mask, type Template} from '../masks.js'
import {walk} from '../walk.js'

/** A node, and which of its texts. */
type Home = [node: Nodes, field: string]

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
export function checkHomes(
  tree: Root,
  template: Template,
  carriers: HostState['carriers'],
  report: Report
): Pick<HostState, 'portable' | 'footnoted'> {
  const homes = new Map<Mask, Home>()
  const parents = new Map<Nodes, Nodes | undefined>()
  const portable: string[] = []
  let body: Mask | undefined
  let footnoted: string | undefined

  walk<Nodes>(tree, (node, parent) => {
    parents.set(node, parent)
    if (node.type === 'footnoteReference' && body && body.node.type !== 'mono') footnoted ??= body.text
    for (const [field, value] of Object.entries(node)) {
      if (typeof value !== 'string') continue
      for (const {mask} of findMasks(value, template)) {
        if (homes.has(mask)) continue
        body = bodyAfter(mask)
        if (node.type === 'definition') portable.push(mask.text)
        const carrier = carriers[mask.text]
        let home = carrier ? parents.get(parent!)! : parent!
        if (carrier && carrier !== 'flow') home = parents.get(home)!
        homes.set(mask, node.type === 'text' || node.type === 'html' ? [home, 'children'] : [node, field])
      }
    }
  })

  for (const mask of template.masks) {
    // A `break` that is deeper than its loop would leave elements open.
    let first: Mask | undefined = mask.block[0]
    if (mask.node.type === 'break') while (first && first.node.type !== 'for') first = first.parent
    const [own, other] = [homes.get(mask), first && homes.get(first)]
    if (!own || !other || (own[0] === other[0] && own[1] === other[1])) continue
    const inner = [own[0], other[0]].find(({type}) => type !== 'root' && type !== 'paragraph')
    const overlaps = nouns[inner?.type ?? 'paragraph'] ?? 'a node'
    if (mask.node.type === 'break') report('blocks-changed', mask.position, {actual: mask.source, leaves: overlaps})
    else report('blocks-changed', first!.position, {actual: first!.source, overlaps})
  }
  return {portable, ...(footnoted && {footnoted})}
}
