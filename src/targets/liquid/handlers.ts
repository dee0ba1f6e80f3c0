import {lowerValue, type Value} from '../../language/values.js'
import {bodiesOf, type Resolved, type ResolvedShow} from '../../lower/nodes.js'
import type {Variable} from '../../tree/nodes.js'
import {hasFlag, isLongPath} from '../../tree/query.js'
import {commonHandlers, layoutOf, writeIf} from '../tags/handlers.js'
import {writeLink} from '../tags/links.js'
import {foldNumber} from '../tags/numbers.js'
import type {Handlers} from '../target.js'
import {concatenate, toLogic} from './conditions.js'
import {writeDate} from './dates.js'
import {liquidTag} from './escape.js'
import type {Liquid} from './generator.js'
import {all, writeLogic} from './logic.js'
import {readNumber, withPlainDigits, writeAmount, writeNumber, type Guards} from './numbers.js'
import {finishLink, print, printMarkup} from './shows.js'

export const handlers: Handlers<Liquid> = {
  ...commonHandlers(liquidTag),
  showvar: (node, liquid) => print(node, withPlainDigits(liquid.read(node.variable), liquid), liquid),
  showphone: (node, liquid) => print(node, liquid.read(node.variable), liquid),
  showdate: (node, liquid) => print(node, writeDate(node, liquid), liquid),
  shownumber: showAmount,
  showprice: showAmount,
  showurl: (node, liquid) => writeLink(node, liquid, (steps) => finishLink(steps, liquid)),
  break: () => '{% break %}',

  if: (node, liquid) =>
    writeIf(
      node,
      liquid,
      'elsif',
      (predicate) => writeLogic(toLogic(predicate, liquid), liquid),
      (nodes) => writeBody(nodes, liquid)
    ),

  for({item, list, breakAt, children}, liquid) {
    const limit = breakAt?.type === 'number' ? ` limit: ${Number(breakAt.value)}` : ''
    const head = `{% for ${liquid.natural(item, true)} in ${liquid.read(list)}${limit} %}`
    const opener = liquid.takePrelude() + head
    let start = liquid.storage.open(children, item)
    if (breakAt?.type === 'variable') {
      const [most, isNumber] = readNumber(breakAt, liquid)
      const stop = `{% if forloop.index > ${most} %}{% if ${writeLogic(isNumber, liquid)} %}{% break %}{% endif %}{% endif %}`
      start += liquid.takePrelude() + stop
    }
    const body = writeBody(children, liquid)
    liquid.storage.close()
    return `${opener}${start}${body}{% endfor %}`
  },

  setvar({variable, value, count}, liquid) {
    const source = count ? writeCount(count, liquid) : writeValue(lowerValue(value!)!, liquid)
    return liquid.takePrelude() + liquid.storage.write(variable, source)
  }
}

function showAmount(node: Extract<ResolvedShow, {type: 'shownumber' | 'showprice'}>, liquid: Liquid): string {
  const markup = writeAmount(node.variable, layoutOf(node, liquid), hasFlag(node, 'absolute'), liquid)
  return printMarkup(node, markup, liquid)
}

/** Ruby drops the white space of a block that prints nothing else. */
function writeBody(nodes: readonly Resolved[], liquid: Liquid): string {
  const losesSpace = nodes.some((node) => node.type === 'text') && !nodes.some(prints)
  return liquid.write(nodes) + (losesSpace ? '{{ "" }}' : '')
}

function prints(node: Resolved): boolean {
  if (node.type === 'text' || node.type === 'code') return /\S/.test(node.value)
  if (node.type === 'setvar' || node.type === 'break') return false
  return (
    (node.type !== 'if' && node.type !== 'for' && node.type !== 'showurl') ||
    bodiesOf(node).some((body) => body.some(prints))
  )
}

function writeCount(count: Variable, liquid: Liquid): string {
  if (!count.name.includes('.')) return `${liquid.read(count)} | size`
  const [list, key] = liquid.listAndKey(count)
  const inner = liquid.listInRecord(count, list, key)
  if (isLongPath(count)) {
    // The filter `map` throws on a number in Ruby, and finds LiquidJS's own `size` in each record.
    const total = liquid.hold('count', `${inner} | size`)
    liquid.before(`{% for _record in ${list} %}`)
    const value = liquid.follow('_record', [key], count)
    liquid.before(`{% if ${value} != nil %}${liquid.assign(total, `${total} | plus: 1`)}{% endif %}{% endfor %}`)
    return total
  }
  const counted = liquid.hold('counted', inner)
  liquid.before(`{% unless ${inner} %}${liquid.assign(counted, `${list} | map: "${key}" | compact`)}{% endunless %}`)
  return `${counted} | size`
}

function writeValue(value: Value, liquid: Liquid): string {
  if (value.type === 'variable') return liquid.read(value)
  if (value.type === 'string') return liquid.quote(value.value)
  if (value.type === 'boolean') return String(value.value)
  if (value.type === 'concatenation') return concatenate(value, liquid)

  liquid.checkDivision(value)
  const folded = foldNumber(value)
  if (folded !== undefined) return folded ?? 'nil'
  const guards: Guards = {tests: [], thorough: liquid.options.exact === true}
  const result = writeNumber(value, liquid, guards)
  // Ruby would print a whole result as `5.0`.
  const whole = liquid.hold('whole', `${result} | round`)
  liquid.before(`{% if ${whole} == ${result} %}${liquid.assign(result, whole)}{% endif %}`)
  const hasResult = writeLogic(all(guards.tests), liquid)
  liquid.before(`{% unless ${hasResult} %}${liquid.assign(result, 'nil')}{% endunless %}`)
  return result
}
