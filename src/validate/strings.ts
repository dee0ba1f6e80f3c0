import {isCommandName} from '../language/commands.js'
import {quoteString} from '../language/strings.js'
import type {Report} from '../messages/report.js'
import type {Command, Condition, Expression, ShowUrl, StringLiteral} from '../tree/nodes.js'
import {placeIn} from '../tree/pieces.js'
import {tagPosition, walkExpression} from '../tree/query.js'

/** The arguments in which a line break is neither harmless nor an error. */
const fields = [
  'value',
  'terms',
  'expression',
  'text',
  'query',
  'trackingId',
  'currency',
  'namespace',
  'decrypt',
  'default'
]

const indented = /[\r\n][ \t]/
const indentedOrBetweenWords = /[\r\n][ \t]|\S(?:\r\n?|\n)\S/
/** A regular expression with the flag that ignores white space. */
const freeSpacing = /^\(\?[a-z]*x/

/** Reports the strings of a command or condition that a formatter has wrapped. */
export function checkLineBreaks(node: Command | Condition, report: Report): void {
  const tag = tagPosition(node)
  if (!tag || tag.start.line === tag.end.line) return
  const values = fields.flatMap((field) => (node as unknown as Record<string, Expression | string>)[field] ?? [])
  for (const value of values) {
    if (typeof value === 'string') continue
    // Text that is only shown may well have several lines; it is the indentation that gives a formatter away.
    const isShown =
      node.type === 'setvar' || node.type === 'showencoded' || ('default' in node && value === node.default)
    const wrapped = isShown ? indented : indentedOrBetweenWords
    walkExpression(value, (part) => {
      if (part.type !== 'string' || part.position?.start.line === part.position?.end.line) return
      if (!wrapped.test(part.value) || freeSpacing.test(part.value)) return
      const joined = part.value.replace(/\s+/g, (space) => (/[\r\n]/.test(space) ? ' ' : space))
      report('line-break-in-string', part.position, {actual: part.value, suggestion: quoteString(joined)})
    })
  }
}

export function checkLinkStrings({trackingId, query}: ShowUrl, report: Report): void {
  if (trackingId) checkLinkString(trackingId, 0, report)
  for (const parameter of query) checkLinkString(parameter, parameter.value.indexOf('=') + 1, report)
}

/** `valueStart` is 0 for a tracking ID. */
function checkLinkString(string: StringLiteral, valueStart: number, report: Report): void {
  const {value} = string
  if (!value.includes('$') && !value.includes('{')) return
  for (const match of value.matchAll(
    /\{\s*([a-z]+)\b(?![_-])[^{}]{0,200}\}|(?<![A-Z])\$[A-Za-z]\w*(?:\.[A-Za-z]\w*)?/g
  )) {
    const {0: actual, 1: command, index} = match
    // Some services have parameters with names such as `$filter`.
    if (command ? !isCommandName(command) : index < valueStart && actual !== actual.toUpperCase()) continue
    const instead =
      valueStart > 0
        ? `write the parameter in the link's body, as in \`?name=${command ? '{showvar: $NAME}' : `{showvar: ${actual}}`}\``
        : 'a tracking ID is the same for all recipients, so give a fixed one'
    return report('value-in-link-string', placeIn(string, index, actual.length), {actual, instead})
  }
}
