/** Finds the next match at or after an offset, or a place past the end. Remembering it keeps repeated searches linear. */
export function finder(text: string, pattern: RegExp): (from: number) => number {
  let found = -1
  return (from) => {
    if (found < from) {
      pattern.lastIndex = from
      found = pattern.exec(text)?.index ?? text.length + 1
    }
    return found
  }
}
