/** The tag that the cursor is in. It may be unfinished, and so not in the tree. */
export interface OpenTag {
  /** From the brace to `word`, or to the string that the cursor is in: in lower case, and with its strings emptied. */
  head: string
  /** The part of a name or variable that is typed so far. */
  word: string
  /** The first characters after the cursor. */
  after: string
  inString: boolean
}

/** How far back a tag may have begun. */
const reachBack = 1000
const reachAhead = 40

export function openTagAt(text: string, offset: number): OpenTag | undefined {
  const before = text.slice(Math.max(0, offset - reachBack), offset)
  const typed = /(?<![\\{])\{((?:[^{}"]|"(?:[^"\\]|\\.)*")*)("[^"]*)?$/.exec(before)
  if (!typed || endsInStyle(text.slice(0, offset))) return undefined

  const [word] = /\$[\w.]*$|[\w-]*$/.exec(before)!
  const inString = typed[2] !== undefined
  const lead = typed[1]!.replace(/"(?:[^"\\]|\\.)*"/g, '""').toLowerCase()
  const head = inString ? lead : lead.slice(0, lead.length - word.length)
  return {head, word, after: text.slice(offset, offset + reachAhead), inString}
}

function endsInStyle(text: string): boolean {
  return [...text.matchAll(/<(\/?)(?:mj-)?style[\s>]/gi)].at(-1)?.[1] === ''
}
