import type {Definition, FootnoteDefinition, Nodes, Root} from 'mdast'
import {rangeOf} from '../../tree/locate.js'
import type {GuardedTemplate, Placeholder} from '../unified/placeholders.js'
import {walk} from '../unified/walk.js'
import {createBodyFinder} from './bodies.js'

/**
 * Markdown gives every use the first definition of its label, whatever the data. Finds the bodies whose condition that
 * would ignore, and gives the placeholders that start them.
 */
export function findStrayDefinitions(tree: Root, template: GuardedTemplate): string[] {
  const definitions: Array<[label: string, node: Definition | FootnoteDefinition]> = []
  const uses = new Map<string, [first: number, last: number]>()
  walk<Nodes>(tree, (node) => {
    if (!('identifier' in node)) return
    const label = `${node.type.startsWith('footnote') ? 'note' : 'link'} ${node.identifier.toUpperCase()}`
    const [at] = rangeOf(node.position)
    if (node.type === 'definition' || node.type === 'footnoteDefinition') definitions.push([label, node])
    else uses.set(label, [uses.get(label)?.[0] ?? at, at])
  })
  if (definitions.length === 0) return []

  const bodyOf = createBodyFinder(template)
  const bodyEnds = new Map<Placeholder | undefined, number>()
  for (const {part, block} of template.placeholders) {
    if (part === 'opener') block.forEach(({start}, index) => bodyEnds.set(block[index - 1], start))
  }

  const winners = new Map<string, Placeholder | undefined>()
  const stray = new Set<string>()
  for (const [label, node] of definitions) {
    const body = bodyOf(node)
    const used = uses.get(label)
    if (!winners.has(label)) winners.set(label, body)
    if (!body || !used) continue
    if (winners.get(label) !== body || used[0] < body.end || used[1] >= bodyEnds.get(body)!) stray.add(body.text)
  }
  return [...stray]
}
