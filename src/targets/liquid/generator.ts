import type {Variable} from '../../tree/nodes.js'
import {TagGenerator} from '../tags/generator.js'
import {escapeText, exactSpellings, literal} from './escape.js'

export class Liquid extends TagGenerator {
  readonly name = 'Liquid'
  readonly language = 'Liquid'
  readonly assignsOutliveLoops = true
  readonly escapeText = escapeText
  protected readonly reserved = new Set('nil null true false empty blank and or not contains forloop'.split(' '))

  assign(name: string, value: string): string {
    return `{% assign ${name} = ${value} %}`
  }

  newStore(name: string): string {
    return this.temporary(`${name}_`)
  }

  quote(text: string): string {
    return literal(text) ?? this.capture('text', escapeText(text))
  }

  /** Holds what some markup prints, and gives its name. */
  capture(purpose: string, markup: string): string {
    const name = this.temporary(purpose)
    this.before(`{% capture ${name} %}${markup}{% endcapture %}`)
    return name
  }

  filter(name: string): string {
    const spellings = (this.options.exact && exactSpellings[name]) || []
    return ` | ${name}${spellings.map(([found, wanted]) => ` | replace: "${found}", "${wanted}"`).join('')}`
  }

  override natural(variable: Variable, own?: boolean): string {
    const source = super.natural(variable, own)
    const builtIn = /(?:^|\.)(size|length|first|last)$/.exec(source)?.[1]
    if (builtIn)
      this.differs(variable, `where the data has no \`${builtIn}\`, Liquid gives its own property of that name`)
    return source
  }
}
