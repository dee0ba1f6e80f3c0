import type {VFile} from 'vfile'
import {createReport, hasErrors, stopOnErrors, type Report} from '../../messages/report.js'
import {checkOptions, oneOf} from '../../options/check.js'
import {checkBlocks} from './blocks.js'
import {checkBodies} from './bodies.js'
import {checkCalculated} from './calculated.js'
import {compileRestored} from './compile.js'
import {checkEmphasis} from './emphasis.js'
import {formattersOf} from './formatters.js'
import {findPlaceholders} from './placeholders.js'
import {putBack} from './put-back.js'
import {asTree, piecesOf, treeOf, type WithTree} from './tree.js'
import type {Guarded, RestoreOptions} from './types.js'

/**
 * Puts the commands back, and reports to `file`, whose value is the template. With `allText`, whatever else in the text
 * looks like a command is escaped; without it, a tool may add commands of its own.
 */
export function restore(guarded: Guarded, text: string, file: VFile, options: RestoreOptions, allText = false): string {
  const report = createReport(file, options)
  checkRestoreOptions(options, report)
  stopOnErrors(file)

  const found = findPlaceholders(text, guarded.placeholders)
  checkBlocks(guarded.placeholders, found, options.partial === true, report, guarded.portable)
  if (text !== guarded.text) {
    const {placeholders} = guarded
    if (!options.partial && !hasErrors(file)) checkBodies(placeholders, found, String(file), text, report)
    checkCalculated(placeholders, found, String(file), text, report)
    // The remark plugin sees to emphasis while it parses.
    if (!allText) checkEmphasis(placeholders, found, guarded.text, text, report)
  }
  const formatters = formattersOf(text, options, report)
  stopOnErrors(file)

  const takeTree = (options as WithTree)[asTree]
  if (takeTree) {
    takeTree(treeOf(piecesOf(text, found, guarded.placeholders)))
    return ''
  }
  let restored = putBack({guarded, text, found, formatters, allText}, options, report)
  if (options.target !== undefined) {
    const placed = found.map(({index}) => guarded.placeholders[index]!)
    restored = compileRestored(restored, placed, file, {...options, target: options.target})
  }
  stopOnErrors(file)
  return restored
}

function checkRestoreOptions(options: RestoreOptions, report: Report): void {
  const {output = 'mailcode', target} = options
  const why =
    oneOf('mailcode', 'original', 'highlight', 'none')(output) ||
    (target && output !== 'mailcode' && 'it cannot go with `target`')
  if (why) report('invalid-option', undefined, {option: 'output', why})
  checkOptions(options, report)
}

export type {Guarded, RestoreOptions}
