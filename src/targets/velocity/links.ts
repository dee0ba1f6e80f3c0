import {literalPattern} from '../../language/regex.js'
import {queryPairs, queryString} from '../../lower/links.js'
import type {ResolvedShowUrl} from '../../lower/nodes.js'
import {mailQueryOf} from '../../runtime/links.js'
import {hasFlag} from '../../tree/query.js'
import {quote} from './escape.js'
import type {Velocity} from './generator.js'
import {printed} from './values.js'

/** The body becomes a block, which `$tracking` is given. */
export function writeLink(node: ResolvedShowUrl, velocity: Velocity): string {
  const name = `url_tpl${String(++velocity.links).padStart(3, '0')}`
  let link = `$tracking.url(\${${name}})`
  if (node.trackingId) link += `.lt(\${tracking_host}, \${envelope.hash}, ${quote(node.trackingId.value)})`
  if (hasFlag(node, 'shorten')) link += '.shorten()'
  for (const pair of queryPairs(node)) link += `.query(${pair.map(quote).join(', ')})`

  // The tool form-encodes its query, which a `mailto:` link must not be.
  const query = queryString(node)
  const [first] = node.children
  if (query.includes('+') && !(first?.type === 'text' && /^https?:/i.test(first.value))) {
    link += `.toString().replaceFirst('(?s)^((?i:mailto):.*)${literalPattern(query)}', '$1${mailQueryOf(query)}')`
  }
  velocity.lineHasContent = true
  return `#{define}($${name})${velocity.write(node.children)}#{end}${printed(link, node.escape)}`
}
