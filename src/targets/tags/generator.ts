import type {Resolved, ResolvedShow} from '../../lower/nodes.js'
import {describeSnippet, snippetText} from '../../lower/snippets.js'
import {finisherOf} from '../../lower/texts.js'
import type {Variable} from '../../tree/nodes.js'
import {pathOf, splitLastKey} from '../../tree/query.js'
import {Generator} from '../generator.js'
import {Storage, type Dialect} from './storage.js'

/** The names that compiled templates use for their own work. */
const ownNames = /^_(?:\w*\d|record|digit|rest|line|piece|vars|loop)$/

/** What HubL and Liquid share: `{% tags %}`, and no way to do at run time what the compiler can do now. */
export abstract class TagGenerator extends Generator implements Dialect {
  readonly storage: Storage = new Storage(this)
  /** Names that mean something else to the engine. */
  protected abstract readonly reserved: ReadonlySet<string>
  /** Tags that the command being written needs before it. */
  private prelude = ''
  /** Tags that must stand outside all blocks; they go before the outermost block that needs them. */
  private declarations = ''
  private temporaries = 0

  abstract assign(name: string, value: string): string
  /** A text as an expression. */
  abstract quote(text: string): string
  abstract escapeText(text: string): string
  abstract newStore(name: string): string
  abstract readonly assignsOutliveLoops: boolean

  override run(content: readonly Resolved[]): string {
    const stores = this.storage.open(content)
    this.declare(stores)
    return super.run(content)
  }

  protected override handle(node: Resolved): string {
    const outermost = this.ancestors.length === 0 && node.type !== 'text'
    const source = super.handle(node)
    if (!outermost) return source
    const {declarations} = this
    this.declarations = ''
    return declarations + source
  }

  override fold(node: ResolvedShow): string | undefined {
    if (node.type === 'showencoded') return finisherOf(node)(node.text.value)
    if (node.type !== 'showsnippet') return undefined
    const text = snippetText(node, this.options.snippets)
    if (text === undefined)
      this.unsupported(node, `look up ${describeSnippet(node)}`, 'give its text in the option `snippets`')
    return finisherOf(node)(text ?? '')
  }

  declare(tags: string): void {
    this.declarations += tags
  }

  before(tags: string): void {
    this.prelude += tags
  }

  /** Gives the tags that were needed so far, and forgets them. */
  takePrelude(): string {
    const {prelude} = this
    this.prelude = ''
    return prelude
  }

  /** No Mailcode variable starts with `_`, and `rename` may not give these names, so they are free. */
  temporary(purpose: string): string {
    return `_${purpose}${++this.temporaries}`
  }

  /** Holds the value of an expression, and gives its name. */
  hold(purpose: string, value: string): string {
    const name = this.temporary(purpose)
    this.before(this.assign(name, value))
    return name
  }

  /** The expression for a variable. */
  read(variable: Variable): string {
    return this.storage.read(variable)
  }

  natural(variable: Variable, own = false): string {
    const [root, ...keys] = (!own && this.renamed(variable)) || pathOf(variable).map((part) => this.spell(part))
    if (this.reserved.has(root!) || (root![0] === '_' && ownNames.test(root!))) this.refuseName(variable, root!)
    return this.follow(root!, keys, variable)
  }

  /** The expression for the last `keys` of a variable, inside the expression `record`. It may need a prelude. */
  follow(record: string, keys: readonly string[], variable: Variable): string {
    return keys.reduce((owner, key) => this.step(owner, key, variable), record)
  }

  protected abstract step(record: string, key: string, variable: Variable): string

  member(record: string, key: string): string {
    return this.reserved.has(key) ? `${record}["${key}"]` : `${record}.${key}`
  }

  /** What `count=$A.KEY` counts where `$A` is a record. `record` and `key` are from `listAndKey`. */
  listInRecord(variable: Variable, record: string, key: string): string {
    return this.storage.isSet(variable) ? this.storage.read(variable, true) : this.follow(record, [key], variable)
  }

  /** `$L.KEY` as the expression for the list, and the key. */
  listAndKey(variable: Variable): [list: string, key: string] {
    const [list, key] = splitLastKey(variable)
    const renamed = this.storage.holds(list) ? undefined : this.renamed(variable)
    if (!renamed) return [this.storage.read(list, true), this.spell(key!)]
    if (renamed.length < 2) this.refuseLoneKey(variable)
    return [this.follow(renamed[0]!, renamed.slice(1, -1), variable), renamed.at(-1)!]
  }
}
