import {isCommandName, type CommandName} from '../language/commands.js'
import {limitOf} from '../language/limits.js'
import type {Report} from '../messages/report.js'
import {sparing} from '../messages/sparing.js'
import type {ParseOptions} from '../options/types.js'
import {createLocator, rangeOf} from '../tree/locate.js'
import type {Branch, For, Invalid, Mono, Root, ShowUrl} from '../tree/nodes.js'
import type {Reading} from './bind.js'
import {invalid, readCommand} from './commands.js'
import {readConditions} from './conditions.js'
import {reportDamage} from './faults.js'
import {Nesting} from './nest.js'
import {scan} from './scan.js'
import {checkDoubledBraces, checkNearCommands, type SlipSearch} from './slips.js'
import type {Piece, RawTag} from './tokens.js'

/** Thrown through the generated parser to end its work at a limit. */
class Stop extends Error {}

export interface TreeOptions extends ParseOptions {
  /** Whether braces at this offset that name no command are text, as they are in Markdown's code. */
  isLiteral?: ((offset: number) => boolean) | undefined
}

export function readTree(source: string, report: Report, options: TreeOptions = {}): Root {
  const locate = createLocator(source)
  const maxDepth = limitOf(options, 'depth')
  const nesting = new Nesting(report)
  const reading: Reading = {source, report}
  const slips: SlipSearch = {source, locate, report: sparing(report), isLiteral: options.isLiteral}
  const bom = source.charCodeAt(0) === 0xfeff
  let textStart = bom ? 1 : 0

  function addText(end: number): void {
    if (end <= textStart) return
    const value = source.slice(textStart, end)
    nesting.add({type: 'text', value, position: locate(textStart, end)})
    checkNearCommands(value, textStart, slips)
  }

  function addPiece(piece: Piece): void {
    if (piece.type === 'inert') report('command-in-style', piece.position, {})
    else {
      const start = piece.position.start.offset!
      const known = piece.type === 'escape' || isCommandName(piece.name.value)
      if (!known && options.isLiteral?.(start)) return
      if (piece.type === 'tag' && known && !piece.fault && start > textStart) checkDoubledBraces(piece.position, slips)
      addText(start)
      textStart = ((piece.type === 'tag' && piece.body?.closer) || piece.position).end.offset!
      if (piece.type === 'escape') nesting.add(piece)
      else if (known && !piece.fault) addTag(piece.name.value as CommandName, piece, nesting, reading)
      else addDamaged(reportDamage(piece, reading, maxDepth), piece, nesting, reading)
    }
    if (nesting.depth > maxDepth) {
      report('limit-exceeded', piece.position, {what: 'levels of blocks', limit: maxDepth, option: 'depth'})
    }
    if (nesting.depth > maxDepth || report.full) throw new Stop()
  }

  const position = locate(0, source.length)
  try {
    scan(source, maxDepth, addPiece, locate)
  } catch (error) {
    if (!(error instanceof Stop)) throw error
    return {type: 'root', children: [invalid(position, reading)], position}
  }
  addText(source.length)
  nesting.end(locate(source.length, source.length))
  return {type: 'root', ...(bom && {bom}), children: nesting.root, position}
}

function branchOf({position}: RawTag, {conditions, join}: Pick<Branch, 'conditions' | 'join'>): Branch {
  const branch: Branch = {type: 'branch', conditions, children: [], opener: position, position}
  if (join) branch.join = join
  return branch
}

function addTag(name: CommandName, tag: RawTag, nesting: Nesting, reading: Reading): void {
  const {position} = tag
  const {report} = reading
  if (name === 'if') {
    return nesting.open(
      name,
      {type: name, children: [branchOf(tag, readConditions(tag, reading))], position},
      position,
      false
    )
  }
  if (name === 'elseif') {
    return nesting.branch(name, branchOf(tag, readConditions(tag, reading)), invalid(position, reading), false)
  }
  if (name === 'showurl' && nesting.inUrl) {
    if (tag.clauses.length === 0) return nesting.close(name, invalid(position, reading), undefined, false)
    // Links do not nest, so the open one has lost its closing tag.
    nesting.abandonUrl(position)
  }

  const node = readCommand(name, tag, reading)
  if (name === 'else' || name === 'end') {
    const unused = node.type === 'invalid' ? [node] : node.unused
    if (name === 'end') return nesting.close(name, invalid(position, reading), unused, false)
    const branch = branchOf(tag, {conditions: node.type === 'invalid' ? [node] : []})
    if (unused && node.type !== 'invalid') branch.unused = unused
    return nesting.branch(name, branch, invalid(position, reading), false)
  }
  if (name === 'for' || name === 'mono' || name === 'showurl') {
    const doubtful = name === 'showurl' && tag.clauses.length === 0
    return nesting.open(name, node as For | Mono | ShowUrl | Invalid, position, doubtful)
  }
  if (name !== 'code') return nesting.add(node)

  if (!tag.body) {
    if (tag.clauses.length > 0) report('unclosed-block', position, {name, closer: '{code}', expected: ['{code}']})
    return nesting.add(invalid(position, reading))
  }
  const {value, closer} = tag.body
  const whole = {start: position.start, end: closer.end}
  nesting.add(
    node.type === 'code' ? {...node, value, opener: position, closer, position: whole} : invalid(whole, reading)
  )
}

/** A tag that was reported still does what it was meant to, so that the tags round it stay in order. */
function addDamaged(name: CommandName | undefined, tag: RawTag, nesting: Nesting, reading: Reading): void {
  const {position} = tag
  const [start] = rangeOf(position)
  const node = invalid(position, reading)
  if (tag.body) {
    node.position = {start: position.start, end: tag.body.closer.end}
    node.value = reading.source.slice(start, tag.body.closer.end.offset)
  }

  if (name === 'if') {
    nesting.open(name, {type: name, children: [branchOf(tag, {conditions: [node]})], position}, position, true)
  } else if (name === 'elseif' || name === 'else') nesting.branch(name, branchOf(tag, {conditions: [node]}), node, true)
  else if (name === 'end' || (name === 'showurl' && nesting.inUrl)) nesting.close(name, node, undefined, true)
  else if (name === 'for' || name === 'mono' || name === 'showurl') nesting.open(name, node, position, true)
  else nesting.add(node)
}
