import type {Point, Position} from 'unist'

/** Turns a range of offsets into a position. */
export type Locate = (start: number, end: number) => Position

/**
 * A constructor of plain objects. Once V8 has seen a literal's objects survive a collection, it may put all later ones in
 * the old heap, which nearly doubles the time of a parse; it never does so for `new`.
 */
function plain<Made, Fields extends unknown[]>(
  fill: (this: Made, ...fields: Fields) => void
): new (...fields: Fields) => Made {
  fill.prototype = Object.prototype
  return fill as unknown as new (...fields: Fields) => Made
}

const PlainPoint = plain(function (this: Point, line: number, column: number, offset: number) {
  this.line = line
  this.column = column
  this.offset = offset
})

const PlainPosition = plain(function (this: Position, start: Point, end: Point) {
  this.start = start
  this.end = end
})

/** Finds the lines in one pass. Lines end in LF, CRLF or CR; a byte-order mark takes no column. */
export function createLocator(text: string): Locate {
  const starts = [text.charCodeAt(0) === 0xfeff ? 1 : 0]
  if (text.includes('\r')) {
    for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text);) starts.push(lineEnd.lastIndex)
  } else {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1)
  }

  // Most look-ups fall on the same line as the one before, so only the others search.
  let line = 0
  function point(offset: number): Point {
    if (offset < starts[line]! || offset >= (starts[line + 1] ?? Infinity)) {
      line = Math.max(0, lastAtOrBefore(starts, offset))
    }
    return new PlainPoint(line + 1, Math.max(1, offset - starts[line]! + 1), offset)
  }

  return (start, end) => new PlainPosition(point(start), point(end))
}

/** The index of the last of the sorted numbers that is at most `value`, or -1. */
export function lastAtOrBefore(sorted: readonly number[], value: number): number {
  let low = -1
  let high = sorted.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (sorted[middle]! <= value) low = middle
    else high = middle - 1
  }
  return low
}

/** The offsets of a position that the parser made. */
export function rangeOf(position: Position | undefined): [start: number, end: number] {
  return [position?.start.offset ?? 0, position?.end.offset ?? 0]
}
