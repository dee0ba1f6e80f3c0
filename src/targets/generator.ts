import type {Node, Position} from 'unist'
import type {VFile} from 'vfile'
import {checkVariables} from '../data/check.js'
import {operandsOf, type Value} from '../language/values.js'
import type {Resolved, ResolvedShow, ResolvedText} from '../lower/nodes.js'
import {resolve} from '../lower/resolve.js'
import type {Report} from '../messages/report.js'
import type {TargetOptions} from '../options/types.js'
import type {Code, Nodes, Variable} from '../tree/nodes.js'
import {placeIn} from '../tree/pieces.js'
import {pathOf, prefixesOf, rootOf, tagPosition} from '../tree/query.js'
import {validateForBackend} from '../validate/index.js'
import {checkRenaming} from './rename.js'
import type {Handlers, TargetContext} from './target.js'
import {noteUnescaped} from './unescaped.js'

export interface Backend {
  language: string
  create(options: TargetOptions, report: Report): Generator
}

export function generate(tree: Nodes, file: VFile, backend: Backend, options: TargetOptions, parsed = false): string {
  const validated = validateForBackend(tree, file, options, {language: backend.language, parsed})
  const {report, standings, content} = validated
  checkVariables([validated], file, options, report)
  if (!content) return ''
  const generator = backend.create(options, report)
  const fold = generator.fold?.bind(generator)
  const resolved = resolve(content, {options, report, standings, language: backend.language, fold})
  if (options.escape === undefined) noteUnescaped(resolved, file, report)
  if (options.rename) checkRenaming({type: 'root', children: content}, (variable) => generator.nameOf(variable), report)
  return generator.run(resolved)
}

/** One run of a handler table over a template, with what all targets share. */
export abstract class Generator implements TargetContext {
  abstract readonly name: string
  abstract readonly language: string

  /** The blocks round the node being written, outermost first. */
  readonly ancestors: Resolved[] = []
  /** What `rename` may put between the dots of a name. */
  protected readonly namePart: RegExp = /^[a-z_]\w*$/i
  private siblings: readonly Resolved[] = []
  private index = 0

  constructor(
    private readonly handlers: Partial<Handlers<never>>,
    readonly options: TargetOptions,
    readonly report: Report
  ) {}

  /** Gives a value's text where the target works it out now. */
  fold?(node: ResolvedShow): string | undefined

  run(content: readonly Resolved[]): string {
    return this.write(content)
  }

  write(nodes: readonly Resolved[]): string {
    const {siblings, index} = this
    const parent = siblings[index]
    if (parent) this.ancestors.push(parent)
    this.siblings = nodes
    let output = ''
    for (this.index = 0; this.index < nodes.length; this.index++) output += this.handle(nodes[this.index]!)
    if (parent) this.ancestors.pop()
    this.siblings = siblings
    this.index = index
    return output
  }

  /** A node of the same body, counted from the one being written. */
  sibling(distance: number): Resolved | undefined {
    const at = this.index + distance
    return at >= 0 && at < this.siblings.length ? this.siblings[at] : undefined
  }

  get previous(): Resolved | undefined {
    return this.sibling(-1)
  }

  get next(): Resolved | undefined {
    return this.sibling(1)
  }

  protected handle(node: Resolved): string {
    const handler = this.handlers[node.type] as ((node: Resolved, context: this) => string) | undefined
    if (handler) return handler(node, this)
    this.unsupported(node, `do \`${node.type}\``, 'remove the command, or give the target a handler for it')
    return ''
  }

  /** The author has asked that data stays text. */
  get escapes(): boolean {
    return this.options.escape === 'html' || this.options.escape === 'header'
  }

  /** The name that a variable has in the target's data. */
  nameOf(variable: Variable): string {
    return (this.renamed(variable) ?? pathOf(variable).map((part) => this.spell(part))).join('.')
  }

  path(variable: Variable): string[] {
    return this.renamed(variable) ?? pathOf(variable)
  }

  /** The path that `rename` gives, if any; the longest prefix that it names counts. A loop's item is the template's own, and keeps its name. */
  protected renamed(variable: Variable): string[] | undefined {
    const {rename} = this.options
    if (!rename) return undefined
    if (this.isLoopItem(rootOf(variable))) return undefined
    const names = prefixesOf(variable).map((prefix) => rename[prefix])
    const last = names.findLastIndex(Boolean)
    if (last < 0) return undefined
    const keys = pathOf(variable).slice(last + 1)
    const path = [...names[last]!.split('.'), ...keys.map((key) => this.spell(key))]
    if (variable.position && !path.every((part) => this.namePart.test(part))) {
      this.unsupported(variable, `spell the name \`${path.join('.')}\``, 'give it another in the option `rename`')
    }
    const hidden = this.ancestors.some(
      (block) => block.type === 'for' && this.spell(block.item.name.slice(1)) === path[0]
    )
    if (hidden)
      this.unsupported(
        variable,
        `reach \`${path.join('.')}\` in a loop whose item has that name`,
        "rename the loop's item"
      )
    return path
  }

  /** A name as the target spells it. */
  spell(name: string): string {
    return name
  }

  protected isLoopItem(root: string): boolean {
    return this.ancestors.some((block) => block.type === 'for' && block.item.name === `$${root}`)
  }

  unsupported(node: Pick<Node, 'position'>, what: string, instead: string): void {
    const level = this.options.unsupported === 'warn' ? 'warning' : 'error'
    this.report('target-unsupported', tagPosition(node as Node), {target: this.name, what, instead, level})
  }

  differs(node: Pick<Node, 'position'>, why: string): void {
    this.report('target-differs', tagPosition(node as Node), {why})
  }

  /** Notes that plain output can give another text than the preview. With `exact` it must not, so nothing is said. */
  inexact(node: Pick<Node, 'position'>, why: string): void {
    if (!this.options.exact) this.report('inexact-output', tagPosition(node as Node), {why, expected: ['exact']})
  }

  refuseName(variable: Variable, name: string): void {
    this.unsupported(variable, `have a variable called \`${name}\``, 'choose another name, or set the option `rename`')
  }

  protected refuseLoneKey(variable: Variable): void {
    this.unsupported(variable, 'find the list of a key that is renamed on its own', 'rename it to `list.key`')
  }

  /** Back ends agree on `+ - *`, but not on all of division. */
  checkDivision(value: Value): void {
    if (value.type !== 'arithmetic') return
    const has = (sign: string): boolean => value.steps.some(([operator]) => operator === sign)
    if (has('/'))
      this.differs(value, 'a server may divide integers without their fraction; multiply instead where you can')
    if (has('%')) this.differs(value, 'the remainder of a negative number or a fraction depends on the engine')
    for (const operand of operandsOf(value)) this.checkDivision(operand)
  }

  /** Warns of the first thing in a text that looks like the target's own tag. */
  checkText(node: ResolvedText, tag: RegExp): void {
    const match = tag.exec(node.value)
    if (!match) return
    const facts = {actual: match[0], target: this.name, language: this.language}
    this.report('target-syntax-in-text', placeInText(node, match.index, match[0].length), facts)
  }

  /** The body of a `code` block, which only one that is meant for every target can get wrong. */
  writeCode(node: Code, tag: RegExp): string {
    if (node.language.value.toLowerCase() === 'mailcode' && tag.test(node.value)) {
      this.differs(node, `${this.name} will run part of this block, which others send as text`)
    }
    return node.value
  }
}

function placeInText(node: ResolvedText, index: number, length: number): Position | undefined {
  for (const part of node.parts ?? [node]) {
    if (index < part.value.length) return placeIn(part, index, Math.min(length, part.value.length - index))
    index -= part.value.length
  }
  return node.position
}
