import type {PriceLayout} from '../../language/price.js'
import {layoutOfPrice, numberLayout} from '../../lower/amounts.js'
import type {Resolved, ResolvedIf, ResolvedShow, ResolvedShowPrice} from '../../lower/nodes.js'
import {lowerBranch, type Predicate} from '../../lower/predicates.js'
import type {Expression, Opaque, ShowNumber} from '../../tree/nodes.js'
import {passThrough} from '../opaque.js'
import type {Handlers} from '../target.js'
import type {TagGenerator} from './generator.js'

/** The handlers that are the same for both. `tag` finds what looks like the target's own syntax. */
export function commonHandlers(
  tag: RegExp
): Pick<Handlers<TagGenerator>, 'text' | 'code' | 'showencoded' | 'showsnippet'> {
  return {
    // `fold` has made text of these two, except for the finished literal of a `default=`.
    showencoded: (node, target) => target.escapeText(node.text.value),
    showsnippet: () => '',
    code: (node, target) => target.writeCode(node, /\{[{%#]/),
    text(node, target) {
      if (target.options.rawText || !node.value.includes('{')) return node.value
      target.checkText(node, tag)
      return target.escapeText(node.value)
    }
  }
}

/** Escapes each brace that `hazard` finds. A whole foreign tag goes in a `raw` block, which is easier to read. */
export function escapeBraces(text: string, hazard: RegExp): string {
  return text.replace(hazard, (match) => (match.length > 1 ? `{% raw %}${match}{% endraw %}` : '{{ "{" }}'))
}

/** All conditions are worked out before the block, since no tag may stand between a branch and its `elsif`. */
export function writeIf(
  node: ResolvedIf,
  target: TagGenerator,
  elseIf: string,
  condition: (predicate: Predicate) => string,
  body: (nodes: readonly Resolved[]) => string
): string {
  const openers = node.children.map((branch, index) =>
    branch.conditions.length === 0 ? 'else' : `${index === 0 ? 'if' : elseIf} ${condition(lowerBranch(branch))}`
  )
  let source = target.takePrelude()
  // A loop takes less of the stack than `map`, which counts in the deepest blocks.
  for (let index = 0; index < openers.length; index++)
    source += `{% ${openers[index]} %}${body(node.children[index]!.children)}`
  return `${source}{% endif %}`
}

export function writeOpaque(expression: Expression | Opaque, target: TagGenerator): string {
  target.differs(expression, `this condition is passed to ${target.name} as written, and only that target can run it`)
  return passThrough(
    expression,
    (text) => target.quote(text),
    (variable) => target.read(variable)
  )
}

export function layoutOf(node: ShowNumber | ResolvedShowPrice, target: TagGenerator): PriceLayout {
  if (node.type === 'shownumber') return numberLayout(node)
  const [unit = '', region = ''] = [node.currency, node.region].map((value) => {
    if (value.type === 'string') return value.value
    target.unsupported(value, 'take a currency or region from a variable', 'use `if` with a fixed one in each branch')
    return ''
  })
  return layoutOfPrice(node, unit, region, target.options)
}

/** Reports what neither engine has a filter for; the best output is the value as it is. */
export function refuseMissingFilters(node: ResolvedShow, target: TagGenerator): void {
  const instead = 'put the finished value in the data, and use `showvar`'
  if (node.type === 'showphone') target.unsupported(node, 'format a phone number', instead)
  if (node.type === 'showvar' && node.decrypt)
    target.unsupported(node.decrypt.position ? node.decrypt : node, 'decrypt a value', instead)
  for (const flag of node.flags)
    if (flag.name.startsWith('idn')) target.unsupported(flag, 'convert a domain from the data', instead)
}
