import type {Report} from '../messages/report.js'
import type {Include, Layout, Nodes, Slot} from '../tree/nodes.js'
import {childrenOf, walk} from '../tree/query.js'

/** A file whose name starts with `_` is there to be included, so it may have a slot even where it is checked alone. */
export function isPartial(path: string | undefined): boolean {
  return /(?:^|[/\\])_[^/\\]*$/.test(path ?? '')
}

/** Only white space and comments may stand before a layout. */
export function findLayout(tree: Nodes, report: Report): Layout | undefined {
  const first = childrenOf(tree).find(
    (node) => node.type !== 'comment' && (node.type !== 'text' || /\S/.test(node.value))
  )
  walk(tree, (node) => {
    if (node.type !== 'layout' || node === first) return
    report('misplaced-command', node.position, {
      name: 'layout',
      why: 'a file has one layout, which comes before all else'
    })
  })
  return first?.type === 'layout' ? first : undefined
}

export function checkSlots(slots: readonly Slot[], isLayout: boolean, report: Report): void {
  const why = isLayout
    ? 'a layout has only one'
    : 'this file is not used as a layout; to check a layout alone, start its name with `_`'
  for (const {position} of slots.slice(isLayout ? 1 : 0)) report('misplaced-command', position, {name: 'slot', why})
}

export function checkParameters({parameters}: Include | Layout, report: Report): void {
  const seen = new Set<string>()
  for (const {
    variable: {name, position}
  } of parameters) {
    if (name.includes('.')) report('unexpected-token', position, {actual: name, wanted: 'a name without a dot'})
    else if (seen.has(name)) report('unexpected-token', position, {actual: name, wanted: 'each parameter once'})
    seen.add(name)
  }
}
