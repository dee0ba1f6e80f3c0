import {VFile} from 'vfile'
import {expandIncludes, hasIncludes} from '../include/index.js'
import {createReport, stopOnErrors} from '../messages/report.js'
import {checkOptions} from '../options/check.js'
import type {IncludeOptions} from '../options/types.js'
import {parseFile} from '../parse/index.js'
import type {Root} from '../tree/nodes.js'
import {printWithOrigins} from './stringify/index.js'

/** The tree with its includes in their places. Stops where that cannot be done. */
export function requireExpanded(tree: Root, file: VFile, options: IncludeOptions): Root {
  if (!hasIncludes(tree)) return tree
  const report = createReport(file, options)
  checkOptions(options, report)
  const expanded = expandIncludes(tree, file, options, report)
  stopOnErrors(file)
  return expanded!.tree
}

/**
 * For tools that work on one text: makes the expanded template the text of `file`, and gives the tree of that. Later
 * messages still point to where each part was written.
 */
export function expandInFile(tree: Root, file: VFile, options: IncludeOptions): Root {
  const expanded = requireExpanded(tree, file, options)
  if (expanded === tree) return tree
  const {text, origins} = printWithOrigins(expanded, file, createReport(file, options))
  stopOnErrors(file)
  file.value = text
  file.data.mailcodeOrigins = origins
  // Each file's parse has given its messages.
  return parseFile(new VFile(text), {limits: {...options.limits, templateSize: Infinity, messages: Infinity}})
}
