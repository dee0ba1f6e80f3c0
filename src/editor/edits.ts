/** UTF-16 offsets into a document's text. */
export interface Range {
  from: number
  to: number
}

export interface Edit extends Range {
  newText: string
}

/** Leaves out of an edit the start and the end that stay as they are, so that cursors and marks keep their places. */
export function narrow(text: string, {from, to, newText}: Edit): Edit {
  // By code points, and with CRLF as one, since an editor cannot point between their halves.
  const split = (value: string): string[] => value.match(/\r\n|[^]/gu) ?? []
  const [before, after] = [split(text.slice(from, to)), split(newText)]
  while (before.length > 0 && before.at(-1) === after.at(-1)) {
    to -= before.pop()!.length
    after.pop()
  }
  let same = 0
  while (same < before.length && before[same] === after[same]) from += before[same++]!.length
  return {from, to, newText: after.slice(same).join('')}
}

/** The edits are in order, and do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const pieces = edits.map(({from, newText}, index) => text.slice(edits[index - 1]?.to ?? 0, from) + newText)
  return pieces.join('') + text.slice(edits.at(-1)?.to ?? 0)
}
