import {isAmbiguousNumber, isTooPrecise, readDecimal} from '../language/number-format.js'
import {localeOf, type PriceLayout} from '../language/price.js'
import {layoutOfPrice, numberLayout} from '../lower/amounts.js'
import type {ResolvedShowPrice} from '../lower/nodes.js'
import type {ShowNumber, StringLiteral, Variable} from '../tree/nodes.js'
import {hasFlag} from '../tree/query.js'
import type {Preparation, Read} from './context.js'
import {prepareText} from './values.js'

export function prepareAmount(node: ShowNumber | ResolvedShowPrice, preparation: Preparation): Read<string> {
  const {variable} = node
  const readValue = preparation.read(variable)
  const readText = prepareText(variable, preparation, true)
  const fixed = node.type === 'shownumber' ? numberLayout(node) : undefined
  const layout = node.type === 'shownumber' ? () => fixed! : preparePriceLayout(node, preparation)
  const absolute = hasFlag(node, 'absolute')

  return (run) => {
    const text = readText(run)
    if (!text) return ''
    const value = readValue(run)
    const decimal = typeof value === 'number' && Number.isFinite(value) ? text : readDecimal(text)
    if (typeof value !== 'number' && isTooPrecise(text))
      preparation.unfit(run, variable, text, 'a number of at most 15 digits')
    if (decimal === undefined) preparation.unfit(run, variable, text, 'a number')
    else if (isAmbiguousNumber(text)) {
      preparation.ambiguous(run, variable, text, `write ${text.replace(',', '')} or ${text.replace(',', '.')}`)
    } else return layOut(absolute ? decimal.replace('-', '') : decimal, layout(run))
    return text
  }
}

export function prepareSetting(value: StringLiteral | Variable, preparation: Preparation): Read<string> {
  if (value.type === 'string') return () => value.value
  const read = prepareText(value, preparation, true)
  return (run) => read(run) ?? ''
}

function preparePriceLayout(node: ResolvedShowPrice, preparation: Preparation): Read<PriceLayout> {
  const readUnit = prepareSetting(node.currency, preparation)
  const readRegion = prepareSetting(node.region, preparation)
  // `Intl` is slow to set up. The data decides the keys, so their number is bounded.
  const layouts = new Map<string, {layout: PriceLayout; known: boolean}>()

  return (run) => {
    const [unit, region] = [readUnit(run), readRegion(run)]
    const key = `${unit}\n${region}`
    let entry = layouts.get(key)
    if (!entry) {
      if (layouts.size >= 500) layouts.clear()
      entry = {
        layout: layoutOfPrice(node, unit, region, preparation.options),
        known: !region || localeOf(region) !== undefined
      }
      layouts.set(key, entry)
    }
    if (!entry.known && node.region.type === 'variable')
      preparation.unfit(run, node.region, region, 'a region such as `de_DE`')
    return entry.layout
  }
}

/** Rounds half away from zero on the decimal digits, where 1.005 is exactly that. */
function layOut(decimal: string, {format, positive, negative}: PriceLayout): string {
  const {decimals, decimalSeparator, thousandsSeparator, width} = format
  const [whole = '', fraction = ''] = decimal.replace('-', '').split('.')
  let digits = whole + fraction.slice(0, decimals).padEnd(decimals, '0')
  if ((fraction[decimals] ?? '0') >= '5') digits = String(BigInt(digits) + 1n).padStart(decimals + 1, '0')

  const wholeLength = digits.length - decimals
  let text = digits.slice(0, wholeLength % 3 || 3)
  for (let at = text.length; at < wholeLength; at += 3) text += thousandsSeparator + digits.slice(at, at + 3)
  if (decimals > 0) text += decimalSeparator + digits.slice(wholeLength)

  const [before, after] = decimal[0] === '-' && /[1-9]/.test(digits) ? negative : positive
  return before + text.padStart(width - before.length, '0') + after
}
