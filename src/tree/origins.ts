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
  if (!place || !origins || inclusionOf(place)) return place
  const [start, end] = rangeOf(place)
  const {printed, written} = origins[indexAt(origins, start)] ?? {}
  if (!printed || !written || lengthOf(printed) !== lengthOf(written)) return written

  const moved = ({line, column, offset}: Point): Point => ({
    line: written.start.line + line - printed.start.line,
    column: line === printed.start.line ? written.start.column + column - printed.start.column : column,
    offset: written.start.offset! + offset! - printed.start.offset!
  })
  const position = {start: moved(place.start), end: end > printed.end.offset! ? written.end : moved(place.end)}
  return includedAt(position, inclusionOf(written))
}

/** A copy of a tree that was parsed from a printed text, with the positions where its nodes were written. */
export function relocate<Tree>(tree: Tree, origins: readonly Origin[] | undefined): Tree {
  return origins ? mapPositions(tree, (position) => originOf(position, origins)) : tree
}

/** A deep copy with other positions. Fields in `shared` are not copied. */
export function mapPositions<Copied>(
  node: Copied,
  change: (position: Position | undefined) => Position | undefined,
  shared: readonly string[] = ['data']
): Copied {
  if (typeof node !== 'object' || node === null) return node
  if (Array.isArray(node)) return node.map((item: unknown) => mapPositions(item, change, shared)) as Copied
  const fields = {...node} as Record<string, unknown>
  for (const key in fields) {
    if (key === 'position' || key === 'opener' || key === 'closer') fields[key] = change(fields[key] as Position)
    else if (!shared.includes(key)) fields[key] = mapPositions(fields[key], change, shared)
  }
  return fields as Copied
}

function indexAt(origins: readonly Origin[], offset: number): number {
  let [low, high] = [0, origins.length - 1]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (origins[middle]!.printed.start.offset! <= offset) low = middle
    else high = middle - 1
  }
  return low
}

function lengthOf(position: Position): number {
  const [start, end] = rangeOf(position)
  return end - start
}
