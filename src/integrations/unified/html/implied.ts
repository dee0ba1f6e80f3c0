import type {Element, Nodes, Parents, Root, RootContent} from 'hast'
import {lastAtOrBefore} from '../../../tree/locate.js'
import {addInsertion, type Insertions} from '../insertions.js'
import type {GuardedTemplate, Placeholder} from '../placeholders.js'
import {walk} from '../walk.js'
import {placeholderOfComment} from './comments.js'

/** Where a comment could stand: before the child with this index. */
type InsertionPoints = Map<Parents, number>

const impliable: ReadonlySet<string> = new Set(['html', 'head', 'body', 'tbody', 'tr', 'colgroup'])

/**
 * A parser adds the tags that the author left out, on whichever side of a comment it happens to be: in `<table>{for:
 * …}<tr>…</tr>{end}</table>`, `<tbody>` opens inside the loop and closes after it. This moves the comments of a block
 * across such tags, and across no others, until they are siblings.
 */
export function gatherBlocks(tree: Root, template: GuardedTemplate): void {
  const placeholderOf = (node: Nodes): Placeholder | undefined =>
    node.type === 'comment' ? template.byText.get(placeholderOfComment(node.value) ?? '') : undefined
  const isEmpty = (node: Nodes): boolean =>
    node.type === 'text'
      ? !node.value.trim()
      : opensUnwritten(node)
        ? node.children.length === 0
        : Boolean(placeholderOf(node))

  const parentAndIndex = new Map<Nodes, [parent: Parents, index: number]>()
  const comments = new Map<Placeholder, RootContent>()
  /** For each child, the index of the first from there on that has content. */
  const nextContent = new Map<Parents, number[]>()
  /** The indexes of the children that are `code` blocks. */
  const codes = new Map<Nodes, number[]>()
  walk<Nodes>(tree, (node, parent) => {
    const placeholder = placeholderOf(node)
    if (placeholder?.node.type === 'code' && parent) {
      const indexes = codes.get(parent) ?? []
      indexes.push(parentAndIndex.get(node)![1])
      codes.set(parent, indexes)
    }
    if (placeholder) comments.set(placeholder, node as RootContent)
    if (!('children' in node)) return
    const next = new Array<number>(node.children.length + 1).fill(node.children.length)
    for (let index = node.children.length - 1; index >= 0; index--) {
      parentAndIndex.set(node.children[index]!, [node, index])
      next[index] = isEmpty(node.children[index]!) ? next[index + 1]! : index
    }
    nextContent.set(node, next)
  })

  function closesUnwritten(node: Parents): node is Element {
    if (node.type !== 'element') return false
    const end = node.position?.end.offset
    if (end === undefined) return opensUnwritten(node)
    const written = template.source.slice(Math.max(0, end - 80), end).toLowerCase()
    return /<\/([^\s<>]+)\s*>$/.exec(written)?.[1] !== node.tagName.toLowerCase()
  }

  /** Nearest first. */
  function pointsOf(comment: RootContent): InsertionPoints {
    let [parent, index] = parentAndIndex.get(comment)!
    const points: InsertionPoints = new Map()
    for (;;) {
      points.set(parent, index)
      const next: RootContent | undefined = parent.children[nextContent.get(parent)![index]!]
      if (next && opensUnwritten(next)) [parent, index] = [next, 0]
      else if (!next && closesUnwritten(parent) && !points.has(parentAndIndex.get(parent)![0])) {
        ;[parent, index] = parentAndIndex.get(parent)!
        index++
      } else return points
    }
  }

  const targets = new Map<Placeholder, Parents>()
  const insertions: Insertions<Parents, RootContent> = new Map()
  const moved = new Set<Nodes>()
  const last = new Map<Parents, Parents>()

  /** `code` may hold half of a block of the target's, so it joins the `code` in an implied element that it precedes. */
  function joinCode(placeholder: Placeholder, comment: RootContent): Parents | undefined {
    const [origin, index] = parentAndIndex.get(comment)!
    const around = placeholder.parent && comments.get(placeholder.parent)
    if (placeholder.node.type !== 'code' || (around && !moved.has(around) && parentAndIndex.get(around)![0] === origin))
      return undefined
    const next = nextContent.get(origin)!
    let inner: RootContent | undefined = origin.children[next[index]!]
    while (inner && opensUnwritten(inner) && !codes.has(inner)) inner = inner.children[nextContent.get(inner)![0]!]
    if (!inner || !opensUnwritten(inner)) return undefined
    const siblings = codes.get(origin)!
    if (next[siblings[0]!] === next[index]) return inner
    // It may end what earlier `code` began, so only the nearest moves, and only to make a pair.
    const isNearest = siblings[lastAtOrBefore(siblings, next[index]!)] === index
    return isNearest && codes.get(inner)!.length % 2 === 1 ? inner : undefined
  }

  // In the order of the source, so that a block is placed before those in it.
  for (const placeholder of template.placeholders) {
    const comment = comments.get(placeholder)
    if (!comment) continue
    const points = pointsOf(comment)
    if (placeholder === placeholder.block[0]) {
      const others = placeholder.block
        .slice(1)
        .map((tag) => (comments.has(tag) ? pointsOf(comments.get(tag)!) : undefined))
      const common = [...points.keys()].filter((parent) => others.every((other) => other?.has(parent)))
      // What follows a comment that moved must follow it there, or their order would change.
      const followed = last.get(parentAndIndex.get(comment)![0])
      const [origin] = parentAndIndex.get(comment)!
      const together = others.every((other) => other?.keys().next().value === origin)
      // The innermost parent lets a loop repeat rows rather than bodies.
      const target = together
        ? (common.find((parent) => parent === followed) ?? joinCode(placeholder, comment))
        : common.at(-1)
      // A block that holds half an element has no such parent, but still starts next to that element.
      if (target) for (const tag of placeholder.block) targets.set(tag, target)
      else if (!together && [...points.values()].at(-1) === 0) targets.set(placeholder, [...points.keys()].at(-1)!)
    }
    const target = targets.get(placeholder)
    const [origin] = parentAndIndex.get(comment)!
    if (!target || target === origin) continue
    last.set(origin, target)
    moved.add(comment)
    addInsertion(insertions, target, points.get(target)!, comment)
  }

  for (const parent of new Set([...last.keys(), ...insertions.keys()])) {
    const at = (index: number): RootContent[] => insertions.get(parent)?.get(index) ?? []
    const {children} = parent
    const kept = children.flatMap((child, index) => (moved.has(child) ? at(index) : [...at(index), child]))
    parent.children = [...kept, ...at(children.length)] as typeof children
  }
}

function opensUnwritten(node: Nodes): node is Element {
  return node.type === 'element' && !node.position && impliable.has(node.tagName)
}
