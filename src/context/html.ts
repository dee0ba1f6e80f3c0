// A parser of HTML cannot serve here: both branches of an `if` go on from one place, so a place has to be a plain value.
// This follows the tokenizer of the HTML standard as far as a value's place depends on it.

/** Where a reader of the text stands in HTML. */
export interface HtmlPlace {
  /** `raw` is the content of an element that holds no markup, such as `script`. `equals` is just before a value. */
  mode: 'text' | 'comment' | 'raw' | 'tag' | 'equals' | 'value'
  /** The element whose tag or raw content this is. */
  element: string
  attribute: string
  /** What ends the attribute's value; empty where it has no quotes. */
  quote: string
  /** The element is a script of JSON-LD. */
  json: boolean
  /** This is inside `<!--[if mso]>`, whose content Outlook reads as HTML. */
  conditional: boolean
}

/** Hears of each tag. `selfClosing` ones end in `/>`. */
export type OnTag = (name: string, kind: 'opening' | 'closing' | 'selfClosing') => void

export const inText: HtmlPlace = {mode: 'text', element: '', attribute: '', quote: '', json: false, conditional: false}

interface Reading {
  place: HtmlPlace
  from: number
}

const stillInText: Reading = {place: inText, from: -1}

const rawElements = ['script', 'style', 'title', 'textarea', 'xmp']
const rawEnds = new Map(rawElements.map((name) => [name, new RegExp(`</${name}(?![^\\s/>])`, 'gi')]))
const tagStart = /<(\/?)([a-z][^\s/>]*)/iy
const tagPart = /[\s/]*(?:>|=|[^\s/>=]+|$)/y
const valueStart = /\s*(["']?)/y
const unquotedEnd = /[\s>]/g

const [slash, equals, closeAngle, doubleQuote] = [...'/=>"'].map((sign) => sign.charCodeAt(0))
const rawStart = new RegExp(rawElements.join('|'), 'iy')

/**
 * Gives the first `<` that starts anything but a whole, ordinary tag, or -1. Nearly all of a mail is such tags, and
 * jumping over them is several times faster than reading them.
 */
function skipPlainTags(text: string, from: number): number {
  for (let open = text.indexOf('<', from); open >= 0;) {
    let at = open + 1
    const first = text.charCodeAt(at) | 32
    if (first !== slash && (first < 97 || first > 122)) return open
    rawStart.lastIndex = at
    // Their names start with a letter from `s` on; `td` and `tr` are spared the pattern.
    if (first >= 115 && text.charCodeAt(at + 2) > 64 && rawStart.test(text)) return open
    for (let code; (code = text.charCodeAt(at)) !== closeAngle; at++) {
      if (code === equals) at = text.charCodeAt(at + 1) === doubleQuote ? text.indexOf('"', at + 2) : -1
      if (at < 0 || at + 1 >= text.length) return open
    }
    open = text.indexOf('<', at)
  }
  return -1
}

/** Reads on through a text. `from` is where in it the attribute's value began, or -1 for earlier. */
export function readHtml(start: HtmlPlace, text: string, onTag?: OnTag): Reading {
  const at = start === inText && !onTag ? skipPlainTags(text, 0) : 0
  return at < 0 ? stillInText : readFrom(start, text, at, onTag)
}

function readFrom(start: HtmlPlace, text: string, at: number, onTag: OnTag | undefined): Reading {
  let {mode, element, attribute, quote, json, conditional} = start
  let from = -1

  function enter(next: HtmlPlace['mode'], offset: number): void {
    mode = next
    from = at = offset
  }

  function inComment(searchFrom: number): void {
    const end = text.indexOf('-->', searchFrom)
    if (end < 0) return
    conditional = false
    enter('text', end + 3)
  }

  function skipText(): void {
    const open = onTag ? text.indexOf('<', at) : skipPlainTags(text, at)
    if (open < 0) return void (at = text.length)
    tagStart.lastIndex = open
    const tag = tagStart.exec(text)
    if (tag) {
      element = tag[1] + tag[2]!.toLowerCase()
      attribute = ''
      json = false
      enter('tag', tagStart.lastIndex)
    } else if (text.startsWith('!--', open + 1)) {
      conditional = text.startsWith('[if', open + 4)
      enter(conditional ? 'text' : 'comment', open + 4)
      inComment(open + 2)
    } else at = open + 1
  }

  function skipTagPart(): void {
    tagPart.lastIndex = at
    const part = tagPart.exec(text)![0]
    at = tagPart.lastIndex
    if (part.endsWith('=')) mode = 'equals'
    else if (part.endsWith('>')) {
      const kind = element[0] === '/' ? 'closing' : part.endsWith('/>') ? 'selfClosing' : 'opening'
      if (!conditional) onTag?.(element.replace('/', ''), kind)
      enter(kind === 'opening' && rawEnds.has(element) ? 'raw' : 'text', at)
    } else attribute = part.replaceAll('/', '').trim().toLowerCase() || attribute
  }

  function skipValue(): void {
    unquotedEnd.lastIndex = at
    const end = quote ? text.indexOf(quote, at) : (unquotedEnd.exec(text)?.index ?? -1)
    if (end < 0) return void (at = text.length)
    json ||= element === 'script' && attribute === 'type' && /^\s*application\/ld\+json/i.test(text.slice(at, end))
    attribute = ''
    enter('tag', end + quote.length)
  }

  if (conditional || mode === 'comment') inComment(0)
  while (at < text.length && mode !== 'comment') {
    if (mode === 'text') skipText()
    else if (mode === 'tag') skipTagPart()
    else if (mode === 'value') skipValue()
    else if (mode === 'equals') {
      valueStart.lastIndex = at
      quote = valueStart.exec(text)![1]!
      if (quote || valueStart.lastIndex < text.length) enter('value', valueStart.lastIndex)
      else at = text.length
    } else {
      const end = rawEnds.get(element)!
      end.lastIndex = at
      const closer = end.exec(text)
      if (closer) enter('text', closer.index)
      else at = text.length
    }
  }

  if (mode === 'text') return {place: conditional ? {...inText, conditional} : inText, from}
  return {place: {mode, element, attribute, quote: mode === 'value' ? quote : '', json, conditional}, from}
}
