import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import type {ParseOptions} from '../language/options.js'
import {createReport, hasErrors, sortMessages, stopOnErrors, type Report} from '../messages/report.js'
import type {Nodes, Root} from '../tree/nodes.js'
import {checkBreaks} from './breaks.js'
import {checkCommand} from './commands.js'
import {checkCondition} from './conditions.js'
import {checkOptions} from './options.js'
import {checkShape} from './shape.js'

/** Reports what is wrong with the values of a tree's commands. It does not throw. */
export const mailcodeValidate: Plugin<[ParseOptions?], Root> = function (options = {}) {
  return (tree, file) => {
    validate(tree, file, options)
    sortMessages(file)
  }
}

/** `language` is that of a user's own target, which `code` may then name. */
export function validate(tree: Nodes, file: VFile, options: ParseOptions, language?: string): Report {
  const report = createReport(file, options)
  checkOptions(options, report)
  // The parser has explained the invalid nodes that it made.
  const explained = hasErrors(file)

  function check(node: Nodes): void {
    if (node.type === 'text') return
    if (!checkShape(node, explained, report)) return
    if (node.type === 'branch') {
      for (const condition of node.conditions) if (condition.type === 'condition') checkCondition(condition, report)
    } else checkCommand(node, report, language)
    if ('children' in node && node.children) for (const child of node.children) check(child)
  }

  check(tree)
  // A command on its own may belong to a loop elsewhere.
  if (tree.type === 'root') checkBreaks(tree, report)
  return report
}

/** Whatever writes output starts here, since a plugin may have changed the tree after it was validated. */
export function requireValid(tree: Nodes, file: VFile, options: ParseOptions, language?: string): Report {
  const report = validate(tree, file, options, language)
  stopOnErrors(file)
  return report
}
