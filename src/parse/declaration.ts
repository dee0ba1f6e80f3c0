import {encodingOf} from './charsets.js'

export interface Declaration {
  label: string
  /** Missing for a charset that the Encoding standard does not read. */
  encoding?: string
  /** Of the tag. */
  offset: number
}

// Nothing has to follow a tag's attributes, so the pattern never backtracks.
const commentOrTag = /<!(?=--)[^]*?(?:-->|$)|<(\/?[a-z][^\s/>]*)((?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*)/gi
const attribute = /([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g
const xmlDeclaration = /^\s*<\?xml\s[^<>]{0,100}?encoding\s*=\s*["']?([\w:.-]+)/i
/** Labels outside the standard that name a real charset, which the fallback, Windows-1252, would misread. */
const otherCharset =
  /^(?!.*(?:1252|8859.?1)$)(?:x-|cs)?(?:(?:cp|ibm|ms|dos|win|windows|iso|koi|big|gb|tis)[-_]?\d|euc|mac|hz|ks|shift|uhc|johab|viscii|replacement|latin-?(?:[2-9]|10)|utf-?7)/i

/** The charset that a document names, as HTML finds it: the first `<meta>` with a known label, or else the XML declaration. */
export function findDeclaration(text: string): Declaration | undefined {
  const start = text.slice(0, 8192)
  if (!/charset|encoding/i.test(start)) return undefined
  const labels = [...start.matchAll(commentOrTag)]
    .filter((tag) => tag[1]?.toLowerCase() === 'meta')
    .map((tag) => ({label: labelOfMeta(tag[2]!), offset: tag.index}))
  const declarations = [...labels, {label: xmlDeclaration.exec(start)?.[1], offset: 0}].flatMap(({label, offset}) =>
    label ? {label, offset, encoding: encodingOf(label)} : []
  )
  return declarations.find(({encoding}) => encoding) ?? declarations.find(({label}) => otherCharset.test(label))
}

/** The encoding that a document names, unless that is a form of Unicode. */
export function declaredEncoding(text: string): string | undefined {
  const encoding = findDeclaration(text)?.encoding
  return encoding?.startsWith('utf-') ? undefined : encoding
}

function labelOfMeta(attributes: string): string | undefined {
  const values = new Map<string, string>()
  for (const [, name = '', double, single, bare] of attributes.matchAll(attribute)) {
    if (!values.has(name.toLowerCase())) values.set(name.toLowerCase(), double ?? single ?? bare ?? '')
  }
  // The slash of `<meta charset=koi8-r/>` is meant to close the tag.
  if (values.has('charset')) return values.get('charset')!.replace(/\/$/, '').trim()
  if (values.get('http-equiv')?.toLowerCase() !== 'content-type') return undefined
  return /charset\s*=\s*["']?([^\s;"']+)/i.exec(values.get('content') ?? '')?.[1]
}
