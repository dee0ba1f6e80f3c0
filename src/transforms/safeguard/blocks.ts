import {findVariables} from '../../language/variables.js'
import type {Report} from '../../messages/report.js'
import type {Nodes} from '../../tree/nodes.js'
import {isLogic, type Occurrence, type Placeholder} from './placeholders.js'

/** How a tag stands to the others, by their indexes. */
interface Standing {
  /** The opener or branch whose body it is in, or -1. */
  body: number
  /** For a branch or closer: the tag of its block that comes before it. */
  follows: number
  /** The opener of its block, or itself. */
  block: number
}

function standingsOf(placeholders: readonly Placeholder[]): Standing[] {
  const open: number[] = []
  const standings: Standing[] = []
  placeholders.forEach(({part}, index) => {
    const follows = part === 'branch' || part === 'closer' ? open.pop()! : -1
    standings.push({body: open.at(-1) ?? -1, follows, block: standings[follows]?.block ?? index})
    if (part === 'opener' || part === 'branch') open.push(index)
  })
  return standings
}

/**
 * Reports commands that were lost, or moved so that the template means something else. A whole block may move or be
 * repeated within the body that it stands in, and a value may be repeated anywhere.
 */
export function checkBlocks(
  placeholders: readonly Placeholder[],
  found: readonly Occurrence[],
  partial: boolean,
  report: Report,
  portable?: ReadonlySet<string>
): void {
  const standings = standingsOf(placeholders)
  const present = new Set(found.map(({index}) => index))
  const broken = new Set<number>()
  placeholders.forEach(({source, position}, index) => {
    if (present.has(index)) return
    broken.add(standings[index]!.block)
    if (!partial) report('placeholder-lost', position, {actual: source})
  })

  function changed(index: number, how: string): void {
    report('blocks-changed', placeholders[index]!.position, {actual: placeholders[index]!.source, how})
  }

  // A block that lost a tag no longer holds anything.
  function bodyOf(index: number): number {
    let {body} = standings[index]!
    while (body >= 0 && broken.has(standings[body]!.block)) body = standings[body]!.body
    return body
  }

  const open: number[] = []
  const atHome = new Set<number>()
  for (const {index} of found) {
    const {part, node, text} = placeholders[index]!
    const {follows, block} = standings[index]!
    if (broken.has(block)) atHome.add(index)
    else {
      if (follows >= 0 && open.pop() !== follows)
        return changed(index, 'no longer follows the tag of its block that it followed')
      if ((open.at(-1) ?? -1) === bodyOf(index) || portable?.has(text)) atHome.add(index)
      else if (part !== 'whole' || (isLogic(node) && node.type !== 'comment'))
        return changed(index, 'is now in another block')
      if (part === 'opener' || part === 'branch') open.push(index)
    }
  }
  if (open.length > 0) return changed(open.at(-1)!, 'is repeated without its `{end}`')

  for (const index of present) {
    if (!atHome.has(index) && placeholders[index]!.node.type !== 'comment') changed(index, 'is now in another block')
  }
  checkOrderOfSets(placeholders, found, present, changed)
}

/** A command must still come after the same `setvar`s of its variables. */
function checkOrderOfSets(
  placeholders: readonly Placeholder[],
  found: readonly Occurrence[],
  present: ReadonlySet<number>,
  changed: (index: number, how: string) => void
): void {
  if (!placeholders.some(({node}) => node.type === 'setvar')) return
  const names = placeholders.map(({node, part}) => (part === 'closer' ? [] : rootsOf(node)))

  function setsSeen(order: Iterable<number>): Array<[index: number, seen: string]> {
    const counts = new Map<string, number>()
    return [...order].map((index) => {
      const seen = names[index]!.map((name) => counts.get(name) ?? 0).join()
      const {node} = placeholders[index]!
      const set = node.type === 'setvar' && node.variable.name.split('.')[0]!
      if (set) counts.set(set, (counts.get(set) ?? 0) + 1)
      return [index, seen]
    })
  }

  const before = new Map(setsSeen([...present].sort((a, b) => a - b)))
  const after = setsSeen(found.map(({index}) => index))
  const kept = new Set(after.filter(([index, seen]) => before.get(index) === seen).map(([index]) => index))
  const moved = after.find(([index, seen]) =>
    placeholders[index]!.node.type === 'setvar' ? before.get(index) !== seen : !kept.has(index)
  )
  if (moved) changed(moved[0], 'no longer comes after the same `setvar` commands')
}

/** The records and plain variables in a node's own tag. */
function rootsOf(node: Nodes): string[] {
  const own = node.type === 'if' ? node.children[0]! : node
  const tag = own.type === 'branch' || own.type === 'for' || own.type === 'mono' ? {...own, children: []} : own
  return findVariables(tag).map(({name}) => name.split('.')[0]!)
}
