import type {Node} from 'unist'
import type {Resolved} from '../../lower/nodes.js'
import type {Variable} from '../../tree/nodes.js'
import {isLongPath} from '../../tree/query.js'
import {TagGenerator} from '../tags/generator.js'
import {isTooDeep, mostLevels} from './depth.js'
import {escapeText, exactSpellings, literal, replacing} from './escape.js'

export class Liquid extends TagGenerator {
  readonly name = 'Liquid'
  readonly language = 'Liquid'
  readonly assignsOutliveLoops = true
  readonly escapeText = escapeText
  protected readonly reserved = new Set('nil null true false empty blank and or not contains forloop'.split(' '))
  // Braze writes its attributes as `${name}`.
  protected override readonly namePart = /^(?:[a-z_][\w-]*|\$\{[\w -]+\})$/i
  private tooDeep = false

  protected override handle(node: Resolved): string {
    const source = super.handle(node)
    if (!this.tooDeep && node.type !== 'text' && isTooDeep(source, this.ancestors)) {
      this.tooDeep = true
      this.unsupported(
        node.type === 'if' ? node.children[0]! : node,
        `nest blocks more than ${mostLevels} deep in Ruby`,
        'use `elseif`, or join the conditions'
      )
    }
    return source
  }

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
    return ` | ${name}${replacing((this.options.exact && exactSpellings[name]) || [])}`
  }

  /** LiquidJS leaves an apostrophe, which would end an attribute in single quotes. */
  urlEncode(node: Node): string {
    this.inexact(node, "engines differ on whether they encode `~ ! * ' ( )` in a URL")
    const {escape, exact} = this.options
    return this.filter('url_encode') + (escape === 'html' && !exact ? replacing([["'", '%27']]) : '')
  }

  /**
   * Liquid answers some keys itself where the data lacks them, so a long path looks for them among the record's entries.
   * A short one stays as it is written, with a warning.
   */
  protected step(record: string, key: string, variable: Variable): string {
    if (!isLongPath(variable) || !/^(?:size|length|first|last)$/.test(key)) return this.member(record, key)
    const value = this.hold(key, 'nil')
    const entry = this.temporary('entry')
    const take = `{% if ${entry}[0] == "${key}" %}${this.assign(value, `${entry}[1]`)}{% endif %}`
    this.before(`{% for ${entry} in ${record} %}${take}{% endfor %}`)
    return value
  }

  override natural(variable: Variable, own?: boolean): string {
    const source = super.natural(variable, own)
    const builtIn = /(?:^|\.)(size|length|first|last)$/.exec(source)?.[1]
    if (builtIn)
      this.differs(variable, `where the data has no \`${builtIn}\`, Liquid gives its own property of that name`)
    if (/^self\b/.test(source))
      this.differs(variable, 'from version 5.13, Ruby Liquid has its own `self`; use `rename`')
    return source
  }
}
