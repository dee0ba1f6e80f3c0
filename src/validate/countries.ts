import {phoneCountries} from '../../generated/phone-countries.js'
import {localeOf} from '../language/price.js'
import {nearest} from '../language/suggest.js'
import type {Report} from '../messages/report.js'
import type {StringLiteral} from '../tree/nodes.js'

export function checkPhoneCountry({value, position}: StringLiteral, report: Report): void {
  if (phoneCountries.includes(value.toUpperCase())) return
  report('unknown-country', position, {actual: value, example: '`US` or `DE`', suggestion: nearestCountry(value)})
}

export function checkRegion({value, position}: StringLiteral, report: Report): void {
  if (localeOf(value)) return
  report('unknown-country', position, {actual: value, example: '`US` or `de_DE`', suggestion: nearestCountry(value)})
}

/** Authors write a country's name, its three-letter code, or `UK`. */
function nearestCountry(written: string): string | undefined {
  const upper = written.trim().toUpperCase()
  if (upper === 'UK') return 'GB'
  const names = new Intl.DisplayNames('en', {type: 'region'})
  const byName = new Map(phoneCountries.map((country) => [names.of(country) ?? country, country]))
  const name = upper.length > 3 ? nearest(written, byName.keys()) : undefined
  if (name) return byName.get(name)
  if (upper.length !== 3)
    return upper.length === 2
      ? nearest(
          upper,
          phoneCountries.filter((code) => code[0] === upper[0])
        )
      : undefined
  const [, byStart] = [...byName].find(([candidate]) => candidate.toUpperCase().startsWith(upper)) ?? []
  return byStart ?? phoneCountries.find((country) => country === upper.slice(0, 2))
}
