import punycode from 'punycode/punycode.js'
import type {Encoding} from '../tree/nodes.js'
import {urlEncode} from './url-encoding.js'

const encoders: Readonly<Record<Encoding, (text: string) => string>> = {
  urlencode: urlEncode,
  urldecode: (text) => decodeURIComponent(text.replaceAll('+', ' ')),
  idnencode: (text) => inDomain(text, (domain) => punycode.toASCII(domain.replace(/[^.]+/g, foldLabel))),
  idndecode: (text) => inDomain(text, punycode.toUnicode)
}

/** What stands before the last `@` is no domain. */
function inDomain(text: string, convert: (domain: string) => string): string {
  const start = text.lastIndexOf('@') + 1
  return text.slice(0, start) + convert(text.slice(start))
}

/** Domain names ignore case, but Punycode does not. */
function foldLabel(label: string): string {
  return /\P{ASCII}/u.test(label) ? label.toLowerCase().normalize('NFC') : label
}

/** Applies encodings in order. Text that one of them cannot read, such as `100%` to decode, stays as it is. */
export function encode(
  text: string,
  encodings: readonly Encoding[],
  onUnreadable?: (encoding: Encoding) => void
): string {
  for (const encoding of encodings) {
    try {
      text = encoders[encoding](text)
    } catch (error) {
      if (!(error instanceof URIError || error instanceof RangeError)) throw error
      onUnreadable?.(encoding)
    }
  }
  return text
}
