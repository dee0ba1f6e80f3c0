// What a command prints depends on where it stands, and in the text it stands elsewhere.
import type {Position} from 'unist'
import {findStandings, withUrlEncoding} from '../../context/values.js'
import {isShow} from '../../language/commands.js'
import {monoTags} from '../../lower/mono.js'
import {snippetText} from '../../lower/snippets.js'
import type {MailOptions} from '../../options/types.js'
import type {Content, Flag, FlagName, Root, Show, ShowUrl} from '../../tree/nodes.js'
import {hasFlag, walk} from '../../tree/query.js'
import type {Refuse} from './commands.js'

/** What held for a value in the HTML. */
interface Origin {
  percentSpace: boolean
  hasUrlFault: boolean
  mayBeHtml: boolean
}

/** By the list of a value's flags, which copies of its node share. */
type Origins = ReadonlyMap<readonly Flag[], Origin>

const flag = (name: FlagName): Flag => ({type: 'flag', name})

/** A copy in which each command says what followed from its place, and writes no HTML. */
export function forText(html: readonly Content[], options: MailOptions): {content: Content[]; origins: Origins} {
  const standings = findStandings(html)
  const origins = new Map<readonly Flag[], Origin>()
  let links = 0

  function copyValue(node: Show): Show {
    const standing = standings.get(node)
    const flags = (standing?.encoded ? withUrlEncoding(node) : node).flags.filter(({name}) => name !== 'linebreaks')
    if (node.type === 'showsnippet' && !hasFlag(node, 'nohtml')) flags.push(flag('nohtml'))
    const mayBeHtml =
      node.type === 'showsnippet'
        ? /<[a-z/!]|&#?\w+;/i.test(snippetText({...node, flags}, options.snippets) ?? '')
        : hasFlag(node, 'raw') && !standing
    origins.set(flags, {
      percentSpace: Boolean(standing?.percentSpace),
      hasUrlFault: Boolean(standing?.urlFault),
      mayBeHtml
    })
    return {...node, flags}
  }

  function copyLink(node: ShowUrl): ShowUrl {
    const isTracked = !hasFlag(node, 'no-tracking')
    // The body of a tracked or shortened link is decoded when it is compiled.
    const children = copyAll(node.children, !isTracked && !hasFlag(node, 'shorten'))
    if (!isTracked || node.trackingId?.value) return {...node, children}
    // The text may have fewer links, and each has to keep its number.
    links++
    const value = String(options.trackingId?.(node, links) ?? `link-${String(links).padStart(3, '0')}`)
    return {...node, children, trackingId: {type: 'string', value}}
  }

  function copyAll(nodes: readonly Content[], decodes: boolean): Content[] {
    return nodes.flatMap((node): Content | Content[] => {
      switch (node.type) {
        case 'text':
          return decodes ? {...node, value: node.value.replaceAll('&amp;', '&')} : node
        case 'comment':
          return []
        case 'showurl':
          return copyLink(node)
        case 'if':
          return {...node, children: node.children.map((one) => ({...one, children: copyAll(one.children, decodes)}))}
        case 'for':
          return {...node, children: copyAll(node.children, decodes)}
        case 'mono': {
          const children = copyAll(node.children, decodes)
          if (!options.preprocess || !hasFlag(node, 'multiline')) return children
          const [open, close] = monoTags(node)
          return [{type: 'text', value: open}, ...children, {type: 'text', value: close}]
        }
        default:
          return isShow(node) ? copyValue(node) : node
      }
    })
  }

  return {content: copyAll(html, false), origins}
}

/** Keeps the place of a value in the text from encoding it otherwise, or from giving a warning of its own. */
export function keepEncodings(
  text: Root,
  origins: Origins,
  refuse: Refuse,
  noteHtml: (position: Position | undefined) => void
): void {
  const standings = findStandings(text.children)
  walk(text, (node) => {
    if (!isShow(node)) return
    const {percentSpace, hasUrlFault, mayBeHtml} = origins.get(node.flags)!
    const standing = standings.get(node)
    if (mayBeHtml) noteHtml(node.position)
    const joinsUrl = standing?.encoded || (standing?.urlFault && !hasUrlFault)
    const isEncoded = hasFlag(node, 'urlencode')
    if (joinsUrl && node.type === 'showvar') node.flags = [...node.flags, flag('raw')]
    // No flag asks for `%20`, but the back ends take this field from a node as it is.
    if (isEncoded && percentSpace) Object.assign(node, {percentSpace})
    if ((joinsUrl && node.type !== 'showvar') || (isEncoded && !percentSpace && standing?.percentSpace))
      refuse('this value would become part of a URL that it is not in now', node.position)
  })
}
