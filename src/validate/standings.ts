import type {Standings} from '../context/values.js'
import {encode} from '../language/encodings.js'
import {urlEncode} from '../language/url-encoding.js'
import type {Report} from '../messages/report.js'
import type {MailOptions} from '../options/types.js'
import type {Show, ShowUrl} from '../tree/nodes.js'
import {encodingsOf, hasFlag, tagPosition} from '../tree/query.js'

/** Warns of values that stand where ordinary data can break a URL or the HTML. */
export function checkStandings(standings: Standings, {escape}: MailOptions, report: Report): void {
  for (const [node, {urlFault, htmlFault}] of standings) {
    if (urlFault === 'ambiguous') report('ambiguous-url', node.position, {})
    else if (urlFault === 'host') report('value-as-host', node.position, {expected: ['raw:']})
    else if (urlFault === 'after-host') report('value-after-host', node.position, {expected: ['raw:']})
    else if (urlFault && mayBreakQuery(node)) report('unencoded-value', node.position, {expected: ['urlencode:']})
    if (htmlFault && escape === 'html' && !isTrusted(node))
      report('unsafe-place', tagPosition(node), {place: htmlFault})
  }
}

/** Digits, and the signs between them, mean the same in a query whether they are encoded or not. */
function mayBreakQuery(node: Show | ShowUrl): boolean {
  if (node.type === 'shownumber') return Boolean(node.format?.value.trim().includes(' '))
  if (node.type === 'showdate') return !/^[djmnyYHGhgaisv./:-]+$/.test(node.format?.value ?? '')
  if (node.type !== 'showencoded') return true
  const text = encode(node.text.value, encodingsOf(node))
  return urlEncode(text) !== text
}

/** The author wrote its text, or vouches for it. */
function isTrusted(node: Show | ShowUrl): boolean {
  if (node.type === 'showurl') return node.children.every((child) => child.type === 'text')
  return node.type === 'showsnippet' || node.type === 'showencoded' || hasFlag(node, 'raw')
}
