import {breakTag, jsonReplacements, type Escaping} from '../../language/escape.js'
import {urlEncode} from '../../language/url-encoding.js'
import type {ResolvedShow} from '../../lower/nodes.js'
import {untrackedSchemes} from '../../runtime/links.js'
import {hasFlag} from '../../tree/query.js'
import {refuseMissingFilters} from '../tags/handlers.js'
import type {LinkSteps} from '../tags/links.js'
import {replacing} from './escape.js'
import type {Liquid} from './generator.js'

// Older versions of LiquidJS decode `%2B` to a space, so a plus sign is kept out of their way.
const decode =
  replacing([
    ['%25', '%2525'],
    ['%2B', '%252B']
  ]) +
  ' | url_decode' +
  replacing([
    ['%2B', '+'],
    ['%25', '%']
  ])

// URL-encoded, each control character and line separator then starts with `%0`.
const markBreaks = replacing([
  ...['%1', '%C2%8', '%C2%9'].map((start) => [start, '%0'] as const),
  ...['%7F', '%E2%80%A8', '%E2%80%A9'].map((whole) => [whole, '%00'] as const)
])

// `newline_to_br` writes another tag, keeps the line break and misses a lone CR.
const markLineBreaks = ` | url_encode${replacing(['%0D%0A', '%0D', '%0A'].map((found) => [found, urlEncode(breakTag)]))}${decode}`

/** Markup that prints an expression, escaped. `after` is filters for a text that may still have line breaks. */
function escaped(source: string, escape: Escaping | undefined, liquid: Liquid, after = ''): string {
  if (escape === 'json') return `{{ ${source} | url_encode${replacing(jsonReplacements)}${decode} }}`
  if (escape !== 'header') return `{{ ${source}${escape ? liquid.filter('escape') : ''}${after} }}`

  // Liquid has no patterns, so the text is split where a line would break.
  const lines = liquid.hold('lines', `${source} | url_encode${markBreaks} | split: "%0"`)
  const text = liquid.temporary('text')
  const later =
    liquid.assign('_line', '_line | slice: 1, _line.size') +
    `{% if _line != "" or forloop.last %}+{{ _line }}{% endif %}`
  return (
    `{% capture ${text} %}{% for _piece in ${lines} %}${liquid.assign('_line', '_piece')}` +
    `{% if forloop.first %}{{ _line }}{% else %}${later}{% endif %}{% endfor %}{% endcapture %}{{ ${text}${decode} }}`
  )
}

function encodingFilters(node: ResolvedShow, liquid: Liquid): string {
  if (!hasFlag(node, 'urlencode')) return hasFlag(node, 'urldecode') ? ' | url_decode' : ''
  return liquid.urlEncode(node) + (node.percentSpace ? replacing([['+', '%20']]) : '')
}

/** Prints an expression, encoded and escaped as its command asks. */
export function print(node: ResolvedShow, source: string, liquid: Liquid): string {
  refuseMissingFilters(node, liquid)
  const after = hasFlag(node, 'linebreaks') ? markLineBreaks : ''
  const markup = escaped(source + encodingFilters(node, liquid), node.escape, liquid, after)
  return liquid.takePrelude() + markup
}

/** Prints what some markup gives, as `print` does an expression. */
export function printMarkup(node: ResolvedShow, markup: string, liquid: Liquid): string {
  const isPlain = !node.escape && !hasFlag(node, 'urlencode') && !hasFlag(node, 'urldecode')
  return isPlain ? liquid.takePrelude() + markup : print(node, liquid.capture('amount', markup), liquid)
}

export function finishLink(steps: LinkSteps, liquid: Liquid): string {
  const {link, body, query, mailQuery, tracking, isWeb, escape} = steps
  const url = liquid.capture('url', body)
  const rewrite = (markup: string): string => `{% capture ${url} %}${markup}{% endcapture %}`
  const unlessEmpty = (tags: string): string => (isWeb ? tags : `{% if ${url} != "" %}${tags}{% endif %}`)
  const scheme =
    !isWeb && (tracking || mailQuery) ? liquid.hold('scheme', `${url} | split: ":" | first | downcase`) : ''

  if (query) {
    const base = liquid.hold('base', `${url} | split: "#" | first | append: ""`)
    const sign = `{% if ${base} contains "?" %}&{% else %}?{% endif %}`
    const isMail = `${scheme} == "mailto" and ${url} contains ":"`
    const added = mailQuery ? `{% if ${isMail} %}${mailQuery}{% else %}${query}{% endif %}` : query
    liquid.before(unlessEmpty(rewrite(`{{ ${base} }}${sign}${added}{{ ${url} | remove_first: ${base} }}`)))
  }
  if (tracking) {
    const tracked = rewrite(tracking.map(liquid.escapeText).join(`{{ ${url}${liquid.urlEncode(link)} }}`))
    const trackable = untrackedSchemes.map((name) => `${scheme} != "${name}"`).join(' and ')
    liquid.before(isWeb ? tracked : `{% if ${url} != "" and ${trackable} %}${tracked}{% endif %}`)
  }
  const markup = escaped(url, escape, liquid)
  return liquid.takePrelude() + markup
}
