import type {List, ListItem, Nodes, Parents, Root, RootContent} from 'mdast'
import {commentPattern, unwrapComments} from '../html/comments.js'
import {placeholderPattern, placeholdersIn, type GuardedTemplate} from '../placeholders.js'
import type {State} from '../state.js'
import {walk} from '../walk.js'
import {blockTag} from './block-tag.js'

/** An item with the number that it gets, since logic lines in the list must not count. */
interface NumberedItem extends Omit<ListItem, 'type'> {
  type: 'mailcodeItem'
  number: number
}

interface Serializer {
  handle(node: Nodes, parent: Parents, state: Serializer, info: unknown): string
  options: {incrementListMarker?: boolean | null}
}

/** For remark-stringify. */
export const markdownExtension = {
  handlers: {
    mailcodeLine: ({value}: {value: string}): string => value,
    mailcodeItem(node: NumberedItem, parent: List, state: Serializer, info: unknown): string {
      const item: ListItem = {...node, type: 'listItem'}
      const start = state.options.incrementListMarker === false ? parent.start : node.number
      return state.handle(item, {...parent, start, children: [item]}, state, info)
    }
  }
}

/** remark-stringify writes a letter beside emphasis as a character reference where it would prevent it. */
const encodedPlaceholder = /(?:m|&#x6D;)(c\d{10}m)(?:c|&#x63;)/g

/** Writes Markdown that has the same blocks whichever branches are taken. */
export function writeMarkdown(
  tree: Root,
  compile: (tree: Root) => string,
  template: GuardedTemplate,
  state: State
): string {
  /** Logic lines that must not leave a blank line, which would end a table or make a list loose. */
  const tight = new Set<string>()

  function logicLineOf(node: Nodes): string | undefined {
    const kind = {paragraph: 'flow', listItem: 'item', tableRow: 'row'}[node.type as string]
    let inner: Nodes | undefined = node
    while (kind && inner && 'children' in inner && inner.type !== 'list') inner = inner.children[0]
    const text = inner?.type === 'text' ? placeholdersIn(inner.value, template)[0]?.placeholder.text : undefined
    return kind && text && state.logicLines[text] === kind ? text : undefined
  }

  walk<Nodes>(tree, (node) => {
    if (node.type === 'html') node.value = joinHtmlLines(node.value)
    if (!('children' in node) || node.type === 'paragraph') return
    const children: RootContent[] = node.children
    const lines = children.map(logicLineOf)
    if (!lines.some(Boolean) || state.logicLines[logicLineOf(node) ?? ''] === 'item') return

    const isTight =
      node.type === 'table' ||
      (node.type === 'list' && !node.spread) ||
      (node.type === 'listItem' && !node.spread && needsNoBlankLines(children.filter((_, index) => !lines[index])))
    // Where the first item may be left out, each must be able to start the list.
    const step = lines[0] ? 0 : 1
    let number = node.type === 'list' ? (node.start ?? 1) - step : 0
    node.children = children.map((child, index) => {
      const placeholder = lines[index]
      if (!placeholder)
        return child.type === 'listItem' ? {...child, type: 'mailcodeItem', number: (number += step)} : child
      if (isTight) tight.add(placeholder)
      // remark-stringify takes a first node without `children` for an empty item.
      return child.type === 'tableRow'
        ? child
        : {type: 'mailcodeLine', value: placeholder, children: [{type: 'text', value: placeholder}]}
    }) as typeof node.children
  })

  const text = compile(tree).replace(encodedPlaceholder, (found, core: string) =>
    template.byText.has(`m${core}c`) ? `m${core}c` : found
  )
  return tight.size > 0 ? joinLines(text, tight) : text
}

/** Whether the blocks of an item stay apart whichever of them meet. A paragraph would go on in a list before it. */
function needsNoBlankLines([first, ...rest]: readonly RootContent[]): boolean {
  const interrupts = (node: RootContent): boolean => node.type === 'list' && (node.start ?? 1) === 1
  return first?.type === 'paragraph' && (rest.every(({type}) => type === 'paragraph') || rest.every(interrupts))
}

const commentLines = new RegExp(String.raw`^(?:[ \t]*(?:${commentPattern}[ \t]*)+\r?\n)+`, 'gm')

/** A blank line ends a block of HTML, so logic lines may leave one only where the next line starts another. */
function joinHtmlLines(html: string): string {
  const restarts = new RegExp(` {0,3}${blockTag}`, 'iy')
  const endsAtBlank = !/^\s*<(?:pre|script|textarea)[\s>]/i.test(html)
  const joined = html.replace(commentLines, (lines: string, offset: number) => {
    restarts.lastIndex = offset + lines.length
    return endsAtBlank && !restarts.test(html) ? lines.replace(/\s/g, '') : lines
  })
  return unwrapComments(joined)
}

/** Moves the placeholders to the start of the next line, and drops their own. */
function joinLines(text: string, tight: ReadonlySet<string>): string {
  const pattern = new RegExp(placeholderPattern)
  let pending = ''
  let result = ''
  for (const line of text.split(/(?<=\n)/)) {
    const placeholder = pattern.exec(line)?.[0]
    if (placeholder && tight.has(placeholder)) pending += placeholder
    else {
      result += pending + (pending && line === '\n' ? '\n' : '') + line
      pending = ''
    }
  }
  return result + (pending && `${pending}\n`)
}
