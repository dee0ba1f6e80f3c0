import type {VFile} from 'vfile'
import {trimLines} from '../context/lines.js'
import {withUrlEncoding, type Standings} from '../context/values.js'
import type {Escaping} from '../language/escape.js'
import type {Report} from '../messages/report.js'
import type {MailOptions} from '../options/types.js'
import type {Branch, Condition, Content, Show, ShowUrl, StringLiteral, Text} from '../tree/nodes.js'
import {hasFlag} from '../tree/query.js'
import {defaultUnit} from './amounts.js'
import {resolveDate} from './dates.js'
import {lowerDefault} from './defaults.js'
import {tidyLinkBody} from './links.js'
import {monoTags} from './mono.js'
import type {Resolved, ResolvedBranch, ResolvedShow, ResolvedShowUrl} from './nodes.js'

export interface Resolving {
  options: MailOptions
  report: Report
  standings: Standings
  /** The name that `code` blocks for this back end have. */
  language: string | undefined
  /** Gives a value's text where it is known now, so that it joins the text round it. */
  fold?: (node: ResolvedShow) => string | undefined
}

const literal = (value: string): StringLiteral => ({type: 'string', value})

/** The renderer and compiled JavaScript escape for HTML unless the file is a text. */
export function withDefaultEscape<Options extends MailOptions>(options: Options, {extname}: VFile): Options {
  return {...options, escape: options.escape ?? (extname?.toLowerCase() === '.txt' ? 'none' : 'html')}
}

/** The first step for every back end. It leaves the tree as it is. */
export function resolve(
  content: readonly Content[],
  {options, report, standings, language, fold}: Resolving
): Resolved[] {
  let automaticIds = 0

  function addAll(nodes: readonly Content[], inLink: boolean, out: Resolved[] = []): Resolved[] {
    for (const node of nodes) add(node, inLink, out)
    return out
  }

  function add(node: Content, inLink: boolean, out: Resolved[]): void {
    switch (node.type) {
      case 'text':
        return addText(out, node)
      case 'escape':
        return addText(out, {type: 'text', value: node.value, position: node.position})
      case 'comment':
      case 'invalid':
      case 'include':
      case 'layout':
      case 'slot':
        return
      case 'mono': {
        const [open, close] = options.preprocess ? monoTags(node) : ['', '']
        addText(out, {type: 'text', value: open, position: node.opener})
        addAll(node.children, inLink, out)
        return addText(out, {type: 'text', value: close, position: node.closer})
      }
      case 'code': {
        const written = node.language.value.toLowerCase()
        if (written === 'mailcode' || written === language?.toLowerCase()) out.push(node)
        else report('code-left-out', node.opener, {actual: node.language.value})
        return
      }
      // Blocks are copied field by field: spreading nodes of many shapes is slow.
      case 'if':
        return void out.push({
          type: 'if',
          children: node.children.map((branch) => resolveBranch(branch, inLink)),
          position: node.position
        })
      case 'for': {
        const {item, list, breakAt, flags, opener, position} = node
        return void out.push({
          type: 'for',
          item,
          list,
          breakAt,
          flags,
          children: addAll(node.children, inLink),
          opener,
          position
        })
      }
      case 'showurl':
        return void out.push(resolveLink(node))
      case 'setvar':
      case 'break':
        return void out.push(node)
      default: {
        const value = withFittingFlags(resolveShow(node, inLink), inLink)
        if ('default' in node && node.default && node.variable)
          return void out.push(lowerDefault(value, node.variable, node.default))
        const known = fold?.(value)
        if (known === undefined) out.push(value)
        else addText(out, {type: 'text', value: known, position: node.position})
      }
    }
  }

  function escapingOf(node: Show | ShowUrl): Escaping | undefined {
    if (options.escape !== 'html') return options.escape === 'header' ? 'header' : undefined
    if (standings.get(node)?.json) return 'json'
    return node.type === 'showsnippet' ? undefined : 'html'
  }

  function resolveShow(node: Show, inLink: boolean): ResolvedShow {
    const standing = standings.get(node)
    const value = withDefaults(standing?.encoded ? withUrlEncoding(node) : node, options)
    // URL encoding leaves nothing to escape.
    if (hasFlag(value, 'urlencode')) return standing?.percentSpace ? {...value, percentSpace: true} : value
    const escape = inLink || hasFlag(node, 'raw') ? undefined : escapingOf(node)
    return escape ? {...value, escape} : value
  }

  function resolveBranch({conditions, join, children, opener, position}: Branch, inLink: boolean): ResolvedBranch {
    return {
      type: 'branch',
      conditions: conditions as Condition[],
      join,
      children: addAll(children, inLink),
      opener,
      position
    }
  }

  function resolveLink(node: ShowUrl): ResolvedShowUrl {
    const automatic = (count: number): string =>
      String(options.trackingId?.(node, count) ?? `link-${String(count).padStart(3, '0')}`)
    const trackingId = hasFlag(node, 'no-tracking')
      ? undefined
      : literal(node.trackingId?.value || automatic(++automaticIds))
    return {
      ...node,
      trackingId,
      escape: escapingOf(node),
      children: addAll(
        tidyLinkBody(node.children, options.escape === 'html' || trackingId !== undefined || hasFlag(node, 'shorten')),
        true
      )
    }
  }

  return addAll(options.trimLines ? trimLines(content) : content, false)
}

/** Hazards can span pieces of text, as in `${comment: x}NAME`, so a back end sees them joined. */
function addText(out: Resolved[], text: Text): void {
  if (!text.value) return
  const last = out.length > 0 ? out[out.length - 1] : undefined
  if (last?.type !== 'text') out.push(text)
  else if (last.parts) {
    last.value += text.value
    last.parts.push(text)
  } else out[out.length - 1] = {...last, value: last.value + text.value, parts: [last, text]}
}

/** A link has no markup, and no line break is left after URL encoding, or after escaping for JSON or a header. */
function withFittingFlags(node: ResolvedShow, inLink: boolean): ResolvedShow {
  if (!hasFlag(node, 'linebreaks')) return node
  const fits = !inLink && !hasFlag(node, 'urlencode') && (!node.escape || node.escape === 'html')
  return fits ? node : {...node, flags: node.flags.filter(({name}) => name !== 'linebreaks')}
}

function withDefaults(node: Show, options: MailOptions): ResolvedShow {
  switch (node.type) {
    case 'showvar':
      return node.decrypt?.value === '' && options.decryptKey ? {...node, decrypt: literal(options.decryptKey)} : node
    case 'showdate':
      return resolveDate(node, options)
    case 'showprice': {
      const unit = defaultUnit(options, hasFlag(node, 'currency-name'))
      return {...node, currency: node.currency ?? literal(unit), region: node.region ?? literal(options.region ?? 'US')}
    }
    case 'showsnippet':
      // A header has no markup, so its line breaks are no `<br/>`.
      return options.escape === 'header' ? {...node, flags: [...node.flags, {type: 'flag', name: 'nohtml'}]} : node
    case 'showphone':
      return {...node, country: {...node.country, value: node.country.value.toUpperCase()}}
    default:
      return node
  }
}
