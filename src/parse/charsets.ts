// The WHATWG Encoding standard. Browsers follow it in `TextDecoder`; Node.js 20 does not, so its results are corrected.
import type iconv from 'iconv-lite'

/** Gives U+FFFD for bytes that are not valid. */
export type Decoder = (bytes: Uint8Array) => string

const multiByte = /^(?:utf-|gb|big5|euc-|shift_jis|iso-2022-jp)/

/** ISO-8859-16 from 0xA0 on. */
const latin10 =
  '\u00A0ĄąŁ€„Š§š©Ș«Ź\u00ADźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ'

/** The characters from a byte on, where Node.js has others. */
const corrections: Readonly<Record<string, Readonly<Record<number, string>>>> = {
  'iso-8859-16': {0xa0: latin10},
  'koi8-u': {0xae: 'ў', 0xbe: 'Ў'},
  'windows-874': {0xdb: '\uFFFD'.repeat(4), 0xfc: '\uFFFD'.repeat(4)},
  'windows-1253': {0xaa: '\uFFFD'},
  'windows-1255': {0xca: '\u05BA'}
}

/** Bytes that show whether a decoder has the standard's table, which is too large to bring along. */
const probes: Readonly<Record<string, [bytes: number[], text: string]>> = {
  big5: [[0x87, 0x40], '䏰'],
  'euc-jp': [[0x80], '\uFFFD'],
  'euc-kr': [[0x81, 0x41], '갂']
}

/** The standard's name for the label in a document, if it has a decoder for it. */
export function encodingOf(label: string): string | undefined {
  const name = label.toLowerCase()
  if (name === 'iso-8859-16') return name
  if (name === 'x-user-defined') return 'windows-1252'
  try {
    return new TextDecoder(name).encoding
  } catch {
    return undefined
  }
}

export function isMultiByte(encoding: string): boolean {
  return multiByte.test(encoding)
}

/** Gives nothing where this runtime cannot read the encoding rightly. */
export function decoderOf(encoding: string): Decoder | undefined {
  if (!isMultiByte(encoding)) return singleByteDecoder(encoding)
  const native = nativeDecoder(encoding)
  const probe = probes[encoding]
  if (probe && native(Uint8Array.from(probe[0])) !== probe[1]) return libraryDecoder(encoding)
  if (encoding === 'shift_jis') return withAsciiControls(native)
  return encoding === 'big5' ? (bytes) => repairBig5(native(bytes)) : native
}

/** Whether the U+FFFD in a text stand for themselves, as they can in the encodings that have all of Unicode. */
export function isValidUnicode(bytes: Uint8Array, encoding: string): boolean {
  if (!/^(?:utf-|gb)/.test(encoding)) return false
  try {
    nativeDecoder(encoding, true)(bytes)
    return true
  } catch {
    return false
  }
}

function nativeDecoder(encoding: string, fatal = false): Decoder {
  return (bytes) => {
    const decoder = new TextDecoder(encoding === 'gbk' ? 'gb18030' : encoding, {fatal})
    // Without `stream`, Node.js 20 reads Windows-1252 as Latin-1.
    return encoding === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, {stream: true}) + decoder.decode()
  }
}

function singleByteDecoder(encoding: string): Decoder {
  const table = Uint16Array.from({length: 256}, (_, byte) => byte)
  const put = (from: number, text: string): void =>
    table.set(
      [...text].map((character) => character.charCodeAt(0)),
      from
    )
  if (encoding !== 'iso-8859-16') put(0x80, nativeDecoder(encoding)(Uint8Array.from(table.subarray(0x80))))
  for (const [from, text] of Object.entries(corrections[encoding] ?? {})) put(Number(from), text)

  return (bytes) => {
    const units = new DataView(new ArrayBuffer(2 * bytes.length))
    for (let at = 0; at < bytes.length; at++) units.setUint16(2 * at, table[bytes[at]!]!, true)
    return new TextDecoder('utf-16le').decode(units)
  }
}

/** Loads the tables in a way that bundlers do not follow, since browsers have their own. */
function libraryDecoder(encoding: string): Decoder | undefined {
  try {
    // eslint-disable-next-line no-restricted-globals -- Only Node.js gets here, and elsewhere the fault is caught.
    const library = process.getBuiltinModule('node:module').createRequire(import.meta.url)('iconv-lite') as typeof iconv
    return (bytes) => library.decode(bytes, encoding)
  } catch {
    return undefined
  }
}

/** Node.js swaps three control characters, as IBM's code pages do. */
function withAsciiControls(native: Decoder): Decoder {
  const controls = [0x1a, 0x1c, 0x7f]
  const swapped = native(Uint8Array.from(controls))
  return (bytes) =>
    native(bytes).replace(new RegExp(`[${swapped}]`, 'g'), (found) =>
      String.fromCharCode(controls[swapped.indexOf(found)]!)
    )
}

/** Chromium garbles the four codes that stand for a letter and an accent. */
function repairBig5(text: string): string {
  return text.replace(
    /[\x93\xB3][\uDF04\uDF0C]/g,
    (pair) => (pair[0] === '\x93' ? 'Ê' : 'ê') + (pair[1] === '\uDF04' ? '\u0304' : '\u030C')
  )
}
