import type {Paragraph, Parents, Root, RootContent} from 'mdast'
import type {Report} from '../../messages/report.js'
import {addInsertion, type Insertions} from '../unified/insertions.js'
import type {Placeholder} from '../unified/placeholders.js'
import type {LineKind} from '../unified/state.js'
import {walk} from '../unified/walk.js'
import {createPointFinder, startOf, type InsertionPoint} from './insertion-points.js'

interface Insertion {
  placeholder: Placeholder
  /** It stands in the parent's parent, between two halves of the parent. */
  cuts: boolean
}

/**
 * Puts logic lines back as paragraphs, items or rows of their own, which every plugin knows how to handle. The tags of
 * a block become siblings, so each branch is whole nodes. Gives the kind of node for each placeholder.
 */
export function insertLogicLines(
  tree: Root,
  placeholders: readonly Placeholder[],
  source: string,
  report: Report
): Record<string, LineKind> {
  const pointsAt = createPointFinder(tree)
  const removed = new Set(placeholders)
  const failed = new Set<Placeholder[]>()
  const chosen = new Map<Placeholder, InsertionPoint>()
  const insertions: Insertions<Parents, Insertion> = new Map()

  for (const placeholder of placeholders) {
    if (!chosen.has(placeholder)) {
      if (failed.has(placeholder.block)) continue
      const tags = placeholder.block.filter((tag) => removed.has(tag))
      const points = tags.map(({start}) => pointsAt(start))
      const within = (placeholder.parent && chosen.get(placeholder.parent)?.parent) ?? tree
      const parent = choose(placeholder, points, within, source)
      if (!parent) {
        failed.add(placeholder.block)
        const overlaps = 'a list, table, quote or block of code'
        report('blocks-changed', placeholder.position, {actual: placeholder.source, overlaps})
        continue
      }
      tags.forEach((tag, index) => chosen.set(tag, points[index]!.get(parent)!))
    }
    const {cuts} = chosen.get(placeholder)!
    const {parent, index} = cuts ?? chosen.get(placeholder)!
    addInsertion(insertions, parent, index, {placeholder, cuts: cuts !== undefined})
  }
  return insert(tree, insertions, source)
}

/** The outermost parent leaves no empty list or quote behind. A loop goes into a list, to repeat its items. */
function choose(
  placeholder: Placeholder,
  points: Array<Map<Parents, InsertionPoint>>,
  within: Parents,
  source: string
): Parents | undefined {
  const common = [...points[0]!.values()]
    .filter((point) => point.path.includes(within) && points.every((other) => other.has(point.parent)))
    .sort((a, b) => a.path.length - b.path.length)
    .map(({parent}) => parent)
  const whole = common.filter((parent) => points.every((other) => !other.get(parent)!.cuts))
  if (placeholder.node.type !== 'for' || whole.length === 0) return whole[0] ?? common.at(-1)

  const isQuoted =
    />[ \t]*$/.test(source.slice(Math.max(0, placeholder.start - 20), placeholder.start)) ||
    source[placeholder.end] === '>'
  let index = 0
  while (isQuoted && whole[index + 1]?.type === 'blockquote') index++
  return whole[index + 1]?.type === 'list' ? whole[index + 1] : whole[index]
}

function insert(tree: Root, insertions: Insertions<Parents, Insertion>, source: string): Record<string, LineKind> {
  const logicLines: Record<string, LineKind> = {}

  function toNode({text, position}: Placeholder, parent?: Parents): RootContent {
    const kind = parent?.type === 'list' ? 'item' : parent?.type === 'table' ? 'row' : 'flow'
    logicLines[text] = kind
    const paragraph: Paragraph = {type: 'paragraph', children: [{type: 'text', value: text, position}], position}
    if (kind === 'item') return {type: 'listItem', spread: false, checked: null, children: [paragraph], position}
    return kind === 'row' ? {type: 'tableRow', children: [{...paragraph, type: 'tableCell'}], position} : paragraph
  }

  /** The node with its logic lines, in several pieces where those cut it. */
  function rebuild(node: Parents): RootContent[] {
    const result: RootContent[] = []
    let piece: Array<RootContent | Placeholder> = []
    const isPlaceholder = (entry: RootContent | Placeholder): entry is Placeholder => 'block' in entry

    function endPiece(isCut: boolean): void {
      const first = piece.find((entry): entry is RootContent => !isPlaceholder(entry))
      const children = piece.map((entry) =>
        isPlaceholder(entry) ? toNode(entry, first || !isCut ? node : undefined) : entry
      )
      if (!isCut) result.push(Object.assign(node, {children}) as RootContent)
      else if (!first) for (const child of children) result.push(child)
      else {
        const position = {start: children[0]!.position!.start, end: children.at(-1)!.position!.end}
        const number = parseInt(source.slice(startOf(first), startOf(first) + 10))
        const start = node.type === 'list' && node.ordered && {start: number}
        result.push({...node, ...start, children, position} as RootContent)
      }
      piece = []
    }

    for (let index = 0; index <= node.children.length; index++) {
      for (const {placeholder, cuts} of insertions.get(node)?.get(index) ?? []) {
        if (cuts) {
          endPiece(true)
          result.push(toNode(placeholder))
        } else piece.push(placeholder)
      }
      const child = node.children[index]
      if (child) for (const entry of pieces.get(child) ?? [child]) piece.push(entry)
    }
    endPiece(result.length > 0)
    return result
  }

  const parents: Parents[] = []
  const pieces = new Map<RootContent | Parents, RootContent[]>()
  walk<Parents>(tree, (node) => void (node.children && parents.push(node)))
  for (const node of parents.reverse()) {
    if (insertions.has(node) || node.children.some((child) => pieces.has(child))) pieces.set(node, rebuild(node))
  }
  return logicLines
}
