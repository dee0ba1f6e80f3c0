import {breakTag, headerBreaks, jsonReplacements, lineBreak, type Escaping} from '../../language/escape.js'
import type {ResolvedShow} from '../../lower/nodes.js'
import {untrackedSchemes} from '../../runtime/links.js'
import {hasFlag} from '../../tree/query.js'
import {refuseMissingFilters} from '../tags/handlers.js'
import type {LinkSteps} from '../tags/links.js'
import {quote} from './escape.js'
import type {Hubl} from './generator.js'

const replace = ([found, wanted]: readonly [string, string]): string => `|replace("${found}", "${wanted}")`

/** Makes a text of any value, which `regex_replace` needs. */
const toText = replace(['', ''])
const markLineBreaks = `${toText}|regex_replace(${quote(lineBreak.source)}, "${breakTag}")`

function escapeFilters(escape: Escaping | undefined, hubl: Hubl): string {
  if (escape === 'json') return `|urlencode${jsonReplacements.map(replace).join('')}|urldecode`
  if (escape === 'header') return `${toText}|regex_replace(${quote(headerBreaks.source)}, " ")`
  // As entities, braces are still braces to the reader, but no longer tags to HubL.
  return escape ? `|escape${hubl.options.exact ? '' : '|escape_jinjava'}` : ''
}

/** Prints an expression, encoded and escaped as its command asks. */
export function print(node: ResolvedShow, source: string, hubl: Hubl): string {
  refuseMissingFilters(node, hubl)
  if (hasFlag(node, 'urlencode')) return `{{ ${source}|urlencode${node.percentSpace ? replace(['+', '%20']) : ''} }}`
  const filters = (hasFlag(node, 'urldecode') ? '|urldecode' : '') + escapeFilters(node.escape, hubl)
  const guarded = hubl.setsTags || hasFlag(node, 'raw') || (hubl.escapes && node.escape !== 'html')
  if (node.type === 'showvar' && !guarded && !hubl.escapes && !hubl.options.exact) {
    hubl.report('target-runs-data', node.position, {actual: node.variable.name, expected: ['exact']})
  }
  // Decoding can make braces of a text that the template has set.
  const mayMakeBraces = node.type === 'showvar' && hasFlag(node, 'urldecode') && hubl.storage.holds(node.variable)
  const value = mayMakeBraces ? `[${source}, ${hubl.lateBrace()}]|first` : source
  return hubl.print(value + filters + (hasFlag(node, 'linebreaks') ? markLineBreaks : ''), guarded)
}

export function finishLink({body, query, mailQuery, tracking, isWeb, escape}: LinkSteps, hubl: Hubl): string {
  const url = hubl.temporary('url')
  let tags = `{% set ${url} %}${body}{% endset %}`
  const rewrite = (value: string, test: string): void => {
    tags += isWeb ? hubl.assign(url, value) : `{% if ${test} %}${hubl.assign(url, value)}{% endif %}`
  }

  if (query) {
    const base = `${url}|regex_replace("(?s)#.*", "")`
    const added = mailQuery
      ? `(${hubl.quote(mailQuery)} if (${url}|lower) is string_startingwith "mailto:" else ${hubl.quote(query)})`
      : hubl.quote(query)
    rewrite(
      `${base} ~ ("&" if "?" in ${base} else "?") ~ ${added} ~ ${url}|regex_replace("^[^#]*", "")`,
      `${url} != ""`
    )
  }
  if (tracking) {
    const trackable = `${url}|regex_replace("(?is)^(${untrackedSchemes.join('|')}):.*", "") != ""`
    rewrite(tracking.map((text) => hubl.quote(text)).join(` ~ ${url}|urlencode ~ `), trackable)
  }
  const holdsTags = /\{% (?:raw|print) /.test(body) || hubl.setsTags
  return tags + hubl.print(url + escapeFilters(escape, hubl), escape === 'html' ? false : holdsTags || hubl.escapes)
}
