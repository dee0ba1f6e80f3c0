import type {Report} from '../messages/report.js'
import type {Nodes} from '../tree/nodes.js'
import {placeIn} from '../tree/pieces.js'

/** A project takes the front matter off before it compiles, so any that is left goes into the mail. */
export function noteFrontMatter(tree: Nodes, report: Report): void {
  const first = tree.type === 'root' ? tree.children[0] : undefined
  if (first?.type !== 'text' || !/^---[ \t]*\r?\n(?:subject|preheader|to|layout|locale):/.test(first.value)) return
  report('unread-front-matter', placeIn(first, 0, 3), {})
}
