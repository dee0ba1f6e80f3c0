import type {Content, Show} from '../tree/nodes.js'
import {hasFlag, isShow} from '../tree/query.js'

/** Where a reader of the text stands. */
interface Place {
  scheme: 'none' | 'web' | 'other'
  /** Brackets that the URL itself opened; one more closing bracket ends it, as in Markdown or prose. */
  brackets: number
  /** The last characters, since a scheme may be split: `http{if …}s{end}://`. */
  tail: string
}

const outside: Place = {scheme: 'none', brackets: 0, tail: ''}
const landmark = /https?:\/\/|\b(?:mailto|tel):|[()[\]]|&(?:quot|nbsp|lt|gt|#160);/gi

/** The values that stand inside an `http://` or `https://` URL, and so are URL-encoded without being asked. */
export function findUrlValues(content: readonly Content[]): Set<Show> {
  const found = new Set<Show>()

  function follow(nodes: readonly Content[], place: Place, inLink: boolean): Place {
    for (const node of nodes) {
      if (node.type === 'text') place = advance(place, inLink ? joinLines(node.value) : node.value)
      else if (isShow(node)) {
        if (place.scheme === 'web' && !hasFlag(node, 'urlencode') && !hasFlag(node, 'urldecode')) found.add(node)
        if (place.tail) place = {scheme: place.scheme, brackets: place.brackets, tail: ''}
      } else if (node.type === 'if') {
        // After the block, a value is in a URL if it is after any branch; without `else`, no branch may be taken.
        let after = node.children[node.children.length - 1]!.conditions.length > 0 ? place : undefined
        for (const branch of node.children) {
          const end = follow(branch.children, place, inLink)
          if (after?.scheme !== 'web' && (end.scheme === 'web' || !after || branch === node.children[0])) after = end
        }
        place = after!
      } else if (node.type === 'for' || node.type === 'mono') place = follow(node.children, place, inLink)
      else if (node.type === 'showurl') follow(node.children, outside, true)
    }
    return place
  }

  follow(content, outside, false)
  return found
}

/** A copy in which the values in URLs have their `urlencode:`. */
export function spellOutUrlEncoding(content: readonly Content[]): Content[] {
  const inUrl = findUrlValues(content)
  function copy(node: Content): Content {
    if (isShow(node)) return inUrl.has(node) ? withUrlEncoding(node) : node
    if (node.type === 'if')
      return {...node, children: node.children.map((branch) => ({...branch, children: branch.children.map(copy)}))}
    return 'children' in node && node.children ? {...node, children: node.children.map(copy)} : node
  }
  return inUrl.size > 0 ? content.map(copy) : [...content]
}

export function withUrlEncoding<Value extends Show>(node: Value): Value {
  return {...node, flags: [...node.flags, {type: 'flag', name: 'urlencode'}]}
}

/** The body of a link loses its line breaks, with the indentation round them. */
export function joinLines(text: string): string {
  return text.replace(/\s+/g, (space) => (/[\r\n]/.test(space) ? '' : space))
}

function advance(place: Place, text: string): Place {
  let start = text.length
  while (start > 0 && !endsUrl(text.charCodeAt(start - 1))) start--
  if (start > 0 && start === text.length) return outside

  // Most texts end in a word or a tag, which no scheme can have started in.
  if (start > 0 && !/[:hH]/.test(text.slice(start))) return outside

  const from = start > 0 ? outside : place
  let {scheme, brackets} = from
  const run = from.tail + text.slice(start)
  for (let match; (match = landmark.exec(run));) {
    const [mark] = match
    if (landmark.lastIndex <= from.tail.length) continue
    if (mark === '(' || mark === '[') brackets++
    else if (mark[0] === '&' || (mark.length === 1 && --brackets < 0)) scheme = 'none'
    else if (mark.length > 1 && scheme === 'none') {
      scheme = mark.endsWith('/') ? 'web' : 'other'
      brackets = 0
    }
  }
  return {scheme, brackets, tail: run.slice(-8)}
}

/** White space, and any of `` "'<>` ``. */
function endsUrl(code: number): boolean {
  return code <= 34 ? code !== 33 : code === 39 || code === 60 || code === 62 || code === 96 || code === 160
}
