import type {Content, If, Show} from '../tree/nodes.js'
import {hasFlag, isShow} from '../tree/query.js'

/** Where a reader of the text stands. */
interface Place {
  scheme: 'none' | 'web' | 'other'
  /** Brackets that the URL itself opened; one more closing bracket ends it, as in Markdown or prose. */
  brackets: number
  /** The last characters, since a scheme may be split: `http{if …}s{end}://`. */
  tail: string
  /** The quote of the attribute that the URL fills; nothing else ends it then. */
  quote: string
  /** Only some branches of an `if` lead here inside a URL. */
  doubtful: boolean
}

const outside: Place = {scheme: 'none', brackets: 0, tail: '', quote: '', doubtful: false}
const landmark = /https?:\/\/|\b(?:mailto|tel):|[()[\]]|&(?:quot|nbsp|lt|gt|#160);/gi
const urlAttribute = /(?:href|src|action|background)\s?=\s?["']\s?$/i

/** The values that stand inside an `http://` or `https://` URL, and so are URL-encoded without being asked. */
export function findUrlValues(content: readonly Content[], onDoubt?: (node: Show) => void): Set<Show> {
  const found = new Set<Show>()

  function follow(nodes: readonly Content[], place: Place, inLink: boolean): Place {
    for (const node of nodes) {
      // A link's body is one URL, whatever it holds.
      if (node.type === 'text')
        place = inLink ? readRun(place, joinLines(node.value), false) : advance(place, node.value)
      else if (node.type === 'if') place = afterBranches(node, place, inLink)
      else if (node.type === 'for' || node.type === 'mono') place = follow(node.children, place, inLink)
      else if (node.type === 'showurl') follow(node.children, outside, true)
      else if (place !== outside && isShow(node)) {
        if (place.scheme === 'web' && !hasFlag(node, 'urlencode') && !hasFlag(node, 'urldecode')) {
          found.add(node)
          if (place.doubtful) onDoubt?.(node)
        }
        if (place.tail) place = {...place, tail: ''}
      }
    }
    return place
  }

  function afterBranches({children}: If, before: Place, inLink: boolean): Place {
    const ends = children.map((branch) => follow(branch.children, before, inLink))
    // Without `else`, no branch may be taken.
    if (children[children.length - 1]!.conditions.length > 0) ends.push(before)
    const inUrl = ends.find((end) => end.scheme === 'web')
    if (!inUrl) return ends[0]!
    return ends.every((end) => end.scheme === 'web' && !end.doubtful) ? inUrl : {...inUrl, doubtful: true}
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
  if (place.quote && !text.includes(place.quote)) return place
  const attribute = openAttribute(text)
  if (attribute) return attribute

  let start = text.length
  while (start > 0 && !endsUrl(text.charCodeAt(start - 1))) start--
  if (start === 0) return readRun(place, text, true)
  // Most texts end in a word or a tag, which no scheme can have started in.
  const run = text.slice(start)
  return /[:hH]/.test(run) ? readRun(outside, run, true) : outside
}

/** The place inside a link's attribute that a text leaves open. */
function openAttribute(text: string): Place | undefined {
  if (!text.includes('://')) return undefined
  for (const quote of `"'`) {
    const start = text.lastIndexOf(quote) + 1
    const opens =
      start > 0 &&
      /^\s*https?:\/\//i.test(text.slice(start, start + 40)) &&
      urlAttribute.test(text.slice(Math.max(0, start - 14), start))
    if (opens) return {scheme: 'web', brackets: 0, tail: '', quote, doubtful: false}
  }
  return undefined
}

/** Reads characters without a space between them. `mayEnd` lets a bracket or an entity end the URL. */
function readRun(from: Place, text: string, mayEnd: boolean): Place {
  let {scheme, brackets, doubtful} = from
  const run = from.tail + text
  for (let match; (match = landmark.exec(run));) {
    const [mark] = match
    if (landmark.lastIndex <= from.tail.length) continue
    if (mark === '(' || mark === '[') brackets++
    else if (mark[0] === '&' || mark.length === 1) {
      if (mayEnd && (mark[0] === '&' || --brackets < 0)) scheme = 'none'
    } else if (scheme === 'none' || doubtful) {
      scheme = mark.endsWith('/') ? 'web' : 'other'
      brackets = 0
      doubtful = false
    }
  }
  return {scheme, brackets, tail: run.slice(-8), quote: '', doubtful}
}

/** White space, any of `` "'<>`| ``, and punctuation beyond ASCII, such as `。` and `”`. */
function endsUrl(code: number): boolean {
  if (code >= 160) return /[\p{P}\p{Z}]/u.test(String.fromCharCode(code))
  return code <= 34 ? code !== 33 : code === 39 || code === 60 || code === 62 || code === 96 || code === 124
}
