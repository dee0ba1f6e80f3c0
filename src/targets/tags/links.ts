import {escapers, type Escaping} from '../../language/escape.js'
import {urlEncode} from '../../language/url-encoding.js'
import {queryString, trackingPieces} from '../../lower/links.js'
import type {ResolvedShowUrl} from '../../lower/nodes.js'
import {appendQuery, isMailLink, isTrackable, mailQueryOf} from '../../runtime/links.js'
import type {TagGenerator} from './generator.js'

/** What is left to do with a link when the mail is sent. */
export interface LinkSteps {
  link: ResolvedShowUrl
  body: string
  query: string
  /** The query where the link turns out to be `mailto:`, if that is open and makes a difference. */
  mailQuery: string | undefined
  /** The tracked address, in pieces that the encoded link goes between. */
  tracking: string[] | undefined
  /** The link starts with `http`, so it is neither empty nor of a kind that is never tracked. */
  isWeb: boolean
  escape: Escaping | undefined
}

/** Does now what can be done now, and leaves the rest to `finish`. */
export function writeLink(node: ResolvedShowUrl, target: TagGenerator, finish: (steps: LinkSteps) => string): string {
  const [first, second] = node.children
  const start = first?.type === 'text' ? first.value : ''
  const isFixed = !second && (!first || first.type === 'text') && !target.options.rawText
  const mayTrack = isTrackable(start) || (start === '' && !isFixed)
  const {trackingUrl} = target.options
  const tracks = mayTrack && node.trackingId
  const tracking = tracks && trackingUrl ? trackingPieces(trackingUrl, tracks.value) : undefined
  const query = queryString(node)
  const {escape} = node

  if (tracks && !tracking) target.report('link-untracked', node.opener, {})
  const shorten = mayTrack && node.flags.find((flag) => flag.name === 'shorten')
  if (shorten) target.unsupported(shorten, 'shorten a link', 'remove `shorten:`, or write the short link itself')

  if (isFixed) {
    const url = appendQuery(start, query)
    const link = tracking ? tracking.join(urlEncode(url)) : url
    return target.escapeText(escape ? escapers[escape](link) : link)
  }
  const body = target.write(node.children)
  if (!query && !tracking && !escape) return body
  const isWeb = /^https?:/i.test(start)
  const steps = {link: node, body, tracking, escape, isWeb}
  if (isMailLink(start)) return finish({...steps, query: mailQueryOf(query), mailQuery: undefined})
  return finish({...steps, query, mailQuery: !isWeb && query.includes('+') ? mailQueryOf(query) : undefined})
}
