export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Parses JSON. `quote` may put a string in the place of a number, whose digits JavaScript would not keep. */
export function parseWithNumbers(text: string, quote: (digits: string) => string | false): unknown {
  // The first pass throws with the true place of a fault.
  const value: unknown = JSON.parse(text)
  let quoted = ''
  let done = 0
  // One pattern for a whole string would overflow its stack on a long one.
  const token = /"|-?\d[\d.e+-]*/gi
  for (let match; (match = token.exec(text));) {
    if (match[0] === '"') token.lastIndex = endOfString(text, token.lastIndex)
    const string = match[0] !== '"' && quote(match[0])
    if (!string) continue
    quoted += text.slice(done, match.index) + string
    done = token.lastIndex
  }
  return done === 0 ? value : JSON.parse(quoted + text.slice(done))
}

function endOfString(json: string, start: number): number {
  let at = start
  while (json[at] !== '"') at += json[at] === '\\' ? 2 : 1
  return at + 1
}

/** Whole numbers that are too long for JavaScript, such as IDs, become strings and keep their digits. */
export function parseJson(text: string): unknown {
  if (!/\d{16}/.test(text)) return JSON.parse(text)
  return parseWithNumbers(
    text,
    (digits) => /^-?\d+$/.test(digits) && !Number.isSafeInteger(Number(digits)) && `"${digits}"`
  )
}
