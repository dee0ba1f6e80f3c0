/** The tag that the cursor is in. It may be unfinished, and so not in the tree. */
export interface OpenTag {
  /** The offset of its brace. */
  from: number
  /** From the brace to `word`, or to the string that the cursor is in, with its strings emptied. */
  written: string
  /** The same in lower case. */
  head: string
  /** The part of a name, variable or string that is typed so far. */
  word: string
  /** The part of it that stands after the cursor. */
  rest: string
  /** The first characters after that. */
  after: string
  inString: boolean
}

/** How far back a tag may have begun. */
const reachBack = 1000
const reachAhead = 40

export function openTagAt(text: string, offset: number): OpenTag | undefined {
  const start = Math.max(0, offset - reachBack)
  const before = text.slice(start, offset).replace(/[“”„]/g, '"')
  const typed = /(?<![\\{])\{((?:[^{}"]|"(?:[^"\\\r\n]|\\.)*")*)("(?:[^"\\{}\r\n]|\\.)*\\?)?$/.exec(before)
  if (!typed) return undefined

  const inString = typed[2] !== undefined
  const word = typed[2]?.slice(1) ?? /\$[\w.]*$|[\w-]*$/.exec(before)![0]
  const lead = typed[1]!.replace(/"(?:[^"\\]|\\.)*"/g, '""')
  const written = inString ? lead : lead.slice(0, lead.length - word.length)
  // A brace that ends its line opens a block of some other language, and a tag does not run into markup or a paragraph.
  if (/^\s*[\r\n]|<\/?[a-z][^<>]*>|\n\s*\n/i.test(written)) return undefined

  const from = start + typed.index
  const element = rawElementAt(text, from)
  // Commands run in a script, but most of its braces are its own.
  if (element === 'script' ? !/^(?:show|setvar:|for:|(?:else)?if(?: [a-z-]+)?:)/i.test(lead) : element) return undefined
  const rest = restOf(word, inString, text.slice(offset, offset + reachBack))
  const end = offset + rest.length
  return {from, written, head: written.toLowerCase(), word, rest, after: text.slice(end, end + reachAhead), inString}
}

function restOf(word: string, inString: boolean, ahead: string): string {
  if (inString) return /^(?:[^"“”\\{}<>\r\n]|\\.)*(?=["“”])|^[\w./-]*/.exec(ahead)![0]
  if (word.startsWith('$')) return /^\w*(?:\.\w+)*/.exec(ahead)![0]
  // A tag that is being typed in front of the mail's text must not take a word from that.
  if (!word && !/^[^{}<\r\n]*\}/.test(ahead)) return ''
  return (word ? /^[\w-]*/ : /^\$\w*(?:\.\w+)*|^[\w-]*/).exec(ahead)![0]
}

/** `style` or `script`, if an offset is in one. */
function rawElementAt(text: string, offset: number): string | undefined {
  const markup = text
    .slice(0, offset)
    .matchAll(/<!--(?!\[if)[^]*?-->|<(\/?)(?:mj-)?(style|script)(?:\s[^<>]*)?(?<!\/)>/gi)
  const last = [...markup].findLast(([, , name]) => name !== undefined)
  return last?.[1] === '' ? last[2]!.toLowerCase() : undefined
}
