import type {Point, Position} from 'unist'
import {createLocator} from './locate.js'
import type {StringLiteral, Text, Verbatim} from './nodes.js'
import {includedAt, inclusionOf} from './origins.js'

/** The place of a piece of a node's value, or of the whole node where its source is spelt differently from its value. */
export function placeIn(node: Text | StringLiteral | Verbatim, index: number, length: number): Position | undefined {
  return includedAt(pieceOf(node, index, length), inclusionOf(node.position))
}

function pieceOf(node: Text | StringLiteral | Verbatim, index: number, length: number): Position | undefined {
  const {value, position} = node
  if (position?.start.offset === undefined) return position
  const {line, column, offset} = position.start
  const quote = node.type === 'string' ? 1 : 0
  if (position.end.offset !== offset + value.length + 2 * quote) return position
  if (position.end.line === line) {
    const along = (by: number): Point => ({line, column: column + quote + by, offset: offset + quote + by})
    return {start: along(index), end: along(index + length)}
  }
  if (node.type !== 'text') return position

  const inner = createLocator(value)(index, index + length)
  const shift = (point: Point): Point => ({
    line: line + point.line - 1,
    column: point.line === 1 ? column + point.column - 1 : point.column,
    offset: offset + point.offset!
  })
  return {start: shift(inner.start), end: shift(inner.end)}
}
