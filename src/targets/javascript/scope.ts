import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {defaultOutputSize, limitOf} from '../../language/limits.js'
import type {Report} from '../../messages/report.js'
import type {TargetOptions} from '../../options/types.js'
import type {SendOptions} from '../../runtime/options.js'
import {isInherited} from '../../runtime/own-keys.js'
import type {Variable} from '../../tree/nodes.js'
import {inclusionOf, originOf} from '../../tree/origins.js'
import {pathOf} from '../../tree/query.js'
import {identifierOf, literalOf, quote} from './literals.js'
import type {Module} from './module.js'

/** Calls that are nested very deeply overflow the stack of a JavaScript parser. */
export const mostNestedCalls = 8

interface Binding {
  root: string
  isSet: boolean
  declarations: Map<string, string>
}

const accessOf = (key: string): string => (/^[a-z_]\w*$/i.test(key) ? `.${key}` : `[${quote(key)}]`)

/** What is known while one template becomes a function. */
export class Scope {
  /** The items of the loops round the node being written, each with the lines that start its loop's body. */
  private readonly items: Binding[] = []
  /** The function's first lines, by the name that each declares. */
  readonly declarations = new Map<string, string>()

  constructor(
    readonly module: Module,
    private readonly file: VFile,
    readonly options: TargetOptions & SendOptions,
    readonly report: Report,
    /** The names that the template sets. */
    private readonly setRoots: ReadonlySet<string>
  ) {}

  root(root: string): string {
    const name = identifierOf(root)
    const {declarations, isSet} = this.bindingOf(root)
    if (!declarations.has(name))
      declarations.set(name, `${isSet ? 'let' : 'const'} ${name} = ${this.member('data', root)}`)
    return name
  }

  /** Writes a loop's body, and gives the lines that must start it. */
  withItem(root: string, isSet: boolean, write: () => void): string[] {
    const name = identifierOf(root)
    const declarations = new Map([[name, `${isSet ? 'let' : 'const'} ${name} = items[index]`]])
    this.items.push({root, isSet, declarations})
    write()
    this.items.pop()
    return [...declarations.values()]
  }

  private bindingOf(root: string): Binding {
    const {declarations} = this
    return this.items.findLast((item) => item.root === root) ?? {root, isSet: this.setRoots.has(root), declarations}
  }

  read(variable: Variable): string {
    const [root, ...keys] = pathOf(variable)
    const name = this.root(root)
    if (keys.length > mostNestedCalls) return this.module.call('memberAt', name, literalOf(keys))
    const {declarations, isSet} = this.bindingOf(root)
    let value = name
    if (!isSet && keys.length > 0 && !isInherited(keys[0]!)) {
      // A name that keeps its value is taken as a record once.
      declarations.set(`$${name}`, `const $${name} = ${this.own(name)}`)
      value = `$${name}${accessOf(keys.shift()!)}`
    }
    return keys.reduce((record, key) => this.member(record, key), value)
  }

  private own(record: string): string {
    this.declarations.set('own', `const own = ${this.module.call('ownKeysOnly')}`)
    return `own(${record})`
  }

  member(record: string, key: string): string {
    if (isInherited(key)) return this.module.call('memberAt', record, literalOf([key]))
    return this.own(record) + accessOf(key)
  }

  show(variable: Variable): string {
    return this.module.call('show', this.read(variable))
  }

  /** An option of the call. As in the renderer, its absence is an error whichever branch the data takes. */
  option(name: keyof SendOptions, position: Position | undefined, isOptional = false): string {
    if (this.declarations.has(name)) return name
    const place = this.place(position)
    const value =
      name === 'now'
        ? this.module.call('nowOption', 'options', place)
        : this.module.call('functionOption', 'options', quote(name), place)
    this.declarations.set(name, `const ${name} = ${isOptional ? `options?.${name} && ` : ''}${value}`)
    return name
  }

  /** The argument for helpers that make a text longer, which know the default themselves. */
  get outputSize(): string | undefined {
    const limit = limitOf(this.options, 'outputSize')
    return limit === defaultOutputSize ? undefined : String(limit)
  }

  fit(value: string, position: Position | undefined): string {
    return `limits.fit(${value}, ${this.place(position)})`
  }

  /** Where an error of the running module points. */
  place(position: Position | undefined): string {
    const written = originOf(position, this.file.data.mailcodeOrigins)
    const path = inclusionOf(written)?.path ?? this.file.path
    return quote([path, written?.start.line, written?.start.column].filter(Boolean).join(':'))
  }
}
