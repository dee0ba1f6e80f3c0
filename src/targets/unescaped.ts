import type {VFile} from 'vfile'
import {someNode, type Resolved} from '../lower/nodes.js'
import type {Report} from '../messages/report.js'
import {hasFlag} from '../tree/query.js'

const htmlTag = /<(?:\/[a-z][\w-]*>|(?:!doctype|a|br|div|hr|html|img|p|table|td)[\s/>])/i

/** Notes the values that go into an HTML mail as they are, where no option says whether they should. */
export function noteUnescaped(content: readonly Resolved[], file: VFile, report: Report): void {
  if (!isHtml(content, file)) return
  someNode(content, (node) => {
    if (node.type !== 'showvar' || hasFlag(node, 'raw') || hasFlag(node, 'urlencode')) return false
    report('unescaped-value', node.position, {actual: node.variable.name, expected: ["escape: 'html'"]})
    // A note is given once, but `rules` may have asked for a warning at each value.
    return !/warning|error/.test(file.data.mailcodeRules?.['unescaped-value'] ?? '')
  })
}

function isHtml(content: readonly Resolved[], {extname = ''}: VFile): boolean {
  if (/^\.txt$/i.test(extname)) return false
  return (
    /^\.(?:x?html?|mjml)$/i.test(extname) ||
    someNode(content, (node) => node.type === 'text' && htmlTag.test(node.value))
  )
}
