import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {trimLines} from '../context/lines.js'
import {findStandings, type Standings} from '../context/values.js'
import {expandIncludes} from '../include/index.js'
import {createReport, hasErrors, sortMessages, stopOnErrors, type Report} from '../messages/report.js'
import {sparing} from '../messages/sparing.js'
import {checkOptions} from '../options/check.js'
import type {IncludeOptions, MailOptions} from '../options/types.js'
import type {Content, Nodes, Root} from '../tree/nodes.js'
import {withdrawForeignTag} from './foreign-tags.js'
import {noteFrontMatter} from './front-matter.js'
import {checkLengths, lengthKey} from './lengths.js'
import {checkMjml} from './mjml.js'
import {checkNodes} from './nodes.js'
import {checkStandings} from './standings.js'
import {usableContent} from './usable.js'

/** Reports what is wrong with the values of a tree's commands, and with the option `includes` in its files. It does not throw. */
export const mailcodeValidate: Plugin<[IncludeOptions?], Root> = function (options = {}) {
  return (tree, file) => {
    validate(tree, file, options, {expands: options.includes !== undefined})
    sortMessages(file)
  }
}

interface Circumstances {
  /** The language of the target, if there is one. `code` may name that of a user's own. */
  language?: string | undefined
  /** The tree comes straight from the parser, so its shape is right. */
  parsed?: boolean
  /** Check the template with its includes in their places. */
  expands?: boolean
}

export interface Validated {
  report: Report
  /** The tree with its includes expanded, where that was asked for and is possible. */
  tree: Nodes
  /** Where the values stand, which a back end needs too. */
  standings: Standings
}

export function validate(
  written: Nodes,
  file: VFile,
  options: IncludeOptions & Pick<MailOptions, 'trimLines'>,
  {language, parsed, expands}: Circumstances = {}
): Validated {
  if (language) withdrawForeignTag(file)
  const report = createReport(file, options)
  checkOptions(options, report)
  let source = parsed ? String(file) : undefined
  // The parser has explained the invalid nodes that it made.
  const checking = {options, report, language, parsed, explained: hasErrors(file)}
  let found = checkNodes(written, {...checking, source})
  let tree = written

  if (found.wellShaped && found.hasIncludes) {
    const expanded = expands ? expandIncludes(written, file, options, report)?.tree : undefined
    // Where a value stands is known only in the whole mail.
    if (!expanded) return {report, tree, standings: new Map()}
    tree = expanded
    source = undefined
    found = checkNodes(tree, {...checking, parsed: true, source})
  }
  if (!found.wellShaped) return {report, tree, standings: new Map()}

  if (language && file.extname?.toLowerCase() === '.mjml') checkMjml(tree, sparing(report))
  if (found.hasLoop && (source === undefined || lengthKey.test(source))) checkLengths(tree, sparing(report))
  const content = tree.type === 'root' || tree.type === 'branch' ? tree.children : [tree]
  // A trimmed line no longer ends a URL.
  const standings = findStandings(options.trimLines ? trimLines(content) : content)
  checkStandings(standings, options, sparing(report))
  return {report, tree, standings}
}

/** What a back end starts with. `content` is what it can work on, if anything. */
export function validateForBackend(
  written: Nodes,
  file: VFile,
  options: IncludeOptions,
  circumstances: Circumstances = {}
): Validated & {content: Content[] | undefined} {
  const validated = validate(written, file, options, {...circumstances, expands: true})
  const {tree, report} = validated
  noteFrontMatter(written, report)
  // The offsets of errors say nothing about a tree that was made from several files.
  const usable = tree === written || !hasErrors(file)
  return {...validated, content: usable ? usableContent(tree, file, report) : undefined}
}

/** Whatever writes output starts here, since a plugin may have changed the tree after it was validated. */
export function requireValid(tree: Nodes, file: VFile, options: IncludeOptions): Report {
  const {report} = validate(tree, file, options)
  stopOnErrors(file)
  return report
}
