import type {Root} from 'mdast'
import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {createReport, stopOnErrors} from '../../messages/report.js'
import {parseFile} from '../../parse/index.js'
import {expandInFile} from '../../transforms/expand.js'
import {attach} from '../unified/attach.js'
import {applyEdits, dropBom} from '../unified/edits.js'
import type {PluginOptions} from '../unified/options.js'
import type {SourceParser} from '../unified/parser.js'
import {guardTemplate} from '../unified/placeholders.js'
import type {State} from '../unified/state.js'
import {dropLastBreaks} from './breaks.js'
import {findStrayDefinitions} from './definitions.js'
import {insertLogicLines} from './insert-lines.js'
import {findLogicGroups, findLogicLines} from './logic-groups.js'
import {warnOfMisreadings} from './misread.js'
import {checkNesting} from './nesting.js'
import {outlineOnDemand} from './outline.js'
import {padPlaceholders, removePadding} from './padding.js'
import {protectRawHtml} from './raw-html.js'
import {removeLogicLines} from './remove-lines.js'
import {tightenLists} from './spread.js'

export type Options = PluginOptions

/** Carries commands through a pipeline that starts with `remark-parse`, to Markdown or to HTML. */
const remarkMailcode: Plugin<[Options?], Root> = function (options = {}) {
  return attach(this, readMarkdown, options)
}

export default remarkMailcode

/** The steps up to the tree that other plugins see. Those after them are in `../unified/write.ts`. */
function readMarkdown(file: VFile, parser: SourceParser, options: Options): {tree: Root; state: State} {
  // 1. Expand includes, and swap the commands for placeholders. In code, braces that name no command are text.
  let outline = outlineOnDemand(file, parser, options)
  const isLiteral = (offset: number): boolean => outline().code(offset) !== undefined
  const written = parseFile(file, {...options, isLiteral})
  const expanded = expandInFile(written, file, options)
  if (expanded !== written) outline = outlineOnDemand(file, parser, options)
  const template = guardTemplate(expanded, file, options)
  const {source} = template
  const report = createReport(file, options)

  // 2. Take the logic lines out, which Markdown would read as text.
  const groups = findLogicGroups(template)
  const removed = groups.some(({first}) => first)
    ? removeLogicLines(source, findLogicLines(groups, template, outline()), outline())
    : {edits: [], placeholders: []}

  // 3. Parse, with padding beside the other placeholders. Of two edits for the same range, the first counts.
  const edits = [...dropBom(source), ...removed.edits, ...padPlaceholders(template)]
  const tree = parser.parse(applyEdits(source, edits)) as Root
  removePadding(tree)

  // 4. See what Markdown made of the bodies.
  warnOfMisreadings(tree, template, groups, removed.placeholders, options, report)
  const definitionBodies = findStrayDefinitions(tree, template)

  // 5. Put the logic lines back, as nodes of their own.
  if (removed.placeholders.length > 0) {
    dropLastBreaks(tree, removed.placeholders, source)
    tightenLists(tree, source)
  }
  const logicLines = insertLogicLines(tree, removed.placeholders, source, report)

  // 6. Check that each block holds whole nodes, and ready the raw HTML for an HTML parser.
  const shownElsewhere = checkNesting(tree, template, logicLines, report)
  const rawHtml = protectRawHtml(tree, template, report)
  stopOnErrors(file)
  return {tree, state: {source, logicLines, definitionBodies, ...shownElsewhere, ...rawHtml}}
}
