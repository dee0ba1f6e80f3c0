import {lowerValue} from '../../language/values.js'
import {elseOf} from '../../lower/nodes.js'
import {lowerBranch} from '../../lower/predicates.js'
import type {Handlers} from '../target.js'
import {writeCondition, writeValue} from './conditions.js'
import {escapeText, quote, velocityTag} from './escape.js'
import type {Velocity} from './generator.js'
import {writeLink} from './links.js'
import {DecimalSums, noteBinarySum} from './numbers.js'
import {writeShow} from './values.js'
import {protectSpace} from './whitespace.js'

export const handlers: Handlers<Velocity> = {
  showvar: writeShow,
  showdate: writeShow,
  shownumber: writeShow,
  showprice: writeShow,
  showphone: writeShow,
  showsnippet: writeShow,
  showencoded: writeShow,

  text(node, velocity) {
    if (velocity.options.rawText) return protectSpace(node, node.value, velocity)
    const escaped = escapeText(node.value, velocity.mayEndIn)
    if (escaped !== node.value) velocity.checkText(node, velocityTag)
    return protectSpace(node, escaped, velocity)
  },

  code(node, velocity) {
    velocity.lineHasContent = true
    return velocity.writeCode(node, /[$#]!?[{A-Za-z#*]/)
  },

  if(node, velocity) {
    const before = velocity.lineHasContent
    let after = false
    let source = ''
    const sums = new DecimalSums(velocity)
    for (const branch of node.children) {
      const opener = branch.conditions.length === 0 ? 'else' : source ? 'elseif' : 'if'
      source += opener === 'else' ? '#{else}' : `#${opener}(${writeCondition(lowerBranch(branch), velocity, sums)})`
      velocity.lineHasContent = before
      source += velocity.write(branch.children)
      after ||= velocity.lineHasContent
    }
    velocity.lineHasContent = after || (before && !elseOf(node))
    return `${sums.directives}${source}#{end}`
  },

  for({item, list, breakAt, children}, velocity) {
    // The item is the template's own, so `rename` does not apply to it.
    const head = `#{foreach}(${velocity.checked(item, item.name)} in ${velocity.reference(list)}.list())`
    const limit = breakAt ? `#if($foreach.count > ${writeValue(lowerValue(breakAt)!, velocity)})#{break}#{end}` : ''
    const before = velocity.lineHasContent
    // A turn may start on the line that the one before it ended on.
    const last = children.at(-1)
    velocity.lineHasContent ||=
      last !== undefined && !(last.type === 'text' && /[\r\n][ \t]*$/.test(last.value.slice(-200)))
    const body = velocity.write(children)
    velocity.lineHasContent ||= before
    return `${head}${limit}${body}#{end}`
  },

  break: () => '#{break}',

  setvar({variable, value, count}, velocity) {
    const start = `#set(${velocity.settable(variable)} = `
    if (count) {
      const [list, key] = velocity.listAndKey(count)
      return `${start}$map.of(${list})${key ? `.keys(${quote(key)})` : ''}.count())`
    }
    const lowered = lowerValue(value!)!
    velocity.checkDivision(lowered)
    if (lowered.type === 'arithmetic' && velocity.options.exact) {
      const sums = new DecimalSums(velocity)
      const result = sums.hold(lowered)
      return `${sums.directives}${start}${result})`
    }
    if (lowered.type === 'arithmetic') noteBinarySum(lowered, velocity)
    return `${start}${writeValue(lowered, velocity)})`
  },

  showurl: writeLink
}
