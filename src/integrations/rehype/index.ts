import type {Root} from 'hast'
import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {createReport, stopOnErrors} from '../../messages/report.js'
import {parseFile} from '../../parse/index.js'
import {expandInFile} from '../../transforms/expand.js'
import {attach} from '../unified/attach.js'
import {applyEdits, applyMoreEdits, dropBom} from '../unified/edits.js'
import {groupAttributes} from '../unified/html/attribute-groups.js'
import {findUnpairedTags} from '../unified/html/balance.js'
import {findBetweenTags} from '../unified/html/between-tags.js'
import {gatherBlocks} from '../unified/html/implied.js'
import {tokenize} from '../unified/html/tokens.js'
import type {PluginOptions} from '../unified/options.js'
import type {SourceParser} from '../unified/parser.js'
import {guardTemplate, placeholderPattern} from '../unified/placeholders.js'
import type {State} from '../unified/state.js'
import {commentsToText, textToComments} from './comments.js'

export type Options = PluginOptions

/** Carries commands through a pipeline that starts with `rehype-parse`. */
const rehypeMailcode: Plugin<[Options?], Root> = function (options = {}) {
  return attach(this, readHtml, options)
}

export default rehypeMailcode

/** The steps up to the tree that other plugins see. Those after them are in `../unified/write.ts`. */
function readHtml(file: VFile, parser: SourceParser, options: Options): {tree: Root; state: State} {
  // 1. Swap the commands for placeholders.
  const template = guardTemplate(expandInFile(parseFile(file, options), file, options), file, options)
  const {source, placeholders} = template
  const swaps = placeholders.map(({start, end, text}) => ({start, end, value: text}))
  const html = applyEdits(source, [...dropBom(source), ...swaps])

  // 2. Read the tags as written. Unlike `{`, a placeholder would make a tag of the `<` in `Ann <{showvar: $EMAIL}>`.
  const tokens = tokenize(html.text.replace(new RegExp(`<(?=${placeholderPattern})`, 'g'), '('))
  const betweenTags = findBetweenTags(html.text, tokens, template, createReport(file, options))
  const unpairedTags = findUnpairedTags(html.text, tokens, template)
  stopOnErrors(file)

  // 3. Parse, with each placeholder in a form that the parser leaves where it stands.
  const attributeGroups: State['attributeGroups'] = {}
  const edits = [
    ...groupAttributes(html.text, tokens, template, attributeGroups),
    ...textToComments(html.text, template, betweenTags)
  ]
  const tree = parser.parse(applyMoreEdits(html, edits)) as Root

  // 4. Make the tags of each block siblings, and text again where text may stand.
  gatherBlocks(tree, template)
  commentsToText(tree)
  return {tree, state: {source, attributeGroups, logicLines: {}, unpairedTags, portable: []}}
}
