import {readNumberFormat, type NumberFormat} from './number-format.js'

/** What stands round the digits of a price, and how they are written. */
export interface PriceLayout {
  positive: [before: string, after: string]
  negative: [before: string, after: string]
  format: NumberFormat
}

export const defaultPriceFormat = '1,000.00'

/** The locale of `US`, `de_DE` or `de-DE`. A country alone takes its most likely language. */
export function localeOf(region: string): string | undefined {
  const match = /^(?:([a-z]{2,3})[_-])?([a-z]{2})$/i.exec(region)
  if (!match) return undefined
  const [, written, country = ''] = match
  if (!new Intl.DisplayNames('en', {type: 'region', fallback: 'none'}).of(country.toUpperCase())) return undefined
  const locale = `${written ?? new Intl.Locale(`und-${country}`).maximize().language}-${country}`
  // `Intl` falls back to the machine's locale for a language that it does not know.
  return Intl.NumberFormat.supportedLocalesOf(locale)[0] ?? (written ? undefined : `en-${country}`)
}

/** The layout for a currency and a region as they were given. No unit is `$`, and an unknown region is the US. */
export function priceLayoutIn(unit: string, region: string, asCode: boolean, priceFormat: string): PriceLayout {
  return priceLayout(unit || '$', localeOf(region) ?? 'en-US', asCode, priceFormat)
}

/**
 * A unit of three letters is a currency code, shown as the region's symbol unless `asCode`; any other is shown as it is.
 * The region's own separators hold unless `priceFormat` differs from the default.
 */
function priceLayout(unit: string, locale: string, asCode: boolean, priceFormat: string): PriceLayout {
  const isCode = /^[a-z]{3}$/i.test(unit)
  const formatter = new Intl.NumberFormat(locale, {
    style: 'currency',
    currency: isCode ? unit : 'USD',
    currencyDisplay: asCode ? 'code' : isCode ? 'symbol' : 'narrowSymbol',
    numberingSystem: 'latn'
  })
  const sample = 1234567.5

  function affixes(amount: number): [string, string] {
    const parts = formatter.formatToParts(amount)
    const texts = parts.map((part) => (part.type === 'currency' && !isCode ? unit : part.value))
    const isDigits = ({type}: Intl.NumberFormatPart): boolean => type === 'integer' || type === 'fraction'
    return [texts.slice(0, parts.findIndex(isDigits)).join(''), texts.slice(parts.findLastIndex(isDigits) + 1).join('')]
  }

  const parts = formatter.formatToParts(sample)
  const partOf = (type: string): string => parts.find((part) => part.type === type)?.value ?? ''
  const custom = priceFormat === defaultPriceFormat ? undefined : readNumberFormat(priceFormat)
  const decimals = partOf('fraction').length
  return {
    positive: affixes(sample),
    negative: affixes(-sample),
    format: {
      decimals,
      decimalSeparator: decimals > 0 ? (custom?.decimalSeparator ?? partOf('decimal')) : '',
      thousandsSeparator: custom?.thousandsSeparator ?? partOf('group'),
      width: 0
    }
  }
}
