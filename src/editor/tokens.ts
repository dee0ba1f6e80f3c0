import type {Position} from 'unist'
import {visit} from 'unist-util-visit'
import type {Nodes, Root} from '../index.js'
import {isCommandName} from '../language/commands.js'
import {eachPart} from './parts.js'

/** `kind` is a class of `highlight` without its `mailcode-`, so that one stylesheet colours both; or `tag` or `markup`. */
export type Token = [from: number, to: number, kind: string]

const kinds: Readonly<Record<string, string>> = {
  variable: 'token-variable',
  string: 'token-stringliteral',
  number: 'token-number',
  boolean: 'token-number',
  flag: 'token-keyword',
  unused: 'params',
  invalid: 'params',
  verbatim: 'params'
}

const rangeOf = ({start, end}: Position): [number, number] => [start.offset!, end.offset!]

/** What to colour in the editor. A token may lie inside another. */
export function tokensOf(tree: Root, source: string): Token[] {
  const tokens: Token[] = []
  const commands: Token[] = []

  visit(tree, (node) => {
    if (node.type === 'escape') tokens.push([...rangeOf(node.position!), 'token-keyword'])
    const tags = tagsOf(node)
    if (tags.length === 0) return
    const parts: Token[] = []
    eachPart(node, ({type, position}) => {
      if (position && kinds[type]) parts.push([...rangeOf(position), kinds[type]])
    })
    parts.sort((a, b) => a[0] - b[0])

    for (const [from, to] of tags.map(rangeOf)) {
      commands.push([from, to, node.type === 'comment' ? 'comment' : 'tag'])
      if (node.type === 'comment') continue
      const inside = parts.filter((part) => part[0] >= from && part[1] <= to)
      for (const token of [...inside, ...wordsBetween(inside, from, to, source)]) tokens.push(token)
    }
  })

  commands.sort((a, b) => a[0] - b[0])
  return [...markupAround(commands, source), ...commands, ...tokens].filter(([from, to]) => to > from)
}

function tagsOf(node: Nodes): Position[] {
  if (node.type !== 'branch' && !isCommandName(node.type)) return []
  const {opener, closer} = node as {opener?: Position; closer?: Position}
  const tags = opener || node.type === 'if' ? [opener, closer] : [node.position]
  return tags.filter((tag) => tag !== undefined)
}

/** Words have no nodes: the first of a tag is its name, and the others are subtypes, joins and parameters. */
function wordsBetween(parts: readonly Token[], start: number, end: number, source: string): Token[] {
  const words: Token[] = []
  let at = start
  for (const [from, to] of [...parts, [end, end] as const]) {
    for (const {0: word, 1: equals, index} of source.slice(at, from).matchAll(/&#?\w+;|[a-z][\w-]*(=)?/gi)) {
      const kind = words.length === 0 ? 'command-name' : equals ? 'token-paramname' : 'command-type'
      if (word[0] !== '&') words.push([at + index, at + index + word.length, kind])
    }
    at = to
  }
  return words
}

/** HTML tags and styles are toned down, so that the wording and the commands stand out. */
function markupAround(commands: readonly Token[], source: string): Token[] {
  let blanked = ''
  for (const [from, to] of commands) blanked += source.slice(blanked.length, from) + ' '.repeat(to - from)
  blanked += source.slice(blanked.length)
  return [...blanked.matchAll(/<style[^<>]*>[^<]*|<[/!]?[a-z][^<>]*>/gi)].map(({0: tag, index}) => [
    index,
    index + tag.length,
    'markup'
  ])
}
