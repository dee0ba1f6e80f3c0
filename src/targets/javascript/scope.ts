import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {defaultOutputSize, limitOf} from '../../language/limits.js'
import type {Report} from '../../messages/report.js'
import type {TargetOptions} from '../../options/types.js'
import type {SendOptions} from '../../runtime/options.js'
import type {Variable} from '../../tree/nodes.js'
import {inclusionOf, originOf} from '../../tree/origins.js'
import {pathOf} from '../../tree/query.js'
import {identifierOf, literalOf, quote} from './literals.js'
import type {Module} from './module.js'

/** What is known while one template becomes a function. */
export class Scope {
  /** The items of the loops round the node being written. */
  readonly items: string[] = []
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
    if (!this.items.includes(root) && !this.declarations.has(name)) {
      const keyword = this.setRoots.has(root) ? 'let' : 'const'
      this.declarations.set(name, `${keyword} ${name} = ${this.module.call('member', 'data', quote(root))}`)
    }
    return name
  }

  read(variable: Variable): string {
    const [root, ...keys] = pathOf(variable)
    if (keys.length === 0) return this.root(root)
    if (keys.length === 1) return this.module.call('member', this.root(root), quote(keys[0]!))
    return this.module.call('memberAt', this.root(root), literalOf(keys))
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
    this.declarations.set(name, `const ${name} = ${isOptional ? `options.${name} && ` : ''}${value}`)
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
