import {encode, urlEncode} from '../language/encodings.js'
import {escapeHtml} from '../html/escape.js'
import {toE164} from '../language/phones.js'
import type {ResolvedShow} from '../lower/nodes.js'
import {describeSnippet, nearestSnippet, snippetText} from '../lower/snippets.js'
import type {ShowVar} from '../tree/nodes.js'
import {encodingsOf} from '../tree/query.js'
import {prepareAmount} from './amounts.js'
import {answerOf, type Preparation, type Read} from './context.js'
import {prepareDate} from './dates.js'
import {prepareText} from './values.js'

/** What a command prints, encoded and escaped. */
export function prepareShow(node: ResolvedShow, preparation: Preparation): Read<string | undefined> {
  if (node.type === 'showsnippet') {
    const text = snippetText(node, preparation.options.snippets)
    if (text === undefined) {
      const suggestion = nearestSnippet(node, preparation.options.snippets)
      preparation.report('missing-option', node.position, {what: describeSnippet(node), option: 'snippets', suggestion})
    }
    return () => text
  }

  const value = prepareValue(node, preparation)
  const encodings = encodingsOf(node)
  const html = preparation.html && !preparation.inLink && encodings.at(-1) !== 'urlencode'
  if (encodings.length === 0) return html ? (run) => escapeHtml(value(run) ?? '') : value
  if (encodings.length === 1 && encodings[0] === 'urlencode') return (run) => urlEncode(value(run) ?? '')

  const variable = 'variable' in node ? node.variable : undefined
  return (run) => {
    const text = value(run) ?? ''
    const encoded = encode(
      text,
      encodings,
      (encoding) => variable && preparation.unfit(run, variable, text, `a value for \`${encoding}:\``)
    )
    return html ? escapeHtml(encoded) : encoded
  }
}

function prepareValue(
  node: Exclude<ResolvedShow, {type: 'showsnippet'}>,
  preparation: Preparation
): Read<string | undefined> {
  switch (node.type) {
    case 'showvar':
      return node.decrypt ? prepareDecrypted(node, preparation) : prepareText(node.variable, preparation, true)
    case 'showencoded':
      return () => node.text.value
    case 'shownumber':
    case 'showprice':
      return prepareAmount(node, preparation)
    case 'showdate':
      return prepareDate(node, preparation)
    case 'showphone': {
      const read = prepareText(node.variable, preparation, true)
      return (run) => {
        const text = read(run)
        const number = text && toE164(text, node.country.value)
        if (text && !number) preparation.unfit(run, node.variable, text, 'a phone number')
        return number ?? text
      }
    }
  }
}

function prepareDecrypted(node: ShowVar, preparation: Preparation): Read<string | undefined> {
  const {decrypt} = preparation.options
  if (!decrypt) preparation.report('missing-option', node.position, {what: 'an encrypted value', option: 'decrypt'})
  const read = prepareText(node.variable, preparation, true)
  const key = node.decrypt!.value || undefined
  return (run) => {
    const text = read(run)
    return text && answerOf(decrypt!(text, key), 'decrypt', node.position)
  }
}
