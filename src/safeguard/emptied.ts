import type {Report} from '../messages/report.js'
import {rangeOf} from '../tree/locate.js'
import type {Occurrence, Placeholder} from './placeholders.js'

const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}+/gu) ?? []

/**
 * Reports a body that is now empty while its words stand elsewhere. The tags are then still in order, as when a parser
 * moves them out of a table or a minifier sorts classes, but everyone gets the content.
 */
export function checkEmptied(
  placeholders: readonly Placeholder[],
  found: readonly Occurrence[],
  source: string,
  text: string,
  report: Report
): void {
  const isEmpty = new Map<number, boolean>()
  found.forEach(({index, end}, at) => {
    const next = found[at + 1]
    if (next?.index !== index + 1) return
    const isBody =
      /opener|branch/.test(placeholders[index]!.part) && /branch|closer/.test(placeholders[index + 1]!.part)
    if (isBody) isEmpty.set(index, isEmpty.get(index) !== false && text.slice(end, next.start).trim() === '')
  })

  let shown: Set<string> | undefined
  for (const [index, empty] of isEmpty) {
    if (!empty) continue
    const {position, source: actual} = placeholders[index]!
    const body = source.slice(rangeOf(position)[1], rangeOf(placeholders[index + 1]!.position)[0]).trim()
    // Tools drop comments, and nobody misses them.
    const words = body.startsWith('<!--') && body.endsWith('-->') ? [] : wordsOf(body)
    shown ??= new Set(wordsOf(text))
    if (words.length > 0 && words.every((word) => shown!.has(word))) {
      report('blocks-changed', position, {actual, how: 'no longer holds its content, which now stands outside it'})
    }
  }
}
