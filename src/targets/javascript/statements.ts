import {limitOf} from '../../language/limits.js'
import {lowerValue, type Numeric} from '../../language/values.js'
import {queryString, trackingPieces} from '../../lower/links.js'
import {mayBreak, type Resolved, type ResolvedFor, type ResolvedIf, type ResolvedShowUrl} from '../../lower/nodes.js'
import {lowerBranch} from '../../lower/predicates.js'
import {finishedSnippet, mayBeTracked} from '../../lower/runnable.js'
import {finisherOf} from '../../lower/texts.js'
import {findWrites} from '../../lower/writes.js'
import type {SetVar} from '../../tree/nodes.js'
import {hasFlag, pathOf, rootOf, splitLastKey} from '../../tree/query.js'
import {writePredicate} from './conditions.js'
import {literalOf, quote, quotePart} from './literals.js'
import type {Scope} from './scope.js'
import {writeEscaped, writeShow} from './shows.js'
import {writeNumber, writeValue} from './values.js'

/** A JavaScript parser reads `else if` by recursion, so a longer chain overflows its stack. */
const longestChain = 20

/** Where statements go. A text in backticks spans lines, so each statement is indented as it is added. */
export class Block {
  constructor(
    readonly lines: string[],
    private readonly depth: number,
    /** The variable that text is added to. */
    readonly output: string
  ) {}

  add(line: string): void {
    this.lines.push('  '.repeat(this.depth) + line)
  }

  /** Gives the function that later puts lines here. */
  reserve(): (lines: readonly string[]) => void {
    const index = this.lines.push('') - 1
    return (lines) => (this.lines[index] = lines.map((line) => '  '.repeat(this.depth) + line).join('\n'))
  }

  inner(output = this.output): Block {
    return new Block(this.lines, this.depth + 1, output)
  }

  /** A name that no block round this one has. */
  nameFor(kind: string): string {
    return `${kind}${this.depth}`
  }
}

export function writeBody(nodes: readonly Resolved[], block: Block, scope: Scope): void {
  let text = ''
  function flush(): void {
    if (text) block.add(`${block.output} += \`${text}\``)
    text = ''
  }

  for (const node of nodes) {
    switch (node.type) {
      case 'text':
      case 'code':
        text += quotePart(node.value)
        break
      case 'showencoded':
        text += quotePart(finisherOf(node)(node.text.value))
        break
      case 'showsnippet':
        text += quotePart(finishedSnippet(node, scope.options.snippets, scope.report))
        break
      case 'if':
      case 'for':
      case 'showurl':
      case 'setvar':
      case 'break':
        flush()
        if (node.type === 'if') writeIf(node, block, scope)
        else if (node.type === 'for') writeLoop(node, block, scope)
        else if (node.type === 'showurl') writeLink(node, block, scope)
        else if (node.type === 'setvar') writeSet(node, block, scope)
        else block.add('break')
        break
      default:
        flush()
        block.add(`${block.output} += ${writeShow(node, scope)}`)
    }
  }
  flush()
}

function writeIf({children: branches}: ResolvedIf, block: Block, scope: Scope): void {
  const tests = branches.map(
    (branch) => branch.conditions.length > 0 && `if (${writePredicate(lowerBranch(branch), scope)}) `
  )
  if (branches.length <= longestChain) {
    for (const [index, {children}] of branches.entries()) {
      block.add(`${index > 0 ? '} else ' : ''}${tests[index] || ''}{`)
      writeBody(children, block.inner(), scope)
    }
  } else {
    const label = block.nameFor('choice')
    const choice = block.inner()
    block.add(`${label}: {`)
    for (const [index, {children}] of branches.entries()) {
      choice.add(`${tests[index] || ''}{`)
      writeBody(children, choice.inner(), scope)
      choice.inner().add(`break ${label}`)
      choice.add('}')
    }
  }
  block.add('}')
}

function writeLoop(node: ResolvedFor, block: Block, scope: Scope): void {
  const item = rootOf(node.item)
  const place = scope.place(node.opener)
  const body = block.inner()
  const list = scope.read(node.list)
  // A loop that runs to its end counts all its turns at once.
  const mayStop = node.breakAt !== undefined || node.children.some(mayBreak)
  const items = mayStop ? scope.module.call('itemsOf', list) : `limits.takeItems(${list}, ${place})`
  block.add(`for (let items = ${items}, index = 0; index < items.length; index++) {`)
  const start = body.reserve()
  const declarations = scope.withItem(item, findWrites(node.children, item).size > 0, () => {
    if (mayStop) body.add(`limits.turn(${place})`)
    if (node.breakAt) body.add(`if (index + 1 > ${writeNumber(lowerValue(node.breakAt) as Numeric, scope)}) break`)
    writeBody(node.children, body, scope)
  })
  start(declarations)
  const {output} = block
  body.add(`if (${output}.length > ${limitOf(scope.options, 'outputSize')}) ${scope.fit(output, node.opener)}`)
  block.add('}')
}

function writeSet(node: SetVar, block: Block, scope: Scope): void {
  const {module} = scope
  let value: string
  if (node.count) {
    const [owner, key] = splitLastKey(node.count)
    const list = scope.read(owner)
    if (key !== undefined) block.add(`limits.takeItems(${list}, ${scope.place(node.count.position)})`)
    value = key === undefined ? `${module.call('itemsOf', list)}.length` : module.call('countOf', list, quote(key))
  } else {
    const lowered = lowerValue(node.value!)!
    value = writeValue(lowered, scope)
    // A text that is joined to itself in a loop doubles each time.
    if (lowered.type === 'concatenation' || lowered.type === 'variable') value = scope.fit(value, node.position)
  }
  const [root, ...keys] = pathOf(node.variable)
  const name = scope.root(root)
  block.add(`${name} = ${keys.length > 0 ? module.call('withMemberAt', name, literalOf(keys), value) : value}`)
}

function writeLink(node: ResolvedShowUrl, block: Block, scope: Scope): void {
  const {module} = scope
  const url = block.nameFor('url')
  const link = block.inner(url)
  const query = queryString(node)
  block.add('{')
  link.add(`let ${url} = ''`)
  writeBody(node.children, link, scope)
  const written = scope.fit(url, node.opener)
  link.add(query ? `${url} = ${module.call('appendQuery', written, quote(query))}` : written)

  const changes = mayBeTracked(node) ? changesOf(node, url, scope) : []
  if (changes.length > 0) {
    link.add(`if (${module.call('isTrackable', url)}) {`)
    for (const change of changes) link.inner().add(`${url} = ${change}`)
    link.add('}')
  }
  link.add(`${block.output} += ${writeEscaped(url, node, scope)}`)
  block.add('}')
}

/** What tracks and shortens a link, in order. */
function changesOf(node: ResolvedShowUrl, url: string, scope: Scope): string[] {
  const {track, trackingUrl} = scope.options
  const changes: string[] = []
  const id = node.trackingId?.value
  if (id !== undefined) {
    // A function cannot be compiled, so where the options have one, the call must bring it.
    const tracked = `${scope.option('track', node.opener, !track)}(${url}, ${quote(id)})`
    const encoded = (): string => `\${${scope.module.call('urlEncode', url, scope.outputSize)}}`
    const otherwise = (): string =>
      trackingUrl ? `\`${trackingPieces(trackingUrl, id).map(quotePart).join(encoded())}\`` : url
    changes.push(track ? tracked : `track ? ${tracked} : ${otherwise()}`)
    if (!track && !trackingUrl) scope.report('link-untracked', node.opener, {level: 'note'})
  }
  if (hasFlag(node, 'shorten')) changes.push(`${scope.option('shorten', node.opener)}(${url})`)
  return changes
}
