import {untrackedSchemes} from '../../lower/links.js'
import type {ResolvedShow} from '../../lower/nodes.js'
import {hasFlag} from '../../tree/query.js'
import {refuseMissingFilters} from '../tags/handlers.js'
import type {LinkSteps} from '../tags/links.js'
import {quote} from './escape.js'
import type {Hubl} from './generator.js'

/** As entities, braces are still braces to the reader, but no longer tags to HubL. */
const escapeFilters = (hubl: Hubl): string => (hubl.options.exact ? '|escape' : '|escape|escape_jinjava')

export function print(node: ResolvedShow, source: string, hubl: Hubl): string {
  refuseMissingFilters(node, hubl)
  if (hasFlag(node, 'urlencode')) return `{{ ${source}|urlencode }}`
  const filters = (hasFlag(node, 'urldecode') ? '|urldecode' : '') + (hubl.escapesHtml ? escapeFilters(hubl) : '')
  return hubl.print(source + filters, hubl.setsTags)
}

export function finishLink({body, query, tracking, isWeb, html}: LinkSteps, hubl: Hubl): string {
  const url = hubl.temporary('url')
  let tags = `{% set ${url} %}${body}{% endset %}`
  const rewrite = (value: string, test: string): void => {
    tags += isWeb ? hubl.assign(url, value) : `{% if ${test} %}${hubl.assign(url, value)}{% endif %}`
  }

  if (query) {
    const base = `${url}|regex_replace("(?s)#.*", "")`
    rewrite(
      `${base} ~ ("&" if "?" in ${base} else "?") ~ ${quote(query)} ~ ${url}|regex_replace("^[^#]*", "")`,
      `${url} != ""`
    )
  }
  if (tracking) {
    const trackable = `${url}|regex_replace("(?is)^(${untrackedSchemes.join('|')}):.*", "") != ""`
    rewrite(tracking.map(quote).join(` ~ ${url}|urlencode ~ `), trackable)
  }
  return (
    tags +
    hubl.print(
      url + (html ? escapeFilters(hubl) : ''),
      body.includes('{% raw %}') || body.includes('{{ "{" }}') || hubl.setsTags
    )
  )
}
