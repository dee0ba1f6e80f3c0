import {joinLines} from '../context/url.js'
import {urlEncode} from '../language/url-encoding.js'
import type {Content} from '../tree/nodes.js'
import type {ResolvedShowUrl} from './nodes.js'

/**
 * Takes the line breaks and the outer space from a link's body. `decodes` reads `&amp;` as `&`, for a link that is escaped or
 * encoded as a whole afterwards.
 */
export function tidyLinkBody(nodes: readonly Content[], decodes: boolean, atStart = true, atEnd = true): Content[] {
  const shows = (node: Content): boolean =>
    node.type === 'text' ? /\S/.test(node.value) : node.type !== 'comment' && node.type !== 'setvar'
  const first = nodes.findIndex(shows)
  const last = nodes.findLastIndex(shows)

  return nodes.map((node, index) => {
    const start = atStart && (first < 0 || index <= first)
    const end = atEnd && index >= last
    if (node.type === 'text') {
      let value = joinLines(decodes ? node.value.replaceAll('&amp;', '&') : node.value)
      if (start) value = value.trimStart()
      return {...node, value: end ? value.trimEnd() : value}
    }
    if (node.type === 'if') {
      const children = node.children.map((branch) => ({
        ...branch,
        children: tidyLinkBody(branch.children, decodes, start, end)
      }))
      return {...node, children}
    }
    if (node.type !== 'for' && node.type !== 'mono') return node
    const once = node.type === 'mono'
    return {...node, children: tidyLinkBody(node.children, decodes, start && once, end && once)}
  })
}

export function queryPairs(link: ResolvedShowUrl): Array<[name: string, value: string]> {
  return link.query.map(({value}) => [value.slice(0, value.indexOf('=')), value.slice(value.indexOf('=') + 1)])
}

export function queryString(link: ResolvedShowUrl): string {
  return queryPairs(link)
    .map((pair) => pair.map(urlEncode).join('='))
    .join('&')
}

/** The pieces of a tracked link's address; the encoded URL goes between each two. */
export function trackingPieces(pattern: string, id: string): string[] {
  return pattern.split('{url}').map((piece) => piece.replaceAll('{id}', urlEncode(id)))
}
