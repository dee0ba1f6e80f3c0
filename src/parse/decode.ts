import {decoderOf, isValidUnicode} from './charsets.js'
import {findDeclaration} from './declaration.js'

export interface Decoded {
  text: string
  /** A WHATWG encoding name. */
  encoding: string
  bom: boolean
  /** Why the text cannot be trusted, and from where. */
  problem?: {why: string; offset: number}
}

const boms: ReadonlyArray<[encoding: string, bytes: number[]]> = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]]
]

/** Reads a file as people save it: by its byte-order mark, as UTF-16 or UTF-8, by its `<meta charset>`, or as Windows-1252. */
export function decode(bytes: Uint8Array): Decoded {
  const marked = boms.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0]
  const certain = marked ?? sniffUtf16(bytes)
  const decoded = certain ? decodeAs(bytes, certain) : decodeUnmarked(bytes)
  decoded.bom = marked !== undefined
  // The shifts of an unsupported charset are control characters too.
  const isUnsupported = decoded.problem?.why.startsWith('its charset')
  if (!isUnsupported && isBinary(decoded.text)) decoded.problem = {why: 'it is a binary file', offset: 0}
  return decoded
}

function decodeUnmarked(bytes: Uint8Array): Decoded {
  const utf8 = decodeAs(bytes, 'utf-8')
  // Some encodings have only ASCII bytes, and shift to other characters with these signs.
  const escapes = utf8.text.includes('\u001B') || utf8.text.includes('\u000E')
  if (!utf8.problem && !escapes && !utf8.text.includes('~{')) return utf8

  const {label = '', encoding, offset = 0} = findDeclaration(utf8.text) ?? {}
  const shifted = /^hz/i.test(label) || (escapes && /2022/.test(encoding ?? label))
  if (!utf8.problem && !shifted) return utf8
  if (label && !encoding) return {...utf8, problem: {why: unreadable(label), offset}}

  const declared = encoding?.startsWith('utf-') ? undefined : encoding
  const legacy = decodeAs(bytes, declared ?? 'windows-1252')
  // These pairs are accents, quotes and emoji of UTF-8, and next to never text of Windows-1252.
  const hasUtf8 = !declared && /[ÂÃ][\u00A0-\u00BFŸ„–œ]|â€|â‚¬|ðŸ/.test(legacy.text)
  return hasUtf8 ? {...utf8, problem: {...utf8.problem!, why: 'it mixes UTF-8 with another encoding'}} : legacy
}

function decodeAs(bytes: Uint8Array, encoding: string): Decoded {
  const decoder = decoderOf(encoding)
  const text = decoder ? decoder(bytes) : new TextDecoder().decode(bytes)
  const offset = text.indexOf('\uFFFD')
  if (decoder && (offset < 0 || isValidUnicode(bytes, encoding))) return {text, encoding, bom: false}
  const why = decoder ? `a byte here is not valid ${encoding.toUpperCase()}` : unreadable(encoding)
  return {text, encoding, bom: false, problem: {why, offset: Math.max(0, offset)}}
}

function unreadable(label: string): string {
  return `its charset, \`${label}\`, is not supported; save it as UTF-8, and declare that`
}

/** Markup and commands are ASCII, so UTF-16 has many zero bytes, nearly all on one side. */
function sniffUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096)
  const zeros = [0, 0]
  for (let at = sample.indexOf(0); at >= 0; at = sample.indexOf(0, at + 1)) zeros[at % 2]!++
  const [even = 0, odd = 0] = zeros
  if (bytes.length % 2 || Math.max(even, odd) < Math.max(1, sample.length / 20)) return undefined
  return odd > even * 10 ? 'utf-16le' : even > odd * 10 ? 'utf-16be' : undefined
}

function isBinary(text: string): boolean {
  const sample = text.slice(0, 4096)
  const controls = sample.match(/[^\t-\r -\uFFFF]/g)?.length ?? 0
  return text.includes('\0') || sample.startsWith('%PDF-') || controls > Math.max(2, sample.length / 25)
}
