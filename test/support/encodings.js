import iconv from 'iconv-lite'

const encoder = (encoding, addBOM) => (text) => iconv.encode(text, encoding, {addBOM})

/** The ways in which people save a file. */
export const encodings = {
  'UTF-8': encoder('utf8', false),
  'UTF-8 with a BOM': encoder('utf8', true),
  'UTF-16 LE': encoder('utf16le', true),
  'UTF-16 BE': encoder('utf16be', true),
  'UTF-16 LE without a BOM': encoder('utf16le', false),
  'UTF-16 BE without a BOM': encoder('utf16be', false),
  'Windows-1252': encoder('windows-1252', false)
}
