// A document as flat tags. The tree drops what it cannot read of a command, and while the author types, that is a lot.
import {isCommandName, type CommandName} from '../language/commands.js'
import {limitOf} from '../language/limits.js'
import {scan} from '../parse/scan.js'
import type {Clause, Token} from '../parse/tokens.js'
import {rangeOf} from '../tree/locate.js'
import type {Expression, Opaque, Variable} from '../tree/nodes.js'
import {walkExpression} from '../tree/query.js'
import type {Range} from './edits.js'

export interface Tag extends Range {
  name: CommandName
  nameRange: Range
  clauses: Clause[]
  /** The arguments of the first clause. */
  tokens: Token[]
  /** What the tag does to a block. */
  role?: 'opens' | 'branches' | 'closes'
  /** The tags of its block so far as they are written, itself included. */
  block?: Tag[]
}

export function placeOf({position}: Pick<Token, 'position'>): Range {
  const [from, to] = rangeOf(position)
  return {from, to}
}

export const touches = ({from, to}: Range, offset: number): boolean => from <= offset && offset <= to

/** The commands' tags in order, with those of each block linked. */
export function readTags(text: string): Tag[] {
  const tags: Tag[] = []
  scan(text, limitOf({}, 'depth'), (piece) => {
    if (piece.type !== 'tag' || !isCommandName(piece.name.value)) return
    const {clauses, body} = piece
    const tokens = clauses[0]?.tokens ?? []
    const tag: Tag = {name: piece.name.value, ...placeOf(piece), nameRange: placeOf(piece.name), clauses, tokens}
    tags.push(tag)
    if (!body) return
    const range = placeOf({position: body.closer})
    const closer: Tag = {name: 'code', ...range, nameRange: range, clauses: [], tokens: [], role: 'closes'}
    tag.role = 'opens'
    tag.block = closer.block = [tag, closer]
    tags.push(closer)
  })
  linkBlocks(tags)
  return tags
}

/** As in the parser, a branch or the end of a link gives up the blocks that were left open inside its own. */
function linkBlocks(tags: readonly Tag[]): void {
  const open: Tag[] = []
  const join = (tag: Tag, depth: number, role: 'branches' | 'closes'): void => {
    if (depth < 0) return
    tag.role = role
    tag.block = open[depth]!.block!
    tag.block.push(tag)
    open.length = role === 'closes' ? depth : depth + 1
  }
  const depthOf = (wanted: CommandName): number => open.findLastIndex(({name}) => name === wanted)

  for (const tag of tags) {
    const {name} = tag
    if (name === 'elseif' || name === 'else') join(tag, depthOf('if'), 'branches')
    else if (name === 'end') join(tag, open.length - 1, 'closes')
    else if (name === 'showurl' && tag.clauses.length === 0) join(tag, depthOf(name), 'closes')
    else if (name === 'if' || name === 'for' || name === 'mono' || name === 'showurl') {
      tag.role = 'opens'
      tag.block = [tag]
      open.push(tag)
    }
  }
}

/** Between two tags, the cursor belongs to the one after it. */
export function tagAt(tags: readonly Tag[], offset: number): Tag | undefined {
  return tags.findLast((tag) => touches(tag, offset))
}

/** The variables in a tag's arguments. The names of an include's parameters are none. */
export function variablesIn({clauses}: Pick<Tag, 'clauses'>): Variable[] {
  const variables: Variable[] = []
  function add(token: Token | undefined): void {
    if (token?.type === 'parameter' || token?.type === 'assignment') add(token.value)
    else if (token && /^(?:variable|operation|unary|group|opaque)$/.test(token.type))
      walkExpression(token as Expression | Opaque, (node) => node.type === 'variable' && variables.push(node))
  }
  for (const {tokens} of clauses) tokens.forEach(add)
  return variables
}
