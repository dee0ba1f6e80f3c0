import type {Content, Nodes, Text} from '../tree/nodes.js'
import {includedAt, mapPositions, type Inclusion} from '../tree/origins.js'
import {placeIn} from '../tree/pieces.js'
import type {Loaded} from './load.js'

/** A copy of a node without its children, whose positions say that they are in an included file. */
export function copyTag<Copied extends Nodes>(node: Copied, inclusion: Inclusion | undefined): Copied {
  return mapPositions(node, (position) => includedAt(position, inclusion), ['children', 'data'])
}

/** What a file adds: all after its `layout` and the line break of that. With `trims`, less its last line break. */
export function bodyOf({tree, layout}: Pick<Loaded, 'tree' | 'layout'>, trims: boolean): Content[] {
  const all = tree.type === 'root' ? tree.children : [tree as Content]
  const body = all.slice(layout ? all.indexOf(layout) + 1 : 0)
  const [first] = body
  if (layout && first?.type === 'text')
    body[0] = sliced(first, /^[ \t]*(?:\r\n?|\n)/.exec(first.value)?.[0].length ?? 0, 0)
  const last = body.at(-1)
  if (trims && last?.type === 'text') {
    body[body.length - 1] = sliced(last, 0, /(?:\r\n?|\n)$/.exec(last.value.slice(-2))?.[0].length ?? 0)
  }
  return body.filter((node) => node.type !== 'text' || node.value)
}

function sliced(text: Text, fromStart: number, fromEnd: number): Text {
  const length = text.value.length - fromStart - fromEnd
  return {
    type: 'text',
    value: text.value.slice(fromStart, fromStart + length),
    position: placeIn(text, fromStart, length)
  }
}
