import type {Range} from './edits.js'
import {layoutEntry} from './front-matter.js'
import {Scope, targetOf} from './scope.js'
import {placeOf, readTags, tagAt, touches, variablesIn} from './tags.js'

/** `from` and `to` are those of the path or variable that was asked about. */
export type Definition = Range & ({kind: 'file'; path: string} | {kind: 'variable'; ranges: Range[]})

/** The path of an include or layout as it is written, or the places that set a variable. */
export function definition(text: string, offset: number): Definition | undefined {
  const layout = layoutEntry(text)
  if (layout && layout.to > layout.from && touches(layout, offset))
    return {kind: 'file', path: text.slice(layout.from, layout.to), ...layout}

  const tags = readTags(text)
  const tag = tagAt(tags, offset)
  if (!tag || tag.name === 'showsnippet') return undefined
  const variable = variablesIn(tag).find((found) => touches(placeOf(found), offset))
  if (variable) {
    const place = placeOf(variable)
    const ranges = variable === targetOf(tag) ? [place] : new Scope(text, tags, tag.from, {}).placesOf(variable)
    return ranges.length > 0 ? {kind: 'variable', ranges, ...place} : undefined
  }
  const path = tag.tokens.find((token) => token.type === 'string')
  const isFile = path && (tag.name === 'include' || tag.name === 'layout')
  return isFile ? {kind: 'file', path: path.value, ...placeOf(path)} : undefined
}
