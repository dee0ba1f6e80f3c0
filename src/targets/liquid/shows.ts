import {untrackedSchemes} from '../../lower/links.js'
import type {ResolvedShow} from '../../lower/nodes.js'
import {hasFlag} from '../../tree/query.js'
import {refuseMissingFilters} from '../tags/handlers.js'
import type {LinkSteps} from '../tags/links.js'
import type {Liquid} from './generator.js'

function filtersOf(node: ResolvedShow, liquid: Liquid): string {
  refuseMissingFilters(node, liquid)
  if (hasFlag(node, 'urlencode')) liquid.inexact(node, "engines differ on whether they encode `~ ! * ' ( )` in a URL")
  const encoding = hasFlag(node, 'urlencode')
    ? liquid.filter('url_encode')
    : hasFlag(node, 'urldecode')
      ? ' | url_decode'
      : ''
  return liquid.escapesHtml && !hasFlag(node, 'urlencode') ? encoding + liquid.filter('escape') : encoding
}

export function print(node: ResolvedShow, source: string, liquid: Liquid): string {
  return `${liquid.takePrelude()}{{ ${source}${filtersOf(node, liquid)} }}`
}

/** Prints what some markup gives, as `print` does an expression. */
export function printMarkup(node: ResolvedShow, markup: string, liquid: Liquid): string {
  return filtersOf(node, liquid) ? print(node, liquid.capture('amount', markup), liquid) : liquid.takePrelude() + markup
}

export function finishLink({body, query, tracking, isWeb, html}: LinkSteps, liquid: Liquid): string {
  const url = liquid.capture('url', body)
  const rewrite = (markup: string): string => `{% capture ${url} %}${markup}{% endcapture %}`
  const unlessEmpty = (tags: string): string => (isWeb ? tags : `{% if ${url} != "" %}${tags}{% endif %}`)

  if (query) {
    const base = liquid.hold('base', `${url} | split: "#" | first | append: ""`)
    const sign = `{% if ${base} contains "?" %}&{% else %}?{% endif %}`
    liquid.before(unlessEmpty(rewrite(`{{ ${base} }}${sign}${query}{{ ${url} | remove_first: ${base} }}`)))
  }
  if (tracking) {
    const tracked = rewrite(tracking.map(liquid.escapeText).join(`{{ ${url}${liquid.filter('url_encode')} }}`))
    const scheme = isWeb ? '' : liquid.hold('scheme', `${url} | split: ":" | first | downcase`)
    const trackable = untrackedSchemes.map((name) => `${scheme} != "${name}"`).join(' and ')
    liquid.before(isWeb ? tracked : `{% if ${url} != "" and ${trackable} %}${tracked}{% endif %}`)
  }
  return `${liquid.takePrelude()}{{ ${url}${html ? liquid.filter('escape') : ''} }}`
}
