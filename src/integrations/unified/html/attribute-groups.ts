import type {Edit} from '../edits.js'
import {placeholderPattern, placeholdersIn, type GuardedTemplate} from '../placeholders.js'
import type {Token} from './tokens.js'

const groupAttribute = new RegExp(`\\s?(${placeholderPattern}-attributes)(?:=""|='')?`, 'g')

/**
 * Where commands stand between attributes, puts one attribute in place of all from the first command to the last, and
 * adds it to `attributeGroups`. A parser would drop the second `class` of `{if …}class="a"{else}class="b"{end}`, give
 * `{end}` a value, and take a command that touches the tag's name for a part of it.
 */
export function groupAttributes(
  html: string,
  tokens: readonly Token[],
  template: GuardedTemplate,
  attributeGroups: Record<string, string>
): Edit[] {
  const edits: Edit[] = []
  for (const {type, name, start, end, attributes} of tokens) {
    if (type !== 'open') continue
    let index = -1
    let [from, to] = [Infinity, 0]
    let first = ''
    for (const {placeholder, at: inTag} of placeholdersIn(html.slice(start, end), template)) {
      const at = start + inTag
      while ((attributes[index + 1]?.start ?? Infinity) <= at) index++
      const attribute = attributes[index]
      if (at >= (attribute?.quotedFrom ?? Infinity)) continue
      // `width={showvar: $W}` only gains quotes.
      if (attribute && !placeholder.silent && html.slice(attribute.start, at).includes('=')) continue
      first ||= placeholder.text
      from = Math.min(from, attribute?.start ?? at)
      to = attribute?.end ?? start + 1 + name.length
    }
    if (!first) continue
    while (/\s/.test(html[from - 1]!)) from--
    while (/\s/.test(html[to - 1]!)) to--
    const key = `${first}-attributes`
    attributeGroups[key] = html.slice(from, to)
    edits.push({start: from, end: to, value: ` ${key}=""`})
  }
  return edits
}

export function ungroupAttributes(html: string, attributeGroups: Readonly<Record<string, string>>): string {
  return html.replace(groupAttribute, (found, key: string) => attributeGroups[key] ?? found)
}
