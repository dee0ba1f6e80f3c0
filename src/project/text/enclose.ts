import type {DomNode} from 'html-to-text'
import {isLogic} from '../../transforms/safeguard/placeholders.js'
import type {Commands} from './commands.js'

/** The text nodes that show, in order. */
export function textNodesOf(node: DomNode): DomNode[] {
  if (node.type === 'text') return [node]
  return node.attribs?.hidden === undefined ? node.children.flatMap(textNodesOf) : []
}

/** Puts signs round the words of an element, so that a branch without words gets none. */
export function enclose(element: DomNode, before: string, after: string, commands: Commands): void {
  const nodes = textNodesOf(element)
  const runs: Array<{text: string; depth: number}> = []
  let depth = 0
  const pieces = nodes.map((node) => {
    const own = [{text: '', depth}]
    for (const piece of commands.split(node.data!)) {
      if (typeof piece === 'string') own.at(-1)!.text += piece
      else if (!isLogic(piece.node)) own.at(-1)!.text += piece.text
      else {
        depth += piece.part === 'opener' ? 1 : piece.part === 'closer' ? -1 : 0
        own.push({text: piece.text, depth: NaN}, {text: '', depth})
      }
    }
    runs.push(...own.filter((run) => !Number.isNaN(run.depth) && run.text.trim()))
    return own
  })
  const [first, last] = [runs[0], runs.at(-1)]
  const isOne = !commands.isWhole(nodes.map(({data}) => data).join('')) || (first?.depth === 0 && last?.depth === 0)
  for (const run of runs) {
    const [start, end] = [!isOne || run === first ? before : '', !isOne || run === last ? after : '']
    run.text = run.text.replace(/\S(?:[^]*\S)?/, (words) => start + words + end)
  }
  nodes.forEach((node, at) => (node.data = pieces[at]!.map(({text}) => text).join('')))
}
