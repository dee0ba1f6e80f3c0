import {encode} from '../language/encodings.js'
import {escapers, markLineBreaks} from '../language/escape.js'
import {limitOf} from '../language/limits.js'
import {toE164} from '../language/phones.js'
import {urlEncode} from '../language/url-encoding.js'
import type {ResolvedShow, ResolvedShowUrl} from '../lower/nodes.js'
import {finishedSnippet} from '../lower/runnable.js'
import {optionPurposes} from '../runtime/options.js'
import type {ShowVar} from '../tree/nodes.js'
import {encodingsOf, hasFlag} from '../tree/query.js'
import {prepareAmount} from './amounts.js'
import {answerOf, tooLong, type Preparation, type Read} from './context.js'
import {prepareDate} from './dates.js'
import {withinLimit} from './long.js'
import {prepareText} from './values.js'

type Change = (text: string) => string

/** What a command prints, encoded and escaped. */
export function prepareShow(node: ResolvedShow, preparation: Preparation): Read<string | undefined> {
  if (node.type === 'showsnippet') {
    const finished = finishedSnippet(node, preparation.options.snippets, preparation.report)
    return () => finished
  }

  const limit = limitOf(preparation.options, 'outputSize')
  const variable = 'variable' in node ? node.variable : undefined
  let read = prepareValue(node, preparation)

  function then(change: Change): void {
    const before = read
    read = (run) => change(before(run) ?? '')
  }

  for (const encoding of encodingsOf(node)) {
    if (encoding === 'urlencode') {
      then(withinLimit(node.percentSpace ? (text) => urlEncode(text).replaceAll('+', '%20') : urlEncode, node, limit))
      continue
    }
    const before = read
    read = (run) => {
      const text = before(run) ?? ''
      if (text.length > limit) throw tooLong(node, limit)
      return encode(
        text,
        [encoding],
        () => variable && preparation.unfit(run, variable, text, `a value for \`${encoding}:\``)
      )
    }
  }
  const escape = prepareEscape(node, preparation)
  if (escape) then(escape)
  if (hasFlag(node, 'linebreaks')) then(withinLimit(markLineBreaks, node, limit))
  return read
}

export function prepareEscape(node: ResolvedShow | ResolvedShowUrl, {options}: Preparation): Change | undefined {
  const limit = limitOf(options, 'outputSize')
  if (node.escape !== 'header') return node.escape && withinLimit(escapers[node.escape], node, limit)
  // A run of line breaks may span two pieces, so this one takes the text whole.
  return (text) => {
    if (text.length > limit) throw tooLong(node, limit)
    return escapers.header(text)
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
  if (!decrypt) preparation.report('missing-option', node.position, {what: optionPurposes.decrypt, option: 'decrypt'})
  const read = prepareText(node.variable, preparation, true)
  const key = node.decrypt!.value || undefined
  return (run) => {
    const text = read(run)
    return text && answerOf(decrypt!(text, key), 'decrypt', node.position)
  }
}
