import {decoderOf, isMultiByte, type Decoder} from '../parse/charsets.js'
import {declaredEncoding} from '../parse/declaration.js'
import type {Decoded} from '../parse/decode.js'
import {createLocator} from '../tree/locate.js'
import {Failure} from './failure.js'

/** Gives the bytes of a character, each as one character of a string, or nothing where the encoding lacks it. */
type Encoder = (character: string) => string | undefined

/** What is not written as ASCII. Big5 has codes for a letter with an accent, and in ISO-2022-JP a control character can shift. */
const specialCharacters: Readonly<Record<string, RegExp>> = {
  big5: /[Êê](?:\u0304|\u030C)|\P{ASCII}/gu,
  'iso-2022-jp': /[^\t-\r -~]/gu
}

const toBytes = (binary: string): Buffer => Buffer.from(binary, 'latin1')

/** A result in UTF-8, or in the charset that it declares. With `entities`, what that charset lacks becomes one. */
export async function encodeResult(text: string, name: string, entities: boolean): Promise<Uint8Array> {
  const encoding = declaredEncoding(text)
  return encoding ? encodeLegacy(text, encoding, name, entities) : Buffer.from(text)
}

/** A file's new text, in the encoding that it had. */
export async function encodeLike(original: Decoded, text: string, name: string): Promise<Uint8Array> {
  const {encoding, bom} = original
  const marked = bom ? `\uFEFF${text}` : text
  if (encoding === 'utf-16le') return Buffer.from(marked, 'utf16le')
  if (encoding === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16()
  if (encoding !== 'utf-8') return encodeLegacy(text, encoding, name, true, original.text)
  // A file of ASCII alone is as much in its declared charset as in UTF-8.
  return bom || /\P{ASCII}/u.test(original.text) ? Buffer.from(marked) : encodeResult(text, name, true)
}

async function encodeLegacy(
  text: string,
  encoding: string,
  name: string,
  entities: boolean,
  original = ''
): Promise<Uint8Array> {
  const shifts = encoding === 'iso-2022-jp'
  const encode = shifts ? shiftedEncoder(await encoderOf('euc-jp')) : await encoderOf(encoding)
  // GBK is read as GB18030, so a file may hold characters that are otherwise not written in it.
  const encodeKept = encoding === 'gbk' ? await encoderOf('gb18030') : undefined
  const known = new Map<string, string | undefined>()
  // An entity in one of these elements is not read as its character.
  const rawTexts = [...text.matchAll(/<(script|style)[\s>][^]*?(?:<\/\1|$)/gi)]

  function write(character: string, offset: number): string {
    if (!known.has(character)) {
      known.set(
        character,
        encode(character) ?? (encodeKept && original.includes(character) ? encodeKept(character) : undefined)
      )
    }
    const bytes = known.get(character)
    if (bytes !== undefined) return bytes
    const isRaw = rawTexts.some(({0: element, index}) => offset >= index && offset < index + element.length)
    if (entities && !isRaw) return `&#${character.codePointAt(0)};`
    const {line} = createLocator(text)(offset, offset).start
    throw new Failure(
      `Cannot write ${name}: its charset, ${encoding}, has no \`${character}\` (line ${line} of the result); declare UTF-8 instead`
    )
  }

  const binary = text.replace(specialCharacters[encoding] ?? /\P{ASCII}/gu, write)
  return toBytes(shifts ? dropNeedlessShifts(binary) : binary)
}

/** The library's tables differ from the standard's here and there, so only bytes that read back rightly count. */
async function encoderOf(encoding: string): Promise<Encoder> {
  const library = isMultiByte(encoding) ? (await import('iconv-lite')).default : undefined
  const decoder = decoderOf(encoding)
  if (!decoder) throw new Failure(`Cannot write ${encoding} here: declare UTF-8 instead`)
  let table: ReadonlyMap<string, string> | undefined
  return (character) => {
    const bytes = library?.encode(character, encoding)
    const checked =
      bytes && character !== '\uFFFD' && decoder(bytes) === character ? bytes.toString('latin1') : undefined
    // The standard prefers two bytes of EUC-JP to three.
    if (checked && checked.length !== 3) return checked
    return (table ??= invert(decoder, isMultiByte(encoding))).get(character) ?? checked
  }
}

/** The first code of one or two bytes for each character. */
function invert(decoder: Decoder, hasPairs: boolean): Map<string, string> {
  const range = (from: number): string[] =>
    Array.from({length: 256 - from}, (_, index) => String.fromCharCode(from + index))
  const leads = range(0x80)
  const codes = hasPairs ? [...leads, ...leads.flatMap((lead) => range(0x40).map((trail) => lead + trail))] : leads
  const characters = decoder(toBytes(codes.join(' \n'))).split('\n')
  const table = new Map<string, string>()
  for (const [index, code] of codes.entries()) {
    const character = characters[index]!.replace(/ $/, '')
    if (!character.includes('\uFFFD') && !table.has(character)) table.set(character, code)
  }
  return table
}

const toAscii = '\u001B(B'

/** ISO-2022-JP has the codes of EUC-JP without their high bits, and shifts to the set that they are from. */
function shiftedEncoder(eucJp: Encoder): Encoder {
  return (character) => {
    if (character === '¥' || character === '‾') return `\u001B(J${character === '¥' ? '\\' : '~'}${toAscii}`
    const bytes = eucJp(character)
    if (bytes?.length !== 2) return undefined
    const low = String.fromCharCode(...toBytes(bytes).map((byte) => byte & 0x7f))
    return bytes[0] === '\x8E' ? `\u001B(I${low[1]}${toAscii}` : `\u001B$B${low}${toAscii}`
  }
}

/** Two shifts in a row are not valid, and one to the current set is not needed. */
function dropNeedlessShifts(binary: string): string {
  const [start = '', ...parts] = binary.replaceAll(`${toAscii}\u001B`, '\u001B').split('\u001B')
  const setOf = (part: string | undefined): string | undefined => part?.slice(0, 2)
  return (
    start +
    parts.map((part, index) => (setOf(part) === setOf(parts[index - 1]) ? part.slice(2) : `\u001B${part}`)).join('')
  )
}
