import type {Position} from 'unist'
import type {Report} from '../messages/report.js'
import {rangeOf, type Locate} from '../tree/locate.js'

export interface SlipSearch {
  source: string
  locate: Locate
  report: Report
  isLiteral: ((offset: number) => boolean) | undefined
}

const variable = String.raw`\$[A-Za-z]\w*(?:\.[A-Za-z]\w*)*`
const bracedVariable = String.raw`\s*(?<name>${variable})\s*(?:\|[^{}\r\n]{1,40})?`
const closingTag = String.raw`\s*(?:[/\\]\s*|end[-_])(?<closes>if|for|foreach|each|mono|showurl|code|end)\s*`
const markedTag = String.raw`[#:](?<opens>if|else|for|each)\b[^{}\r\n]{0,80}`
const nearCommand = new RegExp(String.raw`\{(?:${bracedVariable}|${closingTag}|${markedTag})\}`, 'iy')
const unopenedCommand = /(?<=(?<![{;]\s{0,9})\b(show[a-z]{3,7}: ?))\$[A-Za-z][^{}<\r\n]{0,80}\}/y

const openers: Readonly<Record<string, string>> = {if: '{if: …}', else: '{else}'}
const why = 'is no command, and is sent as text'

/** Reports what is nearly a command in a text that starts at `offset`. */
export function checkNearCommands(text: string, offset: number, search: SlipSearch): void {
  if (!text.includes('}')) return
  for (let at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at + 1)) {
    // Most braces in a mail open a block of CSS, and end their line.
    if (text.charCodeAt(at + 1) < 32) continue
    nearCommand.lastIndex = at
    const match = nearCommand.exec(text)
    if (!match) continue
    const {name, closes, opens = ''} = match.groups!
    // Doubled braces are another system's, unless they hold a variable as Mailcode spells it.
    const doubled = text[at - 1] === '{' && text[at + match[0].length] === '}'
    if (doubled && (!name || name !== name.toUpperCase())) continue
    const suggestion = name
      ? `{showvar: ${name}}`
      : closes
        ? `{${/^(?:showurl|code)$/i.test(closes) ? closes.toLowerCase() : 'end'}}`
        : (openers[opens.toLowerCase()] ?? '{for: $ITEM in: $LIST}')
    const extra = doubled ? 1 : 0
    reportSlip(offset + at - extra, offset + at + match[0].length + extra, why, suggestion, search)
  }

  for (let at = text.indexOf('$'); at >= 0; at = text.indexOf('$', at + 1)) {
    // The source shows an escaped brace before the name, which the text does not.
    unopenedCommand.lastIndex = offset + at
    const [rest, head] = unopenedCommand.exec(search.source) ?? []
    if (rest && head) reportSlip(offset + at - head.length, offset + at + rest.length, why, `{${head}${rest}`, search)
  }
}

/** Reports a command in a second pair of braces. The caller knows that a brace before it is no escape. */
export function checkDoubledBraces(tag: Position, search: SlipSearch): void {
  const {source} = search
  const [start, end] = rangeOf(tag)
  if (source[start - 1] !== '{' || source[end] !== '}') return
  const single = `{${source.slice(start + 1, end - 1).trim()}}`
  reportSlip(start - 1, end + 1, 'has doubled braces, and the outer pair is sent as text', single, search)
}

function reportSlip(start: number, end: number, why: string, suggestion: string, search: SlipSearch): void {
  if (search.isLiteral?.(start)) return
  search.report('mistyped-command', search.locate(start, end), {
    actual: search.source.slice(start, end),
    why,
    suggestion
  })
}
