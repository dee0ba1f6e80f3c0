import {isShow} from '../language/commands.js'
import type {Content, Show, ShowUrl} from '../tree/nodes.js'
import {hasFlag} from '../tree/query.js'
import {linkStart, plainText, plainTextAfterValue, readLinkText, readText, readValue, type Place} from './place.js'

/** What follows for a value from where it stands. */
export interface Standing {
  /** It is URL-encoded without being asked. */
  encoded: boolean
  /** URL encoding writes a space as `%20` here, and not as `+`. */
  percentSpace: boolean
  /** It stands in JSON-LD. */
  json: boolean
  /** Why its URL can be wrong. `ambiguous` is in a URL only after some branches of an `if`. */
  urlFault: 'ambiguous' | 'host' | 'after-host' | 'unencoded' | undefined
  /** Why no escaping makes it safe. */
  htmlFault: 'unquoted' | 'tag' | 'event' | 'script' | undefined
}

/** The values that do not simply stand in text. */
export type Standings = ReadonlyMap<Show | ShowUrl, Standing>

/** After an `if`, the text goes on from the end of each branch. */
type Places = readonly Place[]

const mostPlaces = 8

/** Follows a template's text through all its branches, and works out where each value stands. */
export function findStandings(content: readonly Content[]): Standings {
  const standings = new Map<Show | ShowUrl, Standing>()
  /** The variables that were last set to a link with a query. */
  const queries = new Set<string>()

  function follow(nodes: readonly Content[], start: Places, inLink: boolean): Places {
    let places = start
    let text = ''
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index]!
      // Nodes have many shapes, so each look at a property is slow.
      const {type} = node
      if (type === 'text') {
        text = node.value
        const read = inLink ? readLinkText : readText
        places = places.length === 1 ? only(read(places[0]!, text)) : distinct(places.map((at) => read(at, text)))
      } else if (type === 'if') {
        const before = places
        // Without `else`, no branch may be taken.
        places = node.children.at(-1)!.conditions.length > 0 ? before : []
        for (const branch of node.children) places = union(follow(branch.children, before, inLink), places)
      } else if (type === 'for') places = union(follow(node.children, places, inLink), places)
      else if (type === 'mono') places = follow(node.children, places, inLink)
      else if (type === 'setvar') {
        if (node.value?.type === 'string' && /^\S*\?\S*[=&]$/.test(node.value.value.slice(-500)))
          queries.add(node.variable.name)
        else queries.delete(node.variable.name)
      } else if (type === 'code') places = distinct(places.map(readValue))
      else if (type === 'showurl' || isShow(node)) {
        const afterAngle = !inLink && text.endsWith('<')
        if (afterAngle || !(places === inPlainText || places === afterPlainValue)) {
          standings.set(node, standingOf(node, places, afterAngle, nodes[index + 1]))
        }
        text = ''
        if (type === 'showurl') follow(node.children, [linkStart], true)
        places = places.length === 1 ? only(readValue(places[0]!)) : distinct(places.map(readValue))
        if (queries.size > 0 && type === 'showvar' && queries.has(node.variable.name)) places = places.map(inQuery)
      }
    }
    return places
  }

  follow(content, inPlainText, false)
  return standings
}

const inPlainText: Places = [plainText]
const afterPlainValue: Places = [plainTextAfterValue]

function inQuery({html, url}: Place): Place {
  return {html, url: url.kind === 'none' || url.kind === 'other' ? {...url, kind: 'other', part: 'query'} : url}
}

function only(place: Place): Places {
  return place === plainText ? inPlainText : place === plainTextAfterValue ? afterPlainValue : [place]
}

function union(some: Places, others: Places): Places {
  return some === others || others.length === 0 ? some : distinct([...some, ...others])
}

function distinct(places: Places): Places {
  const kept: Place[] = []
  // Where there are too many, places that differ only in their last characters count as one.
  const isSame = ({html, url}: Place, other: Place): boolean =>
    url.kind === other.url.kind &&
    url.part === other.url.part &&
    (url.tail === other.url.tail || places.length > mostPlaces) &&
    html.mode === other.html.mode &&
    html.quote === other.html.quote &&
    html.json === other.html.json &&
    (html.attribute === other.html.attribute || places.length > mostPlaces)
  for (const place of places) if (!kept.some((other) => isSame(place, other))) kept.push(place)
  return kept.length === 1 ? only(kept[0]!) : kept
}

function standingOf(node: Show | ShowUrl, places: Places, afterAngle: boolean, next: Content | undefined): Standing {
  const urls = places.map(({url}) => url)
  const inWeb = urls.some(({kind}) => kind === 'web')
  const asItIs = node.type === 'showurl' || hasFlag(node, 'raw') || hasFlag(node, 'urldecode')
  const asked = hasFlag(node, 'urlencode')
  // At the start of a link, the value is the whole URL.
  const isOutside = ({kind, tail}: Place['url']): boolean => kind === 'none' || (kind === 'other' && tail.trim() === '')

  let urlFault: Standing['urlFault']
  if (asItIs) urlFault = undefined
  else if (inWeb && !asked && urls.some(isOutside)) urlFault = 'ambiguous'
  else if (urls.some(endsHost) && !continuesHost(next)) urlFault = 'after-host'
  else if (urls.some(startsHost) && !continuesHost(next)) urlFault = 'host'
  else if (!inWeb && !asked && urls.some(({kind, part}) => kind !== 'none' && part === 'query')) urlFault = 'unencoded'

  return {
    encoded: inWeb && !asItIs && !asked,
    // In a query `%20` is right too, so it serves where branches differ.
    percentSpace: urls.some((url) => !isOutside(url) && (url.kind === 'mail' || /path|fragment/.test(url.part))),
    json: places.some(({html}) => html.mode === 'raw' && html.json),
    urlFault,
    htmlFault: places.map((place) => htmlFaultOf(place, afterAngle)).find(Boolean)
  }
}

function startsHost({kind, part, tail}: Place['url']): boolean {
  return kind === 'web' && part === 'host' && tail.endsWith('//')
}

function endsHost({kind, part, tail}: Place['url']): boolean {
  return kind === 'web' && part === 'host' && /[^/.:@-]$/.test(tail)
}

/** In `https://cdn{…}.example`, the value is plainly a part of the host. */
function continuesHost(next: Content | undefined): boolean {
  return (
    next?.type === 'text' && /^[\w-]*\.(?!(?:html?|php|aspx?|pdf|png|jpe?g|gif)\b)[a-z]/i.test(next.value.slice(0, 80))
  )
}

function htmlFaultOf({html, url}: Place, afterAngle: boolean): Standing['htmlFault'] {
  const {mode, element, attribute, quote, json} = html
  if (mode === 'tag' || (mode === 'text' && afterAngle)) return 'tag'
  if (mode === 'raw') return element === 'script' && !json ? 'script' : undefined
  if (mode !== 'value' && mode !== 'equals') return undefined
  if (/^on[a-z]+$|^srcdoc$/.test(attribute) || url.kind === 'script') return 'event'
  return quote ? undefined : 'unquoted'
}

/** A copy in which the values in URLs have their `urlencode:`. A doubtful one is left, so that it keeps its warning. */
export function spellOutUrlEncoding(content: readonly Content[], doubtfulToo = false): Content[] {
  const standings = findStandings(content)
  function copy(node: Content): Content {
    if (isShow(node)) {
      const standing = standings.get(node)
      return standing?.encoded && (doubtfulToo || standing.urlFault !== 'ambiguous') ? withUrlEncoding(node) : node
    }
    if (node.type === 'if')
      return {...node, children: node.children.map((branch) => ({...branch, children: branch.children.map(copy)}))}
    return 'children' in node && node.children ? {...node, children: node.children.map(copy)} : node
  }
  return standings.size > 0 ? content.map(copy) : [...content]
}

export function withUrlEncoding<Value extends Show>(node: Value): Value {
  return {...node, flags: [...node.flags, {type: 'flag', name: 'urlencode'}]}
}
