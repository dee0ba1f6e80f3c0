import type {Element, Nodes, Parents, Root, RootContent} from 'hast'
import {lastAtOrBefore} from '../../tree/locate.js'
import type {Mask, Template} from '../masks.js'
import {walk} from '../walk.js'
import {maskOfComment} from './comments.js'

/** Where a comment could stand: before the child with this index. */
type Spots = Map<Parents, number>

const impliable: ReadonlySet<string> = new Set(['html', 'head', 'body', 'tbody', 'tr', 'colgroup'])

/**
 * A parser adds the tags that the author left out, on whichever side of a comment it happens to be: in
 * `<table>{for: …}<tr>…</tr>{end}</table>`, `<tbody>` opens inside the loop and closes after it. This moves the comments
 * of a block across such tags, and across no others, until they are siblings.
 */
export function gatherBlocks(tree: Root, template: Template): void {
  const maskOf = (node: Nodes): Mask | undefined =>
    node.type === 'comment' ? template.byText.get(maskOfComment(node.value) ?? '') : undefined
  const isEmpty = (node: Nodes): boolean =>
    node.type === 'text'
      ? !node.value.trim()
      : opensUnwritten(node)
        ? node.children.length === 0
        : Boolean(maskOf(node))

  const homes = new Map<Nodes, [parent: Parents, index: number]>()
  const comments = new Map<Mask, RootContent>()
  /** For each child, the index of the first from there on that has content. */
  const nextContent = new Map<Parents, number[]>()
  /** The indexes of the children that are `code` blocks. */
  const codes = new Map<Nodes, number[]>()
  walk<Nodes>(tree, (node, parent) => {
    const mask = maskOf(node)
    if (mask?.node.type === 'code' && parent) {
      const indexes = codes.get(parent) ?? []
      indexes.push(homes.get(node)![1])
      codes.set(parent, indexes)
    }
    if (mask) comments.set(mask, node as RootContent)
    if (!('children' in node)) return
    const next = new Array<number>(node.children.length + 1).fill(node.children.length)
    for (let index = node.children.length - 1; index >= 0; index--) {
      homes.set(node.children[index]!, [node, index])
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
  function spotsOf(comment: RootContent): Spots {
    let [parent, index] = homes.get(comment)!
    const spots: Spots = new Map()
    for (;;) {
      spots.set(parent, index)
      const next: RootContent | undefined = parent.children[nextContent.get(parent)![index]!]
      if (next && opensUnwritten(next)) [parent, index] = [next, 0]
      else if (!next && closesUnwritten(parent) && !spots.has(homes.get(parent)![0])) {
        ;[parent, index] = homes.get(parent)!
        index++
      } else return spots
    }
  }

  const targets = new Map<Mask, Parents>()
  const arrivals = new Map<Parents, Map<number, RootContent[]>>()
  const moved = new Set<Nodes>()
  const last = new Map<Parents, Parents>()

  /** `code` may hold half of a block of the target's, so it joins the `code` in an implied element that it precedes. */
  function joinCode(mask: Mask, comment: RootContent): Parents | undefined {
    const [home, index] = homes.get(comment)!
    const around = mask.parent && comments.get(mask.parent)
    if (mask.node.type !== 'code' || (around && !moved.has(around) && homes.get(around)![0] === home)) return undefined
    const next = nextContent.get(home)!
    let inner: RootContent | undefined = home.children[next[index]!]
    while (inner && opensUnwritten(inner) && !codes.has(inner)) inner = inner.children[nextContent.get(inner)![0]!]
    if (!inner || !opensUnwritten(inner)) return undefined
    const siblings = codes.get(home)!
    if (next[siblings[0]!] === next[index]) return inner
    // It may end what earlier `code` began, so only the nearest moves, and only to make a pair.
    const isNearest = siblings[lastAtOrBefore(siblings, next[index]!)] === index
    return isNearest && codes.get(inner)!.length % 2 === 1 ? inner : undefined
  }

  // In the order of the source, so that a block is placed before those in it.
  for (const mask of template.masks) {
    const comment = comments.get(mask)
    if (!comment) continue
    const spots = spotsOf(comment)
    if (mask === mask.block[0]) {
      const others = mask.block.slice(1).map((tag) => (comments.has(tag) ? spotsOf(comments.get(tag)!) : undefined))
      const common = [...spots.keys()].filter((parent) => others.every((other) => other?.has(parent)))
      // What follows a comment that moved must follow it there, or their order would change.
      const followed = last.get(homes.get(comment)![0])
      const [home] = homes.get(comment)!
      const together = others.every((other) => other?.keys().next().value === home)
      // The innermost parent lets a loop repeat rows rather than bodies.
      const target = together
        ? (common.find((parent) => parent === followed) ?? joinCode(mask, comment))
        : common.at(-1)
      // A block that holds half an element has no such parent, but still starts next to that element.
      if (target) for (const tag of mask.block) targets.set(tag, target)
      else if (!together && [...spots.values()].at(-1) === 0) targets.set(mask, [...spots.keys()].at(-1)!)
    }
    const target = targets.get(mask)
    const [home] = homes.get(comment)!
    if (!target || target === home) continue
    last.set(home, target)
    moved.add(comment)
    const byIndex = arrivals.get(target) ?? new Map<number, RootContent[]>()
    const list = byIndex.get(spots.get(target)!) ?? []
    list.push(comment)
    arrivals.set(target, byIndex.set(spots.get(target)!, list))
  }

  for (const parent of new Set([...last.keys(), ...arrivals.keys()])) {
    const at = (index: number): RootContent[] => arrivals.get(parent)?.get(index) ?? []
    const {children} = parent
    const kept = children.flatMap((child, index) => (moved.has(child) ? at(index) : [...at(index), child]))
    parent.children = [...kept, ...at(children.length)] as typeof children
  }
}

function opensUnwritten(node: Nodes): node is Element {
  return node.type === 'element' && !node.position && impliable.has(node.tagName)
}
