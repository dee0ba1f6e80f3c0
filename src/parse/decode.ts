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
  if (isBinary(decoded.text)) decoded.problem = {why: 'it is a binary file', offset: 0}
  return decoded
}

/** The encoding that a document's `<meta>` element or XML declaration names, unless that is a form of Unicode. */
export function declaredEncoding(text: string): string | undefined {
  const declaration = /<(?:meta\s[^<>]{0,300}?charset|\?xml\s[^<>]{0,100}?encoding)\s*=\s*["']?([\w:.-]+)/i
  const label = declaration.exec(text.slice(0, 8192).replace(/<!--[^]{0,2000}?-->/g, ''))?.[1]
  try {
    const encoding = label && new TextDecoder(label).encoding
    return encoding && !encoding.startsWith('utf-') ? encoding : undefined
  } catch {
    return undefined
  }
}

function decodeUnmarked(bytes: Uint8Array): Decoded {
  const utf8 = decodeAs(bytes, 'utf-8')
  // The one legacy encoding whose bytes are all ASCII.
  const shifted = bytes.includes(0x1b) && declaredEncoding(utf8.text) === 'iso-2022-jp'
  if (!utf8.problem && !shifted) return utf8

  const declared = declaredEncoding(utf8.text)
  const legacy = decodeAs(bytes, declared ?? 'windows-1252')
  // These pairs are accents, quotes and emoji of UTF-8, and next to never text of Windows-1252.
  const hasUtf8 = !declared && /[ÂÃ][\u00A0-\u00BFŸ„–œ]|â€|â‚¬|ðŸ/.test(legacy.text)
  return hasUtf8 ? {...utf8, problem: {...utf8.problem!, why: 'it mixes UTF-8 with another encoding'}} : legacy
}

function decodeAs(bytes: Uint8Array, encoding: string): Decoded {
  const read = (fatal: boolean): string => {
    const decoder = new TextDecoder(encoding, {fatal})
    // Without `stream`, Node.js 20 reads Windows-1252 as Latin-1.
    return encoding === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, {stream: true}) + decoder.decode()
  }
  try {
    return {text: read(true), encoding, bom: false}
  } catch {
    const text = read(false)
    const problem = {
      why: `a byte here is not valid ${encoding.toUpperCase()}`,
      offset: Math.max(0, text.indexOf('\uFFFD'))
    }
    return {text, encoding, bom: false, problem}
  }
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
