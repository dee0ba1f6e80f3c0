const stringOrNumber = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Parses JSON. `quote` may put a string in the place of a number, whose digits JavaScript would not keep. */
export function parseWithNumbers(text: string, quote: (digits: string) => string | false): unknown {
  // The first pass throws with the true place of a fault.
  const value: unknown = JSON.parse(text)
  const quoted = text.replace(stringOrNumber, (token) => (token[0] !== '"' && quote(token)) || token)
  return quoted === text ? value : JSON.parse(quoted)
}

/** Whole numbers that are too long for JavaScript, such as IDs, become strings and keep their digits. */
export function parseJson(text: string): unknown {
  if (!/\d{16}/.test(text)) return JSON.parse(text)
  return parseWithNumbers(
    text,
    (digits) => /^-?\d+$/.test(digits) && !Number.isSafeInteger(Number(digits)) && `"${digits}"`
  )
}
