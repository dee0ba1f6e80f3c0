import type {DomNode} from 'html-to-text'
import type {Commands} from './commands.js'
import {textNodesOf} from './enclose.js'

export const isCell = (node: DomNode | undefined): boolean => node?.name === 'td' || node?.name === 'th'

const isBlock = /^(?:table|br|hr|h[1-6]|p|div|[oud]l|pre|blockquote)$/

function rowsOf(node: DomNode): DomNode[] {
  return (node.children ?? []).flatMap((child) =>
    child.name === 'tr' ? [child] : child.name === 'table' ? [] : rowsOf(child)
  )
}

function blocksIn(node: DomNode): DomNode[] {
  return (node.children ?? []).flatMap((child) => [
    ...(isBlock.test(child.name ?? '') ? [child] : []),
    ...blocksIn(child)
  ])
}

function isOneLine(cell: DomNode): boolean {
  const [only, more] = blocksIn(cell)
  return !only || (!more && only.parent === cell && (only.name === 'p' || only.name === 'div'))
}

/** The cells of a table that get a bar before them. A column without any text is a spacer, and a row of blocks is layout. */
export function findBarredCells(table: DomNode, commands: Commands): DomNode[] {
  const hasText = (cell: DomNode): boolean =>
    textNodesOf(cell).some(({data}) => /[^\s\u034F\u200B\u200C]/.test(commands.withoutLogic(data!)))
  const rows = rowsOf(table).map((row) =>
    row.children.filter((cell) => isCell(cell) && cell.attribs?.hidden === undefined)
  )
  // Cells may span columns, so only rows of the same length are compared.
  const filled = new Set(
    rows.flatMap((cells) => cells.flatMap((cell, at) => (hasText(cell) ? `${cells.length} ${at}` : [])))
  )

  return rows.flatMap((cells) => {
    if (!cells.some(hasText) || !cells.every(isOneLine)) return []
    const shown = cells.filter((_, at) => filled.has(`${cells.length} ${at}`))
    const siblings = shown[0]!.parent!.children
    const before = siblings.slice(0, siblings.indexOf(shown[0]!)).flatMap(textNodesOf)
    // A cell in a loop is not always the first.
    const repeats = commands.openIn(before.map(({data}) => data).join('')).some(({node}) => node.type === 'for')
    return repeats ? shown : shown.slice(1)
  })
}
