import {lastAtOrBefore} from '../../tree/locate.js'

/** Replaces a range of the source. */
export interface Edit {
  start: number
  end: number
  value: string
}

export interface Edited {
  text: string
  /** An offset in `text` as one in the source. Within a replacement, it is that side of what was replaced. */
  toSource(offset: number, side: 'start' | 'end'): number
}

/** An edit that lies within an earlier one is left out. */
export function applyEdits(source: string, edits: readonly Edit[]): Edited {
  const applied: Edit[] = []
  const starts: number[] = []
  let text = ''
  let done = 0
  const isInsertion = ({start, end}: Edit): number => Number(start === end)
  for (const edit of edits.toSorted((a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end)) {
    if (edit.start < done) continue
    text += source.slice(done, edit.start)
    applied.push(edit)
    starts.push(text.length)
    text += edit.value
    done = edit.end
  }

  return {
    text: text + source.slice(done),
    toSource(offset, side) {
      // A node ends before a deletion that touches it, and starts after one.
      const index = lastAtOrBefore(starts, side === 'end' ? offset - 1 : offset)
      const edit = applied[index]
      if (!edit) return offset
      const past = offset - starts[index]! - edit.value.length
      return past < 0 ? edit[side] : edit.end + past
    }
  }
}

/** Edits a text that was edited before. Offsets still lead back to the first source. */
export function applyMoreEdits(earlier: Edited, edits: readonly Edit[]): Edited {
  const {text, toSource} = applyEdits(earlier.text, edits)
  return {text, toSource: (offset, side) => earlier.toSource(toSource(offset, side), side)}
}

/** Parsers differ on whether a byte-order mark counts, so they never see one. */
export function dropBom(source: string): Edit[] {
  return source.startsWith('\uFEFF') ? [{start: 0, end: 1, value: ''}] : []
}
