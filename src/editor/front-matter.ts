import type {Range} from './edits.js'

/** Where the body of a mail starts. Without a second line of dashes, there is no front matter. */
export function frontMatterEnd(text: string): number {
  const opening = /^\s*---[ \t]*[\r\n](?=(?:\s|#.*[\r\n])*["']?[\w-]+["']?[ \t]*:)/.exec(text)?.[0].length
  const closing = opening === undefined ? null : /^(?:---|\.\.\.)[ \t]*$/m.exec(text.slice(opening))
  return closing ? opening! + closing.index + closing[0].length : 0
}

/** The stretch that is one template with an offset: an entry of the front matter, or the body. */
export function templateAround(text: string, offset: number): Range {
  const end = frontMatterEnd(text)
  if (offset >= end) return {from: end, to: text.length}
  const starts = [...text.slice(0, end).matchAll(/^(?!- )\S/gm)].map(({index}) => index)
  return {from: starts.findLast((start) => start <= offset) ?? 0, to: starts.find((start) => start > offset) ?? end}
}

/** The value of the entry `layout`, without its quotes. It may be empty. */
export function layoutEntry(text: string): Range | undefined {
  const entry = /^(layout[ \t]*:[ \t]*["']?)([^"'#\r\n]*)/im.exec(text.slice(0, frontMatterEnd(text)))
  if (!entry) return undefined
  const from = entry.index + entry[1]!.length
  return {from, to: from + entry[2]!.trimEnd().length}
}
