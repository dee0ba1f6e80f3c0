import type {OnTag} from './html.js'
import {plainText, readText, readValue, type Place} from './place.js'
import {Stack, voidElements} from './stack.js'

/**
 * `text` may hold markup. `plain` is text that may not: in a comment, `script`, `title` and the like, or an excluded tag.
 * `tag` is inside a tag, as in an attribute.
 */
export type HtmlContext = 'text' | 'plain' | 'tag'

export interface Surroundings extends Place {
  context: HtmlContext
}

const textOnly = ['option', 'mj-style', 'mj-title', 'mj-preview']
const closedByNext: ReadonlySet<string> = new Set('p li td th tr dt dd option'.split(' '))

/** Where each of some ranges stands in a flat text, such as one with placeholders. The ranges are in order, and unread. */
export function readSurroundings(
  text: string,
  ranges: ReadonlyArray<{start: number; end: number}>,
  excludeTags: readonly string[] = []
): Surroundings[] {
  const excluded = [...textOnly, ...excludeTags.map((name) => name.toLowerCase())]
  const open = new Stack()
  const onTag: OnTag = (name, kind) => {
    if (kind === 'closing' || (closedByNext.has(name) && open.top === name)) open.close(name)
    if (kind === 'opening' && !voidElements.has(name)) open.push(name)
  }

  function contextOf({html: {mode, conditional}}: Place): HtmlContext {
    if (conditional || mode === 'comment' || mode === 'raw') return 'plain'
    return mode !== 'text' ? 'tag' : excluded.some((name) => open.has(name)) ? 'plain' : 'text'
  }

  let place = plainText
  let done = 0
  return ranges.map(({start, end}) => {
    const before = readText(place, text.slice(done, start), onTag)
    place = readValue(before)
    done = end
    return {html: before.html, url: before.url, context: contextOf(before)}
  })
}
