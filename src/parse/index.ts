import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {limitOf} from '../language/limits.js'
import {createReport, type Report} from '../messages/report.js'
import {passOnErrors} from '../messages/settle.js'
import type {ParseOptions} from '../options/types.js'
import {createLocator} from '../tree/locate.js'
import type {Root} from '../tree/nodes.js'
import {decode} from './decode.js'
import {readTree, type TreeOptions} from './tree.js'

/** Reads a template, as text or bytes, into a tree. Faults become messages and `invalid` nodes. */
export const mailcodeParse: Plugin<[ParseOptions?], string, Root> = function (options = {}) {
  this.parser = (_, file) => parseFile(file, options)
  passOnErrors(this)
}

/** Leaves the decoded text in `file.value`, which is what positions refer to. */
export function parseFile(file: VFile, options: TreeOptions): Root {
  return parseReporting(file, options, createReport(file, options))
}

/** The same, for a file whose messages belong elsewhere. */
export function parseReporting(file: VFile, options: TreeOptions, report: Report): Root {
  const source = readSource(file, options, report)
  if (source !== undefined) return readTree(source, report, options)
  const position = createLocator('')(0, 0)
  return {type: 'root', children: [{type: 'invalid', value: '', position}], position}
}

function readSource(file: VFile, options: ParseOptions, report: Report): string | undefined {
  const value = file.value ?? ''
  const limit = limitOf(options, 'templateSize')
  // A character takes one to three bytes, so most texts need no counting.
  const counted = typeof value === 'string' && value.length <= limit && value.length * 3 > limit
  if ((counted ? new TextEncoder().encode(value) : value).length > limit) {
    report('limit-exceeded', createLocator('')(0, 0), {what: 'bytes for a template', limit, option: 'templateSize'})
    return undefined
  }
  if (typeof value === 'string') return value

  const {text, problem} = decode(value)
  file.value = text
  if (!problem) return text
  report('invalid-file', createLocator(text)(problem.offset, problem.offset + 1), problem)
  return undefined
}
