import type {Paragraph, Parents, Root, RootContent} from 'mdast'
import type {Report} from '../../messages/report.js'
import type {Carrier} from '../host.js'
import type {Mask} from '../masks.js'
import {walk} from '../walk.js'
import {createSpotFinder, startOf, type Spot} from './spots.js'

interface Arrival {
  mask: Mask
  /** It stands in the parent's parent, between two halves of the parent. */
  cuts: boolean
}

/**
 * Puts logic lines back as paragraphs, items or rows of their own, which every plugin knows how to handle. The tags of a
 * block become siblings, so each branch is whole nodes. Gives what carries each mask.
 */
export function placeLines(
  tree: Root,
  masks: readonly Mask[],
  source: string,
  report: Report
): Record<string, Carrier> {
  const spotsAt = createSpotFinder(tree)
  const lifted = new Set(masks)
  const failed = new Set<Mask[]>()
  const chosen = new Map<Mask, Spot>()
  const arrivals = new Map<Parents, Map<number, Arrival[]>>()

  for (const mask of masks) {
    if (!chosen.has(mask)) {
      if (failed.has(mask.block)) continue
      const tags = mask.block.filter((tag) => lifted.has(tag))
      const spots = tags.map(({start}) => spotsAt(start))
      const within = (mask.parent && chosen.get(mask.parent)?.parent) ?? tree
      const parent = choose(mask, spots, within, source)
      if (!parent) {
        failed.add(mask.block)
        const overlaps = 'a list, table, quote or block of code'
        report('blocks-changed', mask.position, {actual: mask.source, overlaps})
        continue
      }
      tags.forEach((tag, index) => chosen.set(tag, spots[index]!.get(parent)!))
    }
    const {cuts} = chosen.get(mask)!
    const {parent, index} = cuts ?? chosen.get(mask)!
    const byIndex = arrivals.get(parent) ?? new Map<number, Arrival[]>()
    const list = byIndex.get(index) ?? []
    list.push({mask, cuts: cuts !== undefined})
    arrivals.set(parent, byIndex.set(index, list))
  }
  return insert(tree, arrivals, source)
}

/** The outermost parent leaves no empty list or quote behind. A loop goes into a list, to repeat its items. */
function choose(mask: Mask, spots: Array<Map<Parents, Spot>>, within: Parents, source: string): Parents | undefined {
  const common = [...spots[0]!.values()]
    .filter((spot) => spot.path.includes(within) && spots.every((other) => other.has(spot.parent)))
    .sort((a, b) => a.path.length - b.path.length)
    .map(({parent}) => parent)
  const whole = common.filter((parent) => spots.every((other) => !other.get(parent)!.cuts))
  if (mask.node.type !== 'for' || whole.length === 0) return whole[0] ?? common.at(-1)

  const isQuoted = />[ \t]*$/.test(source.slice(Math.max(0, mask.start - 20), mask.start)) || source[mask.end] === '>'
  let index = 0
  while (isQuoted && whole[index + 1]?.type === 'blockquote') index++
  return whole[index + 1]?.type === 'list' ? whole[index + 1] : whole[index]
}

function insert(tree: Root, arrivals: Map<Parents, Map<number, Arrival[]>>, source: string): Record<string, Carrier> {
  const carriers: Record<string, Carrier> = {}

  function carry({text, position}: Mask, parent?: Parents): RootContent {
    const kind = parent?.type === 'list' ? 'item' : parent?.type === 'table' ? 'row' : 'flow'
    carriers[text] = kind
    const paragraph: Paragraph = {type: 'paragraph', children: [{type: 'text', value: text, position}], position}
    if (kind === 'item') return {type: 'listItem', spread: false, checked: null, children: [paragraph], position}
    return kind === 'row' ? {type: 'tableRow', children: [{...paragraph, type: 'tableCell'}], position} : paragraph
  }

  /** The node with its logic lines, in several pieces where those cut it. */
  function rebuild(node: Parents): RootContent[] {
    const result: RootContent[] = []
    let piece: Array<RootContent | Mask> = []
    const isMask = (entry: RootContent | Mask): entry is Mask => 'block' in entry

    function endPiece(isCut: boolean): void {
      const first = piece.find((entry): entry is RootContent => !isMask(entry))
      const children = piece.map((entry) => (isMask(entry) ? carry(entry, first || !isCut ? node : undefined) : entry))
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
      for (const {mask, cuts} of arrivals.get(node)?.get(index) ?? []) {
        if (cuts) {
          endPiece(true)
          result.push(carry(mask))
        } else piece.push(mask)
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
    if (arrivals.has(node) || node.children.some((child) => pieces.has(child))) pieces.set(node, rebuild(node))
  }
  return carriers
}
