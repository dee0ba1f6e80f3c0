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

/** Codes on which runtimes and libraries disagree, each as the Encoding standard reads it. */
export const charsetSamples = [
  ['ISO-8859-16', 'aafea4', 'Șț€'],
  ['koi8-u', 'aebe', 'ўЎ'],
  ['windows-1255', 'e5ca', 'ו\u05BA'],
  ['latin1', '8081', '€\x81'],
  ['x-user-defined', '80e9', '€é'],
  ['ibm866', '8f7f', 'П\x7F'],
  ['macintosh', 'bddb', '\u03A9€'],
  ['x-mac-cyrillic', '8fff', 'П€'],
  ['ks_c_5601-1987', '8c63b9e6', '똠방'],
  ['big5', 'a4a487408862', '中䏰Ê\u0304'],
  ['gb2312', 'd6d0a6d99439fc36', '中\uFE10😀'],
  ['gb18030', 'a2e39439fc36', '€😀'],
  ['shift_jis', '82a07f8740f941', 'あ\x7F①\uE69D'],
  ['euc-jp', 'a4a28eb1a1c1', 'あｱ\uFF5E'],
  ['iso-2022-jp', '1b2442242224241b284a5c1b2842', 'あい¥']
].map(([label, hex, word]) => {
  const meta = `<meta charset="${label}">`
  return {label, text: meta + word, bytes: Buffer.concat([Buffer.from(meta), Buffer.from(hex, 'hex')])}
})
