import {isAmbiguousNumber, isTooPrecise, readDecimal} from '../language/number-format.js'
import {defaultPriceFormat, localeOf, type PriceLayout} from '../language/price.js'
import {numberLayout} from '../lower/amounts.js'
import type {ResolvedShowPrice} from '../lower/nodes.js'
import {priceLayouts, showAmount} from '../runtime/amounts.js'
import {show} from '../runtime/data.js'
import {remembering} from '../runtime/remembering.js'
import type {ShowNumber, StringLiteral, Variable} from '../tree/nodes.js'
import {hasFlag} from '../tree/query.js'
import type {Preparation, Read, Run} from './context.js'
import {prepareText} from './values.js'

export function prepareAmount(node: ShowNumber | ResolvedShowPrice, preparation: Preparation): Read<string> {
  const {variable} = node
  const readValue = preparation.read(variable)
  const readText = prepareText(variable, preparation, true)
  const fixed = node.type === 'shownumber' ? numberLayout(node) : undefined
  const layout = node.type === 'shownumber' ? () => fixed! : preparePriceLayout(node, preparation)
  const absolute = hasFlag(node, 'absolute')

  /** Reports what is wrong with a value, and says whether it is a number. */
  function check(run: Run): boolean {
    const text = readText(run)
    if (!text) return false
    if (isTooPrecise(text)) preparation.unfit(run, variable, text, 'a number of at most 15 digits')
    if (readDecimal(text) === undefined) preparation.unfit(run, variable, text, 'a number')
    else if (!isAmbiguousNumber(text)) return true
    else preparation.ambiguous(run, variable, text, `write ${text.replace(',', '')} or ${text.replace(',', '.')}`)
    return false
  }

  return (run) => {
    const value = readValue(run)
    if (run.report && !Number.isFinite(value) && !check(run)) return show(value)
    return showAmount(value, layout(run), absolute)
  }
}

export function prepareSetting(value: StringLiteral | Variable, preparation: Preparation): Read<string> {
  if (value.type === 'string') return () => value.value
  const read = prepareText(value, preparation, true)
  return (run) => read(run) ?? ''
}

function preparePriceLayout(node: ResolvedShowPrice, preparation: Preparation): Read<PriceLayout> {
  const {currency, region} = node
  const asCode = hasFlag(node, 'currency-name')
  const {priceFormat = defaultPriceFormat} = preparation.options
  const layoutOf = preparation.once(['prices', asCode], () => priceLayouts(asCode, priceFormat))
  let fixed: PriceLayout | undefined
  if (currency.type === 'string' && region.type === 'string')
    return () => (fixed ??= layoutOf(currency.value, region.value))

  const readUnit = prepareSetting(currency, preparation)
  const readRegion = prepareSetting(region, preparation)
  const isRegion = preparation.once(['regions'], () => remembering((name) => !name || localeOf(name) !== undefined))
  return (run) => {
    const [unit, name] = [readUnit(run), readRegion(run)]
    if (region.type === 'variable' && !isRegion(name)) preparation.unfit(run, region, name, 'a region such as `de_DE`')
    return layoutOf(unit, name)
  }
}
