import {Tokenizer} from 'htmlparser2'
import {voidElements} from '../../../context/stack.js'

export interface Attribute {
  start: number
  end: number
  /** Where its value starts, if that is in quotes. */
  quotedFrom: number
}

/** `other` is a comment or the like. */
export interface Token {
  type: 'open' | 'close' | 'text' | 'doctype' | 'other'
  start: number
  end: number
  name: string
  attributes: Attribute[]
  /** An opening tag that needs no closing one. */
  empty: boolean
}

/** The tags and texts of a document as they are written, without the repairs of a parser. */
export function tokenize(html: string): Token[] {
  const tokens: Token[] = []
  const ignore = (): void => {}
  let tag: Token
  let attribute: Attribute
  let valueStart = Infinity

  function token(type: Token['type'], start: number, end: number, name = ''): Token {
    return {type, start, end, name: name.toLowerCase(), attributes: [], empty: false}
  }

  function endTag(last: number, selfClosing: boolean): void {
    tokens.push({...tag, end: last + 1, empty: selfClosing || voidElements.has(tag.name)})
  }

  const tokenizer = new Tokenizer(
    {decodeEntities: false},
    {
      ontext: (start, end) => void tokens.push(token('text', start, end)),
      oncomment: (start, end) => void tokens.push(token('other', start, end)),
      oncdata: (start, end) => void tokens.push(token('other', start, end)),
      onprocessinginstruction: (start, end) => void tokens.push(token('other', start, end)),
      ondeclaration: (start, end) =>
        void tokens.push(token(/^doctype/i.test(html.slice(start, end)) ? 'doctype' : 'other', start, end)),
      onopentagname: (start, end) => void (tag = token('open', start - 1, end, html.slice(start, end))),
      onopentagend: (last) => endTag(last, false),
      onselfclosingtag: (last) => endTag(last, true),
      onclosetag: (start, end) => void tokens.push(token('close', start - 2, end + 1, html.slice(start, end))),
      onattribname(start, end) {
        tag.attributes.push((attribute = {start, end, quotedFrom: Infinity}))
        valueStart = Infinity
      },
      onattribdata: (start) => void (valueStart = Math.min(valueStart, start)),
      onattribend(_, end) {
        attribute.end = Math.max(attribute.end, end)
        if (/["']/.test(html[valueStart - 1] ?? '')) attribute.quotedFrom = valueStart
      },
      onattribentity: ignore,
      ontextentity: ignore,
      onend: ignore
    }
  )
  tokenizer.write(html)
  tokenizer.end()
  return tokens
}
