import {decodeHTML} from 'entities'

/** How often each name occurs. */
export type Counts = Map<string, number>

/** What a piece of HTML, MJML or Markdown holds, in terms that outlast its conversion. */
export interface Inventory {
  /** The words of each run of text between two tags, commands or blank lines. */
  runs: string[][]
  words: Counts
  /** Words in the attributes that Markdown makes of text, such as addresses and titles. */
  attributeWords: Counts
  elements: Counts
  /** CSS declarations in `style` elements and attributes. */
  declarations: Counts
  /** It has neither text nor tags. */
  isBlank: boolean
}

/** Stands where a command was. */
export const commandMark = '\0'

const conditionalEdge = /<!--\[if[^\]<]*\]>(?:<!--\s?-?-?>)?|(?:<!--)?<!\[endif\]-->/gi
const comment = /<!--[^]*?(?:-->|$)/g
const codeElement = /(<(script|style|mj-style)(?:\s[^<>]*)?>)([^]*?)(?:<\/\2\s*>|$)/gi
const tag = /<(\/?)([a-z][a-z\d-]*)(?=[\s/>\0])((?:[^<>"']|"[^"]*"|'[^']*')*)>/gi
const markdownAttribute = /\s(?:href|src|alt|title|class(?==.language-))=(["'])([^]*?)\1/gi
/** Markdown that shows no words: a definition, the number of an item, a check box and the label of a reference. */
const markdownLabel = /^[ \t]*\[[^\]\n]+\]:.*|^[ \t>]*\d+[.)](?=\s)|\[x\](?= )|(?<=\])\[[^\]\n]*\]/gim

const wordsOf = (text: string): string[] =>
  text
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{N}]+|[\p{So}\p{Sc}]/gu) ?? []

export function count(names: Iterable<string>, counts: Counts = new Map()): Counts {
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1)
  return counts
}

/** What `counts` has more often than the others together. */
export function surplus(counts: Counts, ...others: Counts[]): Counts {
  const left: Counts = new Map()
  for (const [name, times] of counts) {
    const rest = others.reduce((sum, other) => sum - (other.get(name) ?? 0), times)
    if (rest > 0) left.set(name, rest)
  }
  return left
}

/** Comments count only if they are Outlook's, whose content a reader sees. */
export function takeInventory(piece: string): Inventory {
  const [attributeWords, elements, declarations]: [Counts, Counts, Counts] = [new Map(), new Map(), new Map()]
  const addCss = (css = ''): Counts =>
    count(css.replace(/\s+/g, '').match(/(?<=^|[{;])[\w-]+:[^;{}!]+/g) ?? [], declarations)

  const shown = piece.replace(conditionalEdge, '').replace(comment, '')
  const text = shown
    .replace(codeElement, (_, start: string, name: string, content: string) => {
      if (name.toLowerCase() !== 'script') addCss(content)
      return start
    })
    .replace(tag, (_, slash: string, name: string, attributes: string) => {
      if (!slash) count([name.toLowerCase()], elements)
      for (const [, , value] of attributes.matchAll(markdownAttribute))
        count(wordsOf(decodeHTML(value!)), attributeWords)
      addCss(/\sstyle=(["'])([^]*?)\1/i.exec(attributes)?.[2])
      return commandMark
    })
  const decoded = decodeHTML(text.replace(markdownLabel, ''))
  // In Markdown's code a tag becomes text, and is not lost.
  for (const [, slash, name] of decoded.matchAll(tag)) if (!slash) count([name!.toLowerCase()], elements)

  const runs = decoded
    .split(/\0|\n\s*\n/)
    .map(wordsOf)
    .filter((run) => run.length > 0)
  return {runs, words: count(runs.flat()), attributeWords, elements, declarations, isBlank: shown.trim() === ''}
}
