import {Tokenizer} from 'htmlparser2'
import {lastAtOrBefore} from '../tree/locate.js'

/**
 * `text` may hold markup. `plain` is text that may not: in a comment, `script`, `title` and the like, or an excluded tag.
 * `tag` is inside a tag, as in an attribute.
 */
export type HtmlContext = 'text' | 'plain' | 'tag'

const textOnly = ['script', 'style', 'title', 'textarea', 'option', 'xmp', 'mj-style', 'mj-title', 'mj-preview']
const voidTags: ReadonlySet<string> = new Set(
  'area base br col embed hr img input link meta source track wbr'.split(' ')
)
const closedByNext: ReadonlySet<string> = new Set('p li td th tr dt dd option'.split(' '))

/** Tokenizes a document once, and gives the context at an offset. Commands must be masked, since they may hold `<` or `"`. */
export function readHtmlContexts(html: string, excludeTags: readonly string[] = []): (offset: number) => HtmlContext {
  const excluded = new Set([...textOnly, ...excludeTags.map((name) => name.toLowerCase())])
  const starts: number[] = [0]
  const contexts: HtmlContext[] = ['tag']
  // htmlparser2's own parser searches its stack for each tag, which is slow where thousands are left open.
  const open: string[] = []
  const openCounts = new Map<string, number>()
  let excludedDepth = 0
  let name = ''

  function mark(start: number, end: number, context: HtmlContext): void {
    starts.push(start, end)
    contexts.push(context, 'tag')
  }

  function count(tag: string, change: number): void {
    openCounts.set(tag, (openCounts.get(tag) ?? 0) + change)
    if (excluded.has(tag)) excludedDepth += change
  }

  function close(tag: string): void {
    for (let top; openCounts.get(tag) && top !== tag;) count((top = open.pop()!), -1)
  }

  const ignore = (): void => {}
  const tokenizer = new Tokenizer(
    {decodeEntities: false},
    {
      ontext: (start, end) => mark(start, end, excludedDepth > 0 ? 'plain' : 'text'),
      oncomment: (start, end) => mark(start, end, 'plain'),
      oncdata: (start, end) => mark(start, end, 'plain'),
      onopentagname: (start, end) => void (name = html.slice(start, end).toLowerCase()),
      onopentagend() {
        if (closedByNext.has(name) && open.at(-1) === name) close(name)
        if (voidTags.has(name)) return
        open.push(name)
        count(name, 1)
      },
      onclosetag: (start, end) => close(html.slice(start, end).toLowerCase()),
      onselfclosingtag: ignore,
      onattribdata: ignore,
      onattribentity: ignore,
      onattribend: ignore,
      onattribname: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      ontextentity: ignore,
      onend: ignore
    }
  )
  tokenizer.write(html)
  tokenizer.end()
  return (offset) => contexts[lastAtOrBefore(starts, offset)]!
}
