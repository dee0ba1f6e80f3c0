import type {Report} from '../../messages/report.js'
import {lastAtOrBefore} from '../../tree/locate.js'
import {findPlaceholders, isLogic, type Occurrence, type Placeholder} from './placeholders.js'

/** The sign of an emphasis that Markdown does not see, because the placeholder beside it reads as a word. */
export interface Contact {
  index: number
  /** The side of the placeholder on which the sign stands. */
  side: 'before' | 'after'
  sign: string
}

/** Code, tags, addresses and escapes, in which Markdown reads no emphasis. */
const verbatim =
  /(?<!`)(`+)(?!`)[^]*?(?<!`)\1(?!`)|^~~~[^]*?^~~~|<\/?[a-z][^<>]*>|(?<=\])\([^()\s]*\)|https?:\/\/[^\s<*]*[^\s<*_~]|\\[*_~]/gim
const emphasis = /(?=([*_~]))(?<!\1)(\*{1,3}|_{1,3}|~~)(?!\s|\1)((?:(?!\n\s*\n)[^]){1,1000}?)(?<!\s|\1)\2(?!\1)/g
const isWord = (character = ''): boolean => /[\p{L}\p{N}]/u.test(character)

/** `text` is a template with its placeholders, which stand at `found`. */
export function findContacts(
  text: string,
  found: readonly Occurrence[],
  placeholders: readonly Placeholder[]
): Contact[] {
  const startingAt = new Map(found.map((at) => [at.start, at]))
  const endingAt = new Map(found.map((at) => [at.end, at]))
  // A delimiter may hold `_` too.
  const words = found.map(({start, end}, at) => text.slice(found[at - 1]?.end ?? 0, start) + 'x'.repeat(end - start))
  const prose = (words.join('') + text.slice(found.at(-1)?.end ?? 0)).replace(verbatim, (piece) =>
    '.'.repeat(piece.length)
  )
  const contacts: Contact[] = []

  /** What the reader sees next to an offset, where logic shows nothing. */
  function neighbour(offset: number, step: 1 | -1): 'value' | 'word' | 'none' {
    for (let at; (at = (step > 0 ? startingAt : endingAt).get(offset)); offset = step > 0 ? at.end : at.start) {
      const {node, part} = placeholders[at.index]!
      if (node.type === 'escape') return 'none'
      if (!isLogic(node) && node.type !== 'mono') return 'value'
      // The text of another branch never stands beside this one.
      if (part === 'branch') return 'none'
    }
    return isWord(prose[step > 0 ? offset : offset - 1]) ? 'word' : 'none'
  }

  function scan(from: number, piece: string): void {
    const pattern = new RegExp(emphasis)
    for (let match; (match = pattern.exec(piece));) {
      const [whole, , sign = '', content = ''] = match
      const [start, end] = [from + match.index, from + match.index + whole.length]
      const sides = [neighbour(start, -1), neighbour(end, 1)]
      const isUnderscore = sign.startsWith('_')
      // Underscores between words or values join the parts of a name.
      if (isUnderscore && (sides.includes('word') || !sides.includes('none'))) {
        pattern.lastIndex = match.index + sign.length
        continue
      }
      const [left, right] = [endingAt.get(start), startingAt.get(end)]
      if (left && (isUnderscore || !isWord(content[0]))) contacts.push({index: left.index, side: 'after', sign})
      if (right && (isUnderscore || !isWord(content.at(-1)))) contacts.push({index: right.index, side: 'before', sign})
      // A placeholder that is no word spoils emphasis from the inside.
      const [first, last] = [startingAt.get(start + sign.length), endingAt.get(end - sign.length)]
      if (first && !isWord(text[first.start]) && isWord(prose[start - 1]))
        contacts.push({index: first.index, side: 'before', sign})
      if (last && !isWord(text[last.end - 1]) && isWord(prose[end]))
        contacts.push({index: last.index, side: 'after', sign})
      scan(start + sign.length, content)
    }
  }

  scan(0, prose)
  return contacts
}

/** Reports emphasis that a Markdown parser left as signs because of a placeholder. `original` is what it was given. */
export function checkEmphasis(
  placeholders: readonly Placeholder[],
  found: readonly Occurrence[],
  original: string,
  text: string,
  report: Report
): void {
  const hasSign = ({start, end}: Occurrence): boolean => /[*_~]/.test(`${text[start - 1]}${text[end]}`)
  if (!/[*_~]/.test(text) || !wasMarkdown(original, text)) return
  checkCommentLines(placeholders, found, original, text, report)
  if (!found.some(hasSign)) return
  const codeEdges = [...text.matchAll(/<code[\s>][^]*?(?:<\/code>|$)/g)].flatMap(({0: all, index}) => [
    index,
    index + all.length
  ])
  const inProse = new Map(
    found.filter(({start}) => lastAtOrBefore(codeEdges, start) % 2 !== 0).map((at) => [at.index, at])
  )

  for (const {index, side, sign} of findContacts(original, findPlaceholders(original, placeholders), placeholders)) {
    const at = inProse.get(index)
    if (!at || !(side === 'before' ? text.endsWith(sign, at.start) : text.startsWith(sign, at.end))) continue
    const {position, source: actual, padding} = placeholders[index]!
    // With padding, the signs stay only where they would without the command, as in raw HTML.
    if (!padding) report('emphasis-lost', position, {actual, sign})
  }
}

/** To Markdown, a line that starts with a comment is raw HTML. */
function checkCommentLines(
  placeholders: readonly Placeholder[],
  found: readonly Occurrence[],
  original: string,
  text: string,
  report: Report
): void {
  for (const {index, start, end} of found) {
    const {comment, position, source: actual} = placeholders[index]!
    if (!comment || (start > 0 && text[start - 1] !== '\n')) continue
    const lineEnd = text.indexOf('\n', end)
    const line = text.slice(start, lineEnd < 0 ? undefined : lineEnd)
    const prose = line.replace(verbatim, '.').replace(/(?<=[\p{L}\p{N}])_+(?=[\p{L}\p{N}])/gu, '')
    const sign = new RegExp(emphasis).exec(prose)?.[2]
    if (sign && original.includes(line)) report('emphasis-lost', position, {actual, sign})
  }
}

/** Whether a tool made paragraphs and the like, as only a Markdown parser does. */
function wasMarkdown(before: string, after: string): boolean {
  const countIn = (text: string): number => text.match(/<(?:p|li|h[1-6]|th|em|strong)[\s>]/g)?.length ?? 0
  return !before.includes('<mj-') && countIn(after) > countIn(before)
}
