// What the names mean at one place in a document, which may be unfinished.
import type {DataType, Member} from '../data/data-type.js'
import {readDecimal} from '../language/number-format.js'
import type {Token} from '../parse/tokens.js'
import type {Variable} from '../tree/nodes.js'
import {pathOf, rootOf, ungroup} from '../tree/query.js'
import type {Range} from './edits.js'
import {templateAround} from './front-matter.js'
import {placeOf, readTags, tagAt, type Tag} from './tags.js'
import {either, plainType, typeAt, withPart} from './types.js'

export interface EditorContext {
  /** The type of a recipient's data. */
  data?: DataType | undefined
  /** The paths that may follow from what is written of an include's or layout's path, each in full. */
  paths?: ((written: string) => string[]) | undefined
  /** For a partial: what `namesAt` gives at the command that includes it. */
  names?: Map<string, DataType> | undefined
}

interface Binding {
  type: DataType
  /** The variables in the commands that may have given it its value. */
  setBy: readonly Variable[]
}

type Bindings = Map<string, Binding>

interface OpenBlock {
  opener: Tag
  before: Bindings
  /** What each earlier branch left. */
  ways: Bindings[]
}

/** The variable that a `setvar` or `for` gives a value. */
export function targetOf({name, tokens}: Tag): Variable | undefined {
  return name === 'setvar' || name === 'for' ? tokens.find((token) => token.type === 'variable') : undefined
}

export class Scope {
  private bindings: Bindings
  private readonly open: OpenBlock[] = []

  /** Follows the tags that end before an offset, or at it. */
  constructor(
    text: string,
    readonly tags: readonly Tag[],
    private readonly offset: number,
    private readonly context: EditorContext
  ) {
    this.bindings = new Map([...(context.names ?? [])].map(([name, type]) => [name, {type, setBy: []}]))
    const start = templateAround(text, offset).from
    for (const tag of tags) if (tag.from >= start && tag.to <= offset) this.follow(tag)
  }

  /** The names that the template or an including file gives a meaning, the latest first. */
  get names(): Map<string, DataType> {
    return new Map([...this.bindings].reverse().map(([name, {type}]) => [name, type]))
  }

  /** With `inItems`, a key after a list is that of its records, as in `{if list-equals: $ITEMS.NAME "A"}`. */
  memberOf(variable: Pick<Variable, 'name'>, inItems = false): Member | undefined {
    const [root, ...keys] = pathOf(variable)
    const bound = this.bindings.get(root)
    const start = bound ? {type: bound.type, optional: false} : this.context.data?.key(root)
    return keys.reduce((owner, key) => ((inItems && owner?.type.items()) || owner?.type)?.key(key), start)
  }

  /** Where a variable may have got its value, which in a loop may be further down, in the turn before. */
  placesOf(variable: Variable): Range[] {
    const root = rootOf(variable)
    const loops = this.open.map(({opener}) => opener).filter(({name}) => name === 'for')
    const isItemOf = (loop: Tag): boolean => targetOf(loop)?.name === `$${root}`
    const loop = loops.some(isItemOf) ? undefined : loops[0]
    const end = loop ? (loop.block![1]?.from ?? Infinity) : 0
    const later = this.tags.filter(({name, from}) => name === 'setvar' && from >= this.offset && from < end)
    const overlaps = ({name}: Variable): boolean =>
      `${name}.`.startsWith(`${variable.name}.`) || variable.name.startsWith(`${name}.`)
    return [...(this.bindings.get(root)?.setBy ?? []), ...later.flatMap((tag) => targetOf(tag) ?? [])]
      .filter(overlaps)
      .map(placeOf)
      .sort((a, b) => a.from - b.from)
  }

  typeOfValue(value: Token | undefined): DataType {
    if (value?.type === 'group') return this.typeOfValue(ungroup(value))
    if (value?.type === 'variable') return this.memberOf(value)?.type ?? plainType('anything')
    if (value?.type === 'string') return plainType('text', value.value)
    if (value?.type === 'boolean') return plainType('boolean', value.value)
    if (value?.type === 'number') return plainType('number', Number(readDecimal(value.value)))
    const isText = (part: Token): boolean => this.typeOfValue(part).kinds.has('text')
    if (value?.type === 'operation' && value.operators.includes('+') && value.operands.some(isText))
      return plainType('anything')
    return plainType(value && /^(?:operation|unary|parameter)$/.test(value.type) ? 'number' : 'anything')
  }

  private follow(tag: Tag): void {
    if (tag.role === 'opens') this.open.push({opener: tag, before: new Map(this.bindings), ways: []})
    else if (tag.role) {
      while (this.open.length > 0 && this.open.at(-1)!.opener.block !== tag.block) this.close()
      const block = this.open.at(-1)
      if (tag.role === 'closes') this.close()
      else if (block) {
        block.ways.push(this.bindings)
        this.bindings = new Map(block.before)
      }
    }
    const target = targetOf(tag)
    if (target) this.set(tag, target)
  }

  private set({name, tokens}: Tag, target: Variable): void {
    const [root, ...keys] = pathOf(target)
    const rest = tokens.filter((token) => token !== target && token.type !== 'operator' && token.type !== 'flag')
    const value = this.typeOfValue(name === 'for' ? rest.find(({type}) => type === 'variable') : rest[0])
    const type = name === 'for' ? (value.items() ?? plainType('anything')) : value
    const known = this.bindings.get(root)
    const kept = known?.setBy.filter((earlier) => !`${earlier.name}.`.startsWith(`${target.name}.`)) ?? []
    const owner = known?.type ?? typeAt(this.context.data, [root])
    this.bindings.set(root, {type: withPart(owner, keys, type), setBy: [...kept, target]})
  }

  /** After a block, a name may mean what any way through it left. */
  private close(): void {
    const block = this.open.pop()
    if (!block) return
    const {opener, before, ways} = block
    const maySkip = opener.name === 'for' || (opener.name === 'if' && !opener.block!.some(({name}) => name === 'else'))
    const item = targetOf(opener)
    if (item) this.bindings.delete(rootOf(item))
    for (const way of maySkip ? [...ways, before] : ways) {
      for (const [name, other] of way) {
        const own = this.bindings.get(name) ?? other
        const setBy = [...new Set([...own.setBy, ...other.setBy])]
        this.bindings.set(name, own === other ? own : {type: either(own.type, other.type), setBy})
      }
    }
  }
}

/** What the file that is included at an offset has in scope besides the data, by name without the `$`. */
export function namesAt(text: string, offset: number, context: EditorContext = {}): Map<string, DataType> {
  const tags = readTags(text)
  const tag = tagAt(tags, offset)
  const scope = new Scope(text, tags, tag?.from ?? offset, context)
  const {names} = scope
  for (const token of tag?.tokens ?? []) {
    if (token.type === 'assignment') names.set(rootOf(token.variable), scope.typeOfValue(token.value))
  }
  return names
}
