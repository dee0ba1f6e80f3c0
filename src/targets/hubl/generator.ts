import {mayBreak, someNode, type Resolved} from '../../lower/nodes.js'
import {printExpression} from '../../print/expression.js'
import type {Variable} from '../../tree/nodes.js'
import {isLongPath, prefixesOf, rootOf} from '../../tree/query.js'
import {TagGenerator} from '../tags/generator.js'
import {escapeText, quote, splitAtOpeningBraces} from './escape.js'
import {macros, type MacroName} from './macros.js'

const keywords =
  'and or not in is if else true false null none empty div mod eq ne lt gt le ge instanceof loop local_dt'

/** What HubSpot puts into every mail under names of its own. */
const hubSpotNames: ReadonlySet<string> = new Set(
  (
    'account company contact content content_id deal hub_id owner portal_id request request_contact site_settings ' +
    'subscription_name ticket unsubscribe_link unsubscribe_link_all view_as_page_url year'
  ).split(' ')
)

function setsBrace(node: Resolved): boolean {
  return node.type === 'setvar' && node.value !== undefined && printExpression(node.value).includes('{')
}

function setsInLink(node: Resolved): boolean {
  return node.type === 'showurl' && someNode(node.children, (child) => child.type === 'setvar')
}

export class Hubl extends TagGenerator {
  readonly name = 'HubL'
  readonly language = 'HubL'
  readonly assignsOutliveLoops = false
  readonly reserved: ReadonlySet<string> = new Set(keywords.split(' '))

  /** For each loop round the node being written, the flag that its `break` sets. */
  readonly stops: string[] = []
  /** The template gives a variable a text with a brace, which must not be run when it is printed. */
  setsTags = false
  private readonly declared = new Set<string>()
  private readonly spellings = new Map<string, string>()
  /** The names that the template reads from the sender. */
  private readonly inputs = new Set(['local_dt'])
  private braceName: string | undefined
  private setsInLinks = false

  override run(content: readonly Resolved[]): string {
    this.setsTags = someNode(content, setsBrace)
    this.setsInLinks = someNode(content, setsInLink)
    const source = super.run(content)
    if (!this.braceName) return source
    const reads = [...this.inputs].map((name) => `${name} == null`)
    return this.assign(this.braceName, `["{", ${reads.join(', ')}]|first`) + source
  }

  /**
   * The name of a variable that holds `{`. It depends on every input, so the first of two passes cannot work it out.
   * That pass writes the texts that it knows into its output, where the second would run them; and at a literal that
   * looks like a tag it copies the whole block, without the macros and variables that the block needs.
   */
  lateBrace(): string {
    return (this.braceName ??= this.temporary('brace'))
  }

  quote(text: string): string {
    const pieces = splitAtOpeningBraces(text)
    if (pieces.length === 1) return quote(text)
    const parts = pieces.flatMap((piece, index) => [index > 0 && this.lateBrace(), piece && quote(piece)])
    return `(${parts.filter(Boolean).join(' ~ ')})`
  }

  /** A link's text is captured with `set`, where the first of two passes drops `raw`. */
  escapeText(text: string): string {
    const pieces = splitAtOpeningBraces(text)
    const isCaptured = pieces.length > 1 && this.ancestors.some((block) => block.type === 'showurl')
    return isCaptured ? pieces.join(this.print(this.lateBrace(), true)) : escapeText(text)
  }

  assign(name: string, value: string): string {
    return `{% set ${name} = ${value} %}`
  }

  /** Only what is in a namespace outlives a loop. */
  newStore(name: string): string {
    // The first of two passes loses what a link sets in a namespace that it knows, so it must not know this one.
    this.declareOnce('_vars', this.assign('_vars', `namespace(${this.setsInLinks ? `late=${this.lateBrace()}` : ''})`))
    return `_vars.${this.temporary(`${name.toLowerCase()}_`).slice(1)}`
  }

  /** HubL evaluates the tags that it finds in a printed value; the `print` tag does not. */
  print(source: string, mayHoldTags = false): string {
    return this.options.exact || mayHoldTags ? `{% print ${source} %}` : `{{ ${source} }}`
  }

  call(name: MacroName, ...values: string[]): string {
    if (name === 'show_number') this.call('as_number')
    if (!this.declared.has(name))
      this.declareOnce(
        name,
        macros[name]((source) => this.print(source, this.escapes))
      )
    return `${name}(${values.join(', ')})`
  }

  override spell(name: string): string {
    return name.toLowerCase()
  }

  /** Jinjava answers some keys of a text or list with a Java getter, so a long path takes them only from a record. */
  protected step(record: string, key: string, variable: Variable): string {
    const guarded = isLongPath(variable) && /^(?:empty|blank|bytes|class|first|last)$/.test(key)
    return this.member(guarded ? `([${record}]|select("mapping")|first)` : record, key)
  }

  override natural(variable: Variable, own?: boolean): string {
    const source = super.natural(variable, own)
    const root = this.spell(rootOf(variable))
    if (!own) this.inputs.add(this.nameOf(variable).split('.')[0]!)
    if (!own && hubSpotNames.has(root) && !this.renamed(variable)) {
      this.report('platform-name', variable.position, {actual: variable.name, name: root, expected: ['rename']})
    }
    // In lower case, two variables could become one.
    const lowered = prefixesOf({name: variable.name.toLowerCase()})
    for (const [index, name] of !own && this.renamed(variable) ? [] : prefixesOf(variable).entries()) {
      const other = this.spellings.get(lowered[index]!) ?? name
      this.spellings.set(lowered[index]!, other)
      if (other !== name) {
        this.unsupported(variable, `tell \`${name}\` from \`${other}\``, 'spell them alike, or give one another name')
        break
      }
    }
    return source
  }

  /** Older versions have no `break` tag, so what follows a possible break is skipped by a flag. */
  override write(nodes: readonly Resolved[]): string {
    const stop = this.stops.at(-1)
    if (!stop) return super.write(nodes)
    let source = ''
    for (let start = 0, end = 0; start < nodes.length; start = end) {
      while (end < nodes.length && !mayBreak(nodes[end++]!));
      const part = super.write(nodes.slice(start, end))
      source += start === 0 ? part : `{% if not ${stop} %}${part}{% endif %}`
    }
    return source
  }

  private declareOnce(name: string, tags: string): void {
    if (!this.declared.has(name)) this.declare(tags)
    this.declared.add(name)
  }
}
