import type {Range} from './edits.js'
import {readTags, tagAt} from './tags.js'

/** Each body of several lines, from the end of its tag to the start of the next, and each such comment. */
export function folds(text: string): Range[] {
  const bodies = readTags(text).flatMap(({name, from, to, role, block}): Range[] => {
    if (name === 'comment') return [{from, to}]
    return role === 'opens' ? block!.slice(1).map((next, index) => ({from: block![index]!.to, to: next.from})) : []
  })
  return bodies.filter(({from, to}) => /[\r\n]/.test(text.slice(from, to))).sort((a, b) => a.from - b.from)
}

/** All tags of the block that the tag at an offset belongs to, in order. */
export function matchingTags(text: string, offset: number): Range[] {
  return tagAt(readTags(text), offset)?.block?.map(({from, to}) => ({from, to})) ?? []
}
