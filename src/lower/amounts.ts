import {readNumberFormat} from '../language/number-format.js'
import {defaultPriceFormat, priceLayoutIn, type PriceLayout} from '../language/price.js'
import type {MailOptions} from '../options/types.js'
import type {ShowNumber} from '../tree/nodes.js'
import {hasFlag} from '../tree/query.js'
import type {ResolvedShowPrice} from './nodes.js'

/** A number is a price without a currency, so both are laid out alike. */
export function numberLayout(node: ShowNumber): PriceLayout {
  return {positive: ['', ''], negative: ['-', ''], format: readNumberFormat(node.format?.value ?? '')!}
}

/** The unit of a `showprice` that names none. A currency's code is shown as its symbol, unless `asCode`. */
export function defaultUnit({currency, currencySymbol}: MailOptions, asCode: boolean): string {
  return asCode ? (currency ?? 'USD') : (currencySymbol ?? currency ?? '$')
}

export function layoutOfPrice(
  node: ResolvedShowPrice,
  unit: string,
  region: string,
  options: MailOptions
): PriceLayout {
  const asCode = hasFlag(node, 'currency-name')
  return priceLayoutIn(unit, region, asCode, options.priceFormat ?? defaultPriceFormat)
}
