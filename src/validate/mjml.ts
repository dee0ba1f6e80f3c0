import type {Position} from 'unist'
import type {Report} from '../messages/report.js'
import type {Nodes} from '../tree/nodes.js'
import {childrenOf, tagPosition} from '../tree/query.js'

/** The components that hold only other components. MJML keeps the content of the others as it is. */
const container =
  /^(?:mjml|mj-(?:head|body|attributes|html-attributes|selector|wrapper|section|group|column|hero|social|navbar|carousel|accordion(?:-element)?))$/
const markup = /<!--[^]*?(?:-->|$)|<(\/?)([a-z][\w-]*)(?![\w-])[^"'<>]*(?:(?:"[^"<]*"|'[^'<]*')[^"'<>]*)*>/gi

interface Tag {
  /** Where it stands in the text without commands. */
  offset: number
  place: Position | undefined
  /** All tags of a block have the same. */
  command: Nodes
}

/** Reports each command that MJML would drop from the compiled template. */
export function checkMjml(tree: Nodes, report: Report): void {
  const {text, tags} = flatten(tree)
  if (!/<mj(?:ml|-)/.test(text)) return
  const reported = new Set<Nodes>()
  let next = 0
  /** The element whose content is being read. */
  let keeper: string | undefined

  function passTo(end: number, dropped: boolean): void {
    for (; next < tags.length && tags[next]!.offset < end; next++) {
      const {command, place} = tags[next]!
      if (!dropped || reported.has(command)) continue
      reported.add(command)
      report('command-between-components', place, {})
    }
  }

  for (const {0: whole, 1: slash, 2: name, index} of text.matchAll(markup)) {
    passTo(index, keeper === undefined)
    passTo(index + whole.length, false)
    if (slash && name === keeper) keeper = undefined
    else if (name && !slash && !whole.endsWith('/>') && !container.test(name)) keeper ??= name
  }
  passTo(Infinity, keeper === undefined)
}

/** The text with a space for each tag. */
function flatten(tree: Nodes): {text: string; tags: Tag[]} {
  let text = ''
  const tags: Tag[] = []

  function addTag(command: Nodes, place: Position | undefined): void {
    tags.push({offset: text.length, place, command})
    text += ' '
  }

  function add(node: Nodes, parent: Nodes): void {
    if (node.type === 'text' || node.type === 'escape') return void (text += node.value)
    if (node.type === 'code') return void (text += node.value)
    const leavesTags = !['root', 'comment', 'mono', 'invalid'].includes(node.type)
    if (leavesTags && node.type !== 'if') addTag(node.type === 'branch' ? parent : node, tagPosition(node))
    for (const child of childrenOf(node)) add(child, node)
    if (leavesTags && 'closer' in node) addTag(node, node.closer)
  }

  add(tree, tree)
  return {text, tags}
}
