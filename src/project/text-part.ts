import {convert} from 'html-to-text'
import type {VFile} from 'vfile'
import {createReport, stopOnErrors} from '../messages/report.js'
import type {MailOptions} from '../options/types.js'
import {checkBlocks} from '../transforms/safeguard/blocks.js'
import {conceal} from '../transforms/safeguard/conceal.js'
import {findPlaceholders} from '../transforms/safeguard/placeholders.js'
import {piecesOf, treeOf} from '../transforms/safeguard/tree.js'
import type {Root} from '../tree/nodes.js'

/** The text part of an HTML mail, with the same logic. */
export function textPartOf(html: Root, file: VFile, options: MailOptions): Root {
  const {text, placeholders} = conceal(html)
  const converted = convert(text, {wordwrap: false})
  const found = findPlaceholders(converted, placeholders)
  checkBlocks(placeholders, found, true, createReport(file, options))
  stopOnErrors(file)
  return treeOf(piecesOf(converted, found, placeholders))
}
