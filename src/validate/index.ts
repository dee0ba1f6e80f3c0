import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {findStandings, type Standings} from '../context/values.js'
import {createReport, hasErrors, sortMessages, stopOnErrors, type Report} from '../messages/report.js'
import {sparing} from '../messages/sparing.js'
import {checkOptions} from '../options/check.js'
import type {ParseOptions} from '../options/types.js'
import type {Nodes, Root} from '../tree/nodes.js'
import {whyNoBreakIn} from './breaks.js'
import {checkCommand} from './commands.js'
import {checkCondition} from './conditions.js'
import {withdrawForeignTag} from './foreign-tags.js'
import {checkLengths, lengthKey} from './lengths.js'
import {checkMjml} from './mjml.js'
import {checkShape} from './shape.js'
import {slipCheck} from './slips.js'
import {checkStandings} from './standings.js'

/** Reports what is wrong with the values of a tree's commands. It does not throw. */
export const mailcodeValidate: Plugin<[ParseOptions?], Root> = function (options = {}) {
  return (tree, file) => {
    validate(tree, file, options)
    sortMessages(file)
  }
}

interface Circumstances {
  /** The language of the target, if there is one. `code` may name that of a user's own. */
  language?: string
  /** The tree comes straight from the parser, so its shape is right. */
  parsed?: boolean
}

export interface Validated {
  report: Report
  /** Where the values stand, which a back end needs too. */
  standings: Standings
}

export function validate(
  tree: Nodes,
  file: VFile,
  options: ParseOptions,
  {language, parsed}: Circumstances = {}
): Validated {
  if (language) withdrawForeignTag(file)
  const report = createReport(file, options)
  checkOptions(options, report)
  // The parser has explained the invalid nodes that it made.
  const explained = hasErrors(file)
  const checkSlips = slipCheck(sparing(report), options, language, parsed ? String(file) : undefined)
  let wellShaped = true
  let hasLoop = false

  function check(node: Nodes, noBreak: string | undefined): void {
    const {type} = node
    if (type === 'text') return checkSlips(node)
    if (!parsed && !checkShape(node, explained, report)) return void (wellShaped = false)
    checkSlips(node)
    hasLoop ||= type === 'for'
    if (type === 'branch') {
      for (const condition of node.conditions) if (condition.type === 'condition') checkCondition(condition, report)
    } else if (type === 'break' && noBreak) report('misplaced-command', node.position, {name: 'break', why: noBreak})
    else if (type !== 'if') checkCommand(node, report, language)

    const {children} = node as {children?: Nodes[]}
    if (!children) return
    const inner = whyNoBreakIn(node, noBreak)
    for (const child of children) check(child, inner)
  }

  check(tree, undefined)
  if (language && file.extname?.toLowerCase() === '.mjml') checkMjml(tree, sparing(report))
  if (wellShaped && hasLoop && (!parsed || lengthKey.test(String(file)))) checkLengths(tree, sparing(report))
  const content = tree.type === 'root' || tree.type === 'branch' ? tree.children : [tree]
  const standings = findStandings(wellShaped ? content : [])
  checkStandings(standings, options, sparing(report))
  return {report, standings}
}

/** Whatever writes output starts here, since a plugin may have changed the tree after it was validated. */
export function requireValid(tree: Nodes, file: VFile, options: ParseOptions): Report {
  const {report} = validate(tree, file, options)
  stopOnErrors(file)
  return report
}
