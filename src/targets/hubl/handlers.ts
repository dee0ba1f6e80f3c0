import {lowerValue, type Value} from '../../language/values.js'
import type {ResolvedShow} from '../../lower/nodes.js'
import type {Variable} from '../../tree/nodes.js'
import {hasFlag} from '../../tree/query.js'
import {commonHandlers, layoutOf, writeIf} from '../tags/handlers.js'
import {writeLink} from '../tags/links.js'
import {foldNumber} from '../tags/numbers.js'
import type {Handlers} from '../target.js'
import {concatenate, writeCondition} from './conditions.js'
import {writeDate} from './dates.js'
import {hublTag} from './escape.js'
import type {Hubl} from './generator.js'
import {writeLoop} from './loops.js'
import {readShown, writeNumber} from './numbers.js'
import {finishLink, print} from './shows.js'

export const handlers: Handlers<Hubl> = {
  ...commonHandlers(hublTag),
  showvar(node, hubl) {
    const source = readShown(node.variable, hubl)
    return hubl.takePrelude() + print(node, source, hubl)
  },
  showphone: (node, hubl) => print(node, hubl.read(node.variable), hubl),
  showdate: (node, hubl) => print(node, writeDate(node, hubl), hubl),
  shownumber: showAmount,
  showprice: showAmount,
  showurl: (node, hubl) => writeLink(node, hubl, (steps) => finishLink(steps, hubl)),
  for: writeLoop,
  break: (_, hubl) => hubl.assign(hubl.stops.at(-1) || '_loop.done', 'true'),
  if: (node, hubl) =>
    writeIf(
      node,
      hubl,
      'elif',
      (predicate) => writeCondition(predicate, hubl),
      (nodes) => hubl.write(nodes)
    ),

  setvar({variable, value, count}, hubl) {
    const source = count ? writeCount(count, hubl) : writeValue(lowerValue(value!)!, hubl)
    return hubl.takePrelude() + hubl.storage.write(variable, source)
  }
}

function showAmount(node: Extract<ResolvedShow, {type: 'shownumber' | 'showprice'}>, hubl: Hubl): string {
  const {format, positive, negative} = layoutOf(node, hubl)
  const pattern = `%${format.thousandsSeparator ? ',' : ''}.${format.decimals}f`
  const layouts = [positive, hasFlag(node, 'absolute') ? positive : negative].map((sides) => sides.join('#'))
  const texts = [pattern, format.decimalSeparator, format.thousandsSeparator, ...layouts].map((text) =>
    hubl.quote(text)
  )
  return print(node, hubl.call('show_number', hubl.read(node.variable), ...texts, String(format.width)), hubl)
}

function writeCount(count: Variable, hubl: Hubl): string {
  if (!count.name.includes('.')) return `${hubl.read(count)}|length`
  const [list, key] = hubl.listAndKey(count)
  if (hubl.reserved.has(key)) hubl.refuseName(count, key)
  return `${list}|selectattr(${hubl.quote(key)}, "defined")|length if ${list} is sequence else ${hubl.listInRecord(count, list, key)}|length`
}

function writeValue(value: Value, hubl: Hubl): string {
  if (value.type === 'variable') return hubl.read(value)
  if (value.type === 'string') return hubl.quote(value.value)
  if (value.type === 'boolean') return String(value.value)
  if (value.type === 'concatenation') return concatenate(value, hubl)

  hubl.checkDivision(value)
  const folded = foldNumber(value)
  if (folded !== undefined) return folded ?? 'null'
  const guards: string[] = []
  const sum = writeNumber(value, hubl, guards)
  return `${sum} if ${[...new Set(guards)].join(' and ')} else null`
}
