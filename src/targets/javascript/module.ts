import type * as runtime from '../../runtime/index.js'

type Helper = keyof typeof runtime

/** What the functions of one module share: their imports, and what is prepared once. */
export class Module {
  private readonly helpers = new Set<Helper>()
  private readonly constants = new Map<string, string>()

  /** A call of one of the runtime's helpers. */
  call(helper: Helper, ...args: ReadonlyArray<string | undefined>): string {
    this.helpers.add(helper)
    return `${helper}(${args.filter((arg) => arg !== undefined).join(', ')})`
  }

  uses(helper: Helper): boolean {
    return this.helpers.has(helper)
  }

  /** The name of a constant with this value. */
  constant(kind: string, code: string): string {
    if (!this.constants.has(code)) this.constants.set(code, `${kind}${this.constants.size + 1}`)
    return this.constants.get(code)!
  }

  write(functions: readonly string[]): string {
    const head = [
      '// Compiled by mailcode. Edit the template, and not this file.',
      `import {${[...this.helpers].sort().join(', ')}} from 'mailcode/runtime'`
    ]
    const constants = [...this.constants].map(([code, name]) => `const ${name} = ${code}`)
    return `${[head.join('\n'), constants.join('\n'), ...functions].filter(Boolean).join('\n\n')}\n`
  }
}
