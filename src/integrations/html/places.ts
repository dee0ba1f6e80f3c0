import {Stack} from '../../context/stack.js'
import type {Report} from '../../messages/report.js'
import {findMasks, replaceMasks, type Mask, type Template} from '../masks.js'
import type {Token} from './tokens.js'

/** `content` may be text or a comment. In a `frame`, such as a table or the head, a parser moves text elsewhere. */
export type Place = 'content' | 'frame'

const names = (list: string): ReadonlySet<string> => new Set(list.split(' '))

const tableFrames = names('table thead tbody tfoot tr colgroup')
const otherFrames = names('html head select optgroup')
const textOnly = names('script style title textarea xmp iframe noembed noframes plaintext')
const anywhereInTable = names('script style template form input')

/** The parts of a table, each with the elements that it leaves open. */
const tableParts: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ...['caption', 'colgroup', 'thead', 'tbody', 'tfoot'].map((name) => [name, names('table')] as const),
  ['col', names('table colgroup')],
  ['tr', names('table thead tbody tfoot')],
  ...['td', 'th'].map((name) => [name, names('table thead tbody tfoot tr')] as const)
])

export function isFrame(name: string): boolean {
  return tableFrames.has(name) || otherFrames.has(name)
}

/**
 * Finds the masks that stand between tags, where a comment may stand for them. Reports those that a parser would part
 * from their content, as it leaves comments in place but moves what is out of place.
 */
export function findPlaces(
  html: string,
  tokens: readonly Token[],
  template: Template,
  report: Report
): Map<Mask, Place> {
  const places = new Map<Mask, Place>()
  const stack = new Stack()
  const documentStart = tokens.findIndex(({type, name}) => type === 'doctype' || (type === 'open' && name === 'html'))
  /** For each open table, the blocks that are open between its rows and cells. */
  const tables: Mask[][] = []
  let ended: 'head' | 'body' | undefined
  let afterEnd: Mask | undefined
  let value: Mask | undefined

  function content(name: string): void {
    const stray = tableFrames.has(stack.top) && !tableParts.has(name) && !anywhereInTable.has(name)
    const inTable = stray && (value ?? tables.at(-1)?.at(-1))
    const inHead = ended === 'head' && /^(?:base|link|meta|script|style|template|title)$/.test(name)
    const mask = inTable || ((ended === 'body' || inHead) && afterEnd)
    const where = inTable ? 'in a table, but in no cell' : `after \`</${ended}>\``
    const loses = `${name ? `\`<${name}>\`` : 'the text'} that stands ${where}, which an HTML parser moves`
    if (mask) report('blocks-changed', mask.position, {actual: mask.source, loses})
    if (ended === 'head' && !inHead) ended = undefined
    if (!ended) afterEnd = undefined
    value = undefined
  }

  function text(written: string, isProlog: boolean): void {
    const outside = stack.top === '' && (isProlog || ended !== undefined)
    const frame = isFrame(stack.top) || outside || ended === 'body'
    // Outside a table, a value in running text must go wherever that text goes.
    const alone = !frame || replaceMasks(written, template, () => '').trim() === ''
    let done = 0
    for (const {mask, at} of findMasks(written, template)) {
      if (written.slice(done, at).trim()) content('')
      done = at + mask.text.length
      const inTable = tableFrames.has(stack.top)
      const held = frame && (alone || inTable || mask.silent)
      places.set(mask, held ? 'frame' : 'content')
      if (ended && held) afterEnd = mask
      if (!inTable) continue
      if (!mask.silent) value = mask
      else if (mask.part === 'opener') tables.at(-1)?.push(mask)
      else if (mask.part === 'closer') tables.at(-1)?.pop()
    }
    if (written.slice(done).trim()) content('')
  }

  tokens.forEach(({type, name, start, end, empty}, index) => {
    if (type === 'text' && !textOnly.has(stack.top)) text(html.slice(start, end), index < documentStart)
    else if (type === 'open') {
      const kept = tableParts.get(name)
      if (kept && stack.has('table')) while (!kept.has(stack.top)) stack.pop()
      if (name === 'body') stack.close('head')
      content(name)
      if (name === 'table') tables.push([])
      if (!empty) stack.push(name)
    } else if (type === 'close') {
      if (stack.close(name) && name === 'table') tables.pop()
      if (name === 'head') ended ??= name
      else if (name === 'body' || name === 'html') ended = 'body'
      value = undefined
    }
  })
  return places
}
