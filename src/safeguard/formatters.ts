import {isMarkable} from '../highlight/mark.js'
import type {HtmlContext} from '../html/context.js'
import {lastAtOrBefore} from '../tree/locate.js'
import {isLogic, type Occurrence, type Placeholder} from './placeholders.js'

/** Gives what goes before and after a command. */
export type Formatter = (placeholder: Placeholder, at: Occurrence) => [before: string, after: string] | undefined

export function markVariables(marks: [string, string], contextAt: (offset: number) => HtmlContext): Formatter {
  return ({node}, {start}) => (isMarkable(node) && contextAt(start) === 'text' ? marks : undefined)
}

/** Where each URL starts and ends, in turn. */
export function findUrlEdges(text: string): number[] {
  return [...text.matchAll(/https?:\/\/[^\s"'<>]*/gi)].flatMap(({0: url, index}) => [index, index + url.length])
}

/** Leaves commands in a tag or a URL alone, which a line break would damage. */
export function logicOnOwnLines(text: string, contextAt: (offset: number) => HtmlContext): Formatter {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n'
  const urlEdges = findUrlEdges(text)
  let brokenAt = -1

  return ({node, comment}, {start, end}) => {
    if (!isLogic(node) || (!comment && contextAt(start) === 'tag') || lastAtOrBefore(urlEdges, start) % 2 === 0)
      return undefined
    let [from, to] = [start, end]
    while (text[from - 1] === ' ' || text[from - 1] === '\t') from--
    while (text[to] === ' ' || text[to] === '\t') to++
    const breaksBefore = from > 0 && from !== brokenAt && !'\r\n'.includes(text[from - 1]!)
    brokenAt = end
    return [breaksBefore ? lineEnd : '', to < text.length && !'\r\n'.includes(text[to]!) ? lineEnd : '']
  }
}
