import {finder} from './finder.js'

/** Follows the `style` elements of a template's source, whose content is text even where it looks like a command. */
export interface StyleElements {
  /** Reads a stretch of the source that is text. The stretches come in order. */
  read(start: number, end: number): void
  /** Whether an offset at the end of what was read is in the content of a style element. */
  holds(offset: number): boolean
}

export function followStyleElements(source: string): StyleElements {
  const nextMarkup = finder(source, /<(?:!--|(?:mj-)?style[ \t\r\n\f>])/gi)
  const nextTagEnd = finder(source, />/g)
  const nextStyleEnd = finder(source, /<\/(?:mj-)?style\s*>/gi)
  const nextCommentEnd = finder(source, /-->/g)
  let [contentStart, contentEnd, commentEnd] = [0, 0, 0]

  // A style element that is never closed, or is only mentioned in a comment, hides no commands.
  function readStyle(at: number): void {
    const start = nextTagEnd(at)
    if (start >= source.length) return
    const end = nextStyleEnd(start)
    const mentioned = at < commentEnd && commentEnd < end
    if (end < source.length && source[start - 1] !== '/' && !mentioned) [contentStart, contentEnd] = [start, end]
  }

  return {
    read(start, end) {
      for (let at = nextMarkup(start); at < end; at = nextMarkup(at + 1)) {
        if (source[at + 1] !== '!') {
          if (at >= contentEnd) readStyle(at)
        } else if (at + 4 > commentEnd) commentEnd = nextCommentEnd(at + 4)
      }
    },
    holds: (offset) => offset >= contentStart && offset < contentEnd
  }
}
