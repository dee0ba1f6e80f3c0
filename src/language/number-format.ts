export interface NumberFormat {
  decimals: number
  /** Empty where there are no decimals. */
  decimalSeparator: string
  thousandsSeparator: string
  /** The length that zeros in front bring the number to; 0 for none. */
  width: number
}

/** Reads a sample such as `1.000,00` or `1000:##`. An empty one is the default, `1000.00`. */
export function readNumberFormat(sample: string): NumberFormat | undefined {
  const match = /^1([ ,.]?)000(?:([,.])(0{1,10}))?(?::(#{1,40}))?$/.exec(sample.trim() || '1000.00')
  if (!match) return undefined
  const [, thousandsSeparator = '', decimalSeparator = '', zeros = '', hashes = ''] = match
  if (decimalSeparator && decimalSeparator === thousandsSeparator) return undefined
  return {decimals: zeros.length, decimalSeparator, thousandsSeparator, width: hashes.length}
}

const grouped = /^([+-]?)(\d{1,3}(?:(?:,\d{3})+(?=\.)|(?:\.\d{3})+(?=,)))[.,](\d+)$/

/** The plain spelling (`-1.5`) of a text that reads as a number (` -01,50`, `1.234,50`, `1,234.50`). */
export function readDecimal(text: string): string | undefined {
  // No back end has such a number, and working on its digits could take minutes.
  if (text.length > 1000) return undefined
  const match = /^([+-]?)(\d+)(?:[.,](\d+))?$/.exec(text.trim()) ?? grouped.exec(text.trim())
  if (!match) return undefined
  const [, sign, whole = '', fraction = ''] = match
  let end = fraction.length
  while (fraction[end - 1] === '0') end--
  const digits = whole.replace(/[.,]/g, '').replace(/^0+(?=\d)/, '') + (end > 0 ? `.${fraction.slice(0, end)}` : '')
  return sign === '-' && digits !== '0' ? `-${digits}` : digits
}

/** `1,234` is a little over one in Berlin and over a thousand in Boston. */
export function isAmbiguousNumber(text: string): boolean {
  return /^[+-]?[1-9]\d{0,2},\d{3}$/.test(text.trim())
}

/** Back ends calculate with 15 digits, and round a longer number each in its own way. */
export function isTooPrecise(text: string): boolean {
  return text.length > 15 && (readDecimal(text) ?? '').replace(/^[-0.]+|\./g, '').length > 15
}
