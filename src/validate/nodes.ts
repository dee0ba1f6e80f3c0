import type {Report} from '../messages/report.js'
import {sparing} from '../messages/sparing.js'
import type {MailOptions} from '../options/types.js'
import type {Nodes} from '../tree/nodes.js'
import {whyNoBreakIn} from './breaks.js'
import {checkCommand} from './commands.js'
import {checkCondition} from './conditions.js'
import {checkShape} from './shape.js'
import {slipCheck} from './slips.js'

interface Checking {
  options: MailOptions
  report: Report
  language: string | undefined
  parsed: boolean | undefined
  /** The tree's `invalid` nodes have their messages. */
  explained: boolean
  /** The text that the tree was parsed from, which is quicker to search than the tree. */
  source: string | undefined
}

/** What the walk came across, which spares the other checks one of their own. */
interface Found {
  wellShaped: boolean
  hasLoop: boolean
  hasIncludes: boolean
}

/** Checks each node by itself. */
export function checkNodes(tree: Nodes, {options, report, language, parsed, explained, source}: Checking): Found {
  const checkSlips = slipCheck(sparing(report), options, language, source)
  const found: Found = {wellShaped: true, hasLoop: false, hasIncludes: false}

  function check(node: Nodes, noBreak: string | undefined): void {
    const {type} = node
    if (type === 'text') return checkSlips(node)
    if (!parsed && !checkShape(node, explained, report)) return void (found.wellShaped = false)
    checkSlips(node)
    if (type === 'for') found.hasLoop = true
    if (type === 'branch') {
      for (const condition of node.conditions) if (condition.type === 'condition') checkCondition(condition, report)
    } else if (type === 'include' || type === 'layout' || type === 'slot') found.hasIncludes = true
    else if (type === 'break' && noBreak) report('misplaced-command', node.position, {name: 'break', why: noBreak})
    else if (type !== 'if') checkCommand(node, report, language)

    const {children} = node as {children?: Nodes[]}
    if (!children) return
    const inner = whyNoBreakIn(node, noBreak)
    for (const child of children) check(child, inner)
  }

  check(tree, undefined)
  return found
}
