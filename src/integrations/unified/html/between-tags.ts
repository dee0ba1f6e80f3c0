import {Stack} from '../../../context/stack.js'
import type {Report} from '../../../messages/report.js'
import {hasOnlyPlaceholders, placeholdersIn, type GuardedTemplate, type Placeholder} from '../placeholders.js'
import type {Token} from './tokens.js'

/** What may stand between two tags. Out of a table's structure or the head, a parser moves text, but no comment. */
export type Allowed = 'text' | 'comment'

const names = (list: string): ReadonlySet<string> => new Set(list.split(' '))

const tableStructure = names('table thead tbody tfoot tr colgroup')
const otherStructure = names('html head select optgroup')
const textOnly = names('script style title textarea xmp iframe noembed noframes plaintext')
const anywhereInTable = names('script style template form input')

/** The parts of a table, each with the elements that it leaves open. */
const tableParts: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ...['caption', 'colgroup', 'thead', 'tbody', 'tfoot'].map((name) => [name, names('table')] as const),
  ['col', names('table colgroup')],
  ['tr', names('table thead tbody tfoot')],
  ...['td', 'th'].map((name) => [name, names('table thead tbody tfoot tr')] as const)
])

export function holdsNoText(name: string): boolean {
  return tableStructure.has(name) || otherStructure.has(name)
}

/**
 * Finds the placeholders that stand between tags, where a comment may stand for them, and what is allowed there.
 * Reports those that a parser would part from their content, as it leaves comments in place but moves what is out of
 * place.
 */
export function findBetweenTags(
  html: string,
  tokens: readonly Token[],
  template: GuardedTemplate,
  report: Report
): Map<Placeholder, Allowed> {
  const allowed = new Map<Placeholder, Allowed>()
  const stack = new Stack()
  const documentStart = tokens.findIndex(({type, name}) => type === 'doctype' || (type === 'open' && name === 'html'))
  /** For each open table, the blocks that are open between its rows and cells. */
  const tables: Placeholder[][] = []
  let ended: 'head' | 'body' | undefined
  let afterEnd: Placeholder | undefined
  let value: Placeholder | undefined

  function content(name: string): void {
    const stray = tableStructure.has(stack.top) && !tableParts.has(name) && !anywhereInTable.has(name)
    const inTable = stray && (value ?? tables.at(-1)?.at(-1))
    const inHead = ended === 'head' && /^(?:base|link|meta|script|style|template|title)$/.test(name)
    const placeholder = inTable || ((ended === 'body' || inHead) && afterEnd)
    const where = inTable ? 'in a table, but in no cell' : `after \`</${ended}>\``
    const loses = `${name ? `\`<${name}>\`` : 'the text'} that stands ${where}, which an HTML parser moves`
    if (placeholder) report('blocks-changed', placeholder.position, {actual: placeholder.source, loses})
    if (ended === 'head' && !inHead) ended = undefined
    if (!ended) afterEnd = undefined
    value = undefined
  }

  function text(written: string, isProlog: boolean): void {
    const outside = stack.top === '' && (isProlog || ended !== undefined)
    const noText = holdsNoText(stack.top) || outside || ended === 'body'
    // Outside a table, a value in running text must go wherever that text goes.
    const alone = !noText || hasOnlyPlaceholders(written, template)
    let done = 0
    for (const {placeholder, at} of placeholdersIn(written, template)) {
      if (written.slice(done, at).trim()) content('')
      done = at + placeholder.text.length
      const inTable = tableStructure.has(stack.top)
      const needsComment = noText && (alone || inTable || placeholder.silent)
      allowed.set(placeholder, needsComment ? 'comment' : 'text')
      if (ended && needsComment) afterEnd = placeholder
      if (!inTable) continue
      if (!placeholder.silent) value = placeholder
      else if (placeholder.part === 'opener') tables.at(-1)?.push(placeholder)
      else if (placeholder.part === 'closer') tables.at(-1)?.pop()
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
  return allowed
}
