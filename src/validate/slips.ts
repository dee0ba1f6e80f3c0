import {inOwnSigns, validateDateFormat} from '../language/date-format.js'
import {readForeignDateFormat} from '../language/date-notations.js'
import type {Report} from '../messages/report.js'
import type {MailOptions} from '../options/types.js'
import type {Nodes, ShowDate} from '../tree/nodes.js'
import {foreignTagCheck} from './foreign-tags.js'
import {checkFreeform} from './freeform.js'
import {checkLineBreaks, checkLinkStrings} from './strings.js'

/** A month with `D` beside it, and no day. */
const weekdayAsDay = /^(?![^]*[dj\\])[^]*(?:D[ ,]+[FM]|[FM][ ,]+D)/

/** Gives the function that reports what is valid in a node, but most likely not meant. */
export function slipCheck(
  report: Report,
  options: MailOptions,
  language: string | undefined,
  source: string | undefined
): (node: Nodes) => void {
  const checkText = foreignTagCheck(report, language, source)
  // A template has few formats, and uses them many times.
  const checkedFormats = new Set<string>()

  function checkDateFormat({format, position}: ShowDate): void {
    const actual = format?.value ?? options.dateFormat
    if (typeof actual !== 'string' || checkedFormats.has(actual)) return
    const foreign = readForeignDateFormat(actual)
    if (!foreign && weekdayAsDay.test(actual)) {
      const facts = {actual, why: '`D` is the weekday, and `j` the day of the month', fromOption: !format}
      return report('foreign-date-format', format?.position ?? position, {
        ...facts,
        suggestion: actual.replace('D', 'j')
      })
    }
    // An invalid format has its error, which offers the same fix.
    if (!foreign || validateDateFormat(actual)) return void checkedFormats.add(actual)
    const facts = {actual, why: foreign.why, fromOption: !format, suggestion: inOwnSigns(actual)}
    report('foreign-date-format', format?.position ?? position, facts)
  }

  return (node) => {
    switch (node.type) {
      case 'text':
        return checkText(node)
      case 'branch': {
        const wraps = node.opener?.start.line !== node.opener?.end.line
        for (const condition of node.conditions) {
          if (condition.type === 'invalid') continue
          if (wraps) checkLineBreaks(condition, report)
          if (condition.subtype === 'freeform') checkFreeform(condition.expression, report, language)
        }
        return
      }
      case 'showdate':
        if (node.default && !node.variable)
          report('unused-argument', node.default.position, {actual: 'default=', command: node.type})
        else if (node.default) checkLineBreaks(node, report)
        return checkDateFormat(node)
      case 'showurl':
        checkLinkStrings(node, report)
        return checkLineBreaks(node, report)
      case 'showvar':
        return (node.decrypt ?? node.default) && checkLineBreaks(node, report)
      case 'shownumber':
      case 'showphone':
        return node.default && checkLineBreaks(node, report)
      case 'showprice':
      case 'showsnippet':
      case 'showencoded':
      case 'setvar':
        return checkLineBreaks(node, report)
    }
  }
}
