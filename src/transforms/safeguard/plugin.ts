import type {Parser, Plugin} from 'unified'
import {VFile} from 'vfile'
import {createReport, hasErrors, stopOnErrors} from '../../messages/report.js'
import {parseFile} from '../../parse/index.js'
import {toFile} from '../../parse/input.js'
import {printSegment, segmentsOf} from '../../print/segments.js'
import {rangeOf} from '../../tree/locate.js'
import type {Root} from '../../tree/nodes.js'
import {requireValid} from '../../validate/index.js'
import {expandInFile} from '../expand.js'
import {printTree} from '../stringify/index.js'
import {guard, safeguard, type Safeguard, type SafeguardOptions} from './index.js'

/** Writes the text with placeholders, and leaves the safeguard in `file.data.safeguard`. */
export const mailcodeSafeguard: Plugin<[SafeguardOptions?], Root, string> = function (options = {}) {
  // A safeguard's state is its source, so we have to know whether a plugin has changed the tree since it was parsed.
  const asParsed = new WeakMap<Root, string>()
  const parser = this.parser as Parser<Root> | undefined
  if (parser) {
    this.parser = (document, file) => {
      const tree = parser(document, file)
      if (!hasErrors(file)) asParsed.set(tree, fingerprintOf(tree))
      return tree
    }
  }

  this.compiler = (node, file) => {
    const tree = node as Root
    const printed = printTree(tree, requireValid(tree, file, options))
    const source = toFile({value: String(file), path: file.path})
    if (asParsed.get(tree) === fingerprintOf(tree)) {
      source.messages = file.messages.filter((message) => message.source === 'mailcode')
      file.data.safeguard = guard(expandInFile(tree, source, options), source, options)
    } else {
      const parsed = parseFile(source, options)
      const unchanged = printed === printTree(parsed, createReport(new VFile()))
      file.data.safeguard = unchanged
        ? guard(expandInFile(parsed, source, options), source, options)
        : safeguard({value: printed, path: file.path}, options)
    }
    stopOnErrors(file)
    return file.data.safeguard.text
  }
}

function fingerprintOf(tree: Root): string {
  return segmentsOf(tree)
    .map((segment) => `${rangeOf(segment.position)} ${printSegment(segment)}`)
    .join('\0')
}

declare module 'vfile' {
  interface DataMap {
    /** Set by `mailcodeSafeguard`. */
    safeguard: Safeguard
  }
}
