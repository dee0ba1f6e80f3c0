import type {Content, Text} from '../tree/nodes.js'
import {placeIn} from '../tree/pieces.js'

/** A text up to and with its first line break, or all of it, where that is white space. */
const blankStart = /^[ \t]*(?:\r\n?|\n|$)/

/** A copy without the lines that hold only logic commands and white space. Commands that print stay the same objects. */
export function trimLines(content: readonly Content[]): Content[] {
  /** The texts on the current line, which are copies, and where in each the line starts. */
  let pieces: Array<[text: Text, start: number]> = []
  let hasLogic = false
  let hasContent = false

  /** Gives whether the line was removed. */
  function endLine(): boolean {
    const removes = hasLogic && !hasContent
    if (removes) for (const [text, start] of pieces) keep(text, 0, start)
    pieces = []
    hasLogic = hasContent = false
    return removes
  }

  function copyText(node: Text): Text {
    const text = {...node}
    if (/[\r\n]/.test(text.value)) {
      const rest = blankStart.exec(text.value)?.[0]
      hasContent ||= rest === undefined
      if (endLine()) keep(text, rest!.length, text.value.length)
    }
    const start = Math.max(text.value.lastIndexOf('\n'), text.value.lastIndexOf('\r')) + 1
    hasContent ||= !blankStart.test(text.value.slice(start))
    pieces.push([text, start])
    return text
  }

  /** The body of a block whose tags are logic. */
  function copyBody(nodes: readonly Content[]): Content[] {
    hasLogic = true
    const copies = nodes.map(copy)
    hasLogic = true
    return copies
  }

  function copy(node: Content): Content {
    switch (node.type) {
      case 'text':
        return copyText(node)
      case 'if':
        return {...node, children: node.children.map((branch) => ({...branch, children: copyBody(branch.children)}))}
      case 'for':
        return {...node, children: copyBody(node.children)}
      case 'break':
      case 'comment':
      case 'setvar':
        hasLogic = true
        return node
      case 'mono': {
        hasContent = true
        const children = node.children.map(copy)
        hasContent = true
        return {...node, children}
      }
      default:
        hasContent = true
        return node
    }
  }

  const copies = content.map(copy)
  endLine()
  return copies
}

function keep(text: Text, start: number, end: number): void {
  if (end - start === text.value.length) return
  text.position = placeIn(text, start, end - start)
  text.value = text.value.slice(start, end)
}
