/** What stands for layout until the logic round it is known. Unicode keeps these characters for such use. */
export const marks = {
  line: '\uFDD0',
  paragraph: '\uFDD1',
  /** Unlike two `line`s, two of these make a blank line. */
  lineBreak: '\uFDD2',
  keptSpace: '\uFDD3',
  keptLine: '\uFDD4',
  keptTab: '\uFDD5',
  /** The space after the number or bullet of an item, which takes the place of any gap there. */
  item: '\uFDD6',
  linkStart: '\uFDD7',
  linkText: '\uFDD8',
  linkEnd: '\uFDD9'
} as const

export const anyMark = /[\uFDD0-\uFDD9]/g

/** The characters of a gap, for use in a pattern's brackets. */
export const gapCharacters = ` ${marks.line}${marks.paragraph}${marks.lineBreak}`

/** A text as the gap at its start, what follows, and the gap at its end. */
export function splitGaps(text: string): [before: string, words: string, after: string] {
  let [start, end] = [0, text.length]
  while (start < end && gapCharacters.includes(text[start]!)) start++
  while (end > start && gapCharacters.includes(text[end - 1]!)) end--
  return [text.slice(0, start), text.slice(start, end), text.slice(end)]
}
