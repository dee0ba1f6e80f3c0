import type {VFile} from 'vfile'
import type {Report} from '../messages/report.js'
import {code} from '../messages/rule.js'
import type {Text} from '../tree/nodes.js'
import {placeIn} from '../tree/pieces.js'

interface Notation {
  /** A character that is rare in a mail; `tag` is tried only there. */
  sign: string
  /** Its first group is the part of the tag before the sign. */
  tag: RegExp
}

const doubled =
  /()(?:\{\{\{?[ \t]*(?:[#/^>&.-][ \t]*|\$(?=[\w.]*[a-z]))?[A-Za-z_][^{}\r\n]{0,80}\}\}\}?|\{%[^{}\r\n]{1,80}%\})/y
const dollar = /(?<=(\$!?))\{[A-Za-z_][\w.]{0,60}\}/y
const both = new RegExp(`${doubled.source}|${dollar.source}`, 'y')

const others: readonly Notation[] = [
  {sign: '|', tag: /(?<=(\*))\|[A-Za-z][^|\r\n]{0,60}\|\*/y},
  {
    sign: '%',
    // Between single signs, only a name that cannot be part of an encoded URL counts.
    tag: /(?<=(<))%[=-]?[^<>%\r\n]{1,80}%>|%%[A-Za-z_=[][^%\r\n]{0,80}%%|%(?![\dA-F]{2})(?:[A-Z][A-Z_]{3,40}|recipient\.\w{1,40})%/y
  }
]

/** Each target reports the tags of its own language, or runs them with `rawText`. */
const bracesLeft: Readonly<Record<string, RegExp>> = {ApacheVelocity: doubled, HubL: dollar, Liquid: dollar}

/** Whether the sign at an index has a neighbour that a tag could have. Most are CSS, as in `100%;` and `p {`. */
function mayBeTag(text: string, at: number): boolean {
  const next = text.charCodeAt(at + 1)
  if (text[at] !== '{') return next >= 65 || next === 37 || text[at - 1] === '<'
  return next === 123 || next === 37 || text[at - 1] === '$' || text[at - 1] === '!'
}

function findTag(text: string, {sign, tag}: Notation): [index: number, actual: string] | undefined {
  for (let at = text.indexOf(sign); at >= 0; at = text.indexOf(sign, at + 1)) {
    if (!mayBeTag(text, at)) continue
    tag.lastIndex = at
    const match = tag.exec(text)
    if (!match) continue
    const lead = match[1] ?? match[2] ?? ''
    return [at - lead.length, lead + match[0]]
  }
  return undefined
}

/**
 * Gives the function that notes the first tag of another system in the texts that it is given. Where their `source` is known,
 * one search of it spares most templates a search of each text.
 */
export function foreignTagCheck(
  report: Report,
  language: string | undefined,
  source: string | undefined
): (text: Text) => void {
  const braces = language && Object.hasOwn(bracesLeft, language) ? bracesLeft[language]! : both
  let notations = [{sign: '{', tag: braces}, ...others].filter(
    (notation) => source === undefined || findTag(source, notation)
  )
  return (text) => {
    if (notations.length === 0 || typeof text.value !== 'string') return
    let first: [index: number, actual: string] | undefined
    for (const notation of notations) {
      const found = findTag(text.value, notation)
      if (found && (!first || found[0] < first[0])) first = found
    }
    if (!first) return
    notations = []
    const [index, actual] = first
    report('foreign-tag', placeIn(text, index, actual.length), {actual, ...counterpartOf(actual)})
  }
}

function counterpartOf(tag: string): {instead: string; expected?: string[]} {
  const name = /^[^\w#/^]+([A-Za-z]\w*(?:\.[A-Za-z]\w*)?)\W+$/.exec(tag)?.[1]
  if (!name || tag.startsWith('{%') || /^(?:else|end)/i.test(name))
    return {instead: 'commands such as `{showvar: $NAME}`, `{if: …}` and `{for: …}`'}
  const command = `{showvar: $${name}}`
  return {instead: code(command), expected: [command]}
}

/** A check that did not know the target may have noted a tag that the target reports itself. */
export function withdrawForeignTag(file: VFile): void {
  const index = file.messages.findIndex(({source, ruleId}) => source === 'mailcode' && ruleId === 'foreign-tag')
  if (index >= 0) file.messages.splice(index, 1)
}
