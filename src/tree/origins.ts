// Where a piece of a template was written, once it has been moved: by an `include`, or into a text that we printed.
import type {Point, Position} from 'unist'
import {rangeOf} from './locate.js'

/** One use of an included file or a layout. */
export interface Inclusion {
  path: string
  /** The command that included it, without its parameters, and where that stands. */
  command: string
  position: Position | undefined
}

/** A stretch of a printed text, and where it was written. */
export interface Origin {
  printed: Position
  written: Position | undefined
}

type IncludedPoint = Point & {inclusion?: Inclusion}

/** The included file that a position is in. It has none in the template's own file. */
export function inclusionOf(position: Position | undefined): Inclusion | undefined {
  return (position?.start as IncludedPoint | undefined)?.inclusion
}

export function includedAt(position: Position | undefined, inclusion: Inclusion | undefined): Position | undefined {
  return position && inclusion ? {start: {...position.start, inclusion} as IncludedPoint, end: position.end} : position
}

export function withoutInclusion({start: {line, column, offset}, end}: Position): Position {
  return {start: {line, column, offset}, end}
}

/** Where a place in a printed text was written. In a stretch that has changed, that is the whole stretch. */
export function originOf(place: Position | undefined, origins: readonly Origin[] | undefined): Position | undefined {
  if (!place || !origins) return place
  const [start, end] = rangeOf(place)
  const {printed, written} = origins.findLast((origin) => origin.printed.start.offset! <= start) ?? {}
  if (!printed || !written || lengthOf(printed) !== lengthOf(written)) return written

  const moved = ({line, column, offset}: Point): Point => ({
    line: written.start.line + line - printed.start.line,
    column: line === printed.start.line ? written.start.column + column - printed.start.column : column,
    offset: written.start.offset! + offset! - printed.start.offset!
  })
  const position = {start: moved(place.start), end: end > printed.end.offset! ? written.end : moved(place.end)}
  return includedAt(position, inclusionOf(written))
}

function lengthOf(position: Position): number {
  const [start, end] = rangeOf(position)
  return end - start
}
