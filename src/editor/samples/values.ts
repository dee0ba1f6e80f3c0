import {DateTime} from 'luxon'
import {listPhoneCountries, type RenderOptions} from '../../index.js'
import type {Hint} from './hints.js'

export type SampleOptions = Pick<RenderOptions, 'dateInputFormat'>

/** For a variable that no command says anything about, its name is the only clue. The first match counts. */
const byName: ReadonlyArray<[words: RegExp, sample: Hint | ((count: number) => string)]> = [
  [/\be?mail( address)?$/, (count) => `reader${count}@mail.example`],
  [/\b(image|img|logo|photo)( url)?$/, (count) => `https://shop.example/image-${count}.png`],
  [/\b(url|link|href|website)$/, (count) => `https://shop.example/page-${count}`],
  [/\b(domain|host)( ?name)?$/, () => 'shop.example'],
  [/\b(phone|tel|mobile|fax)( number)?$/, {kind: 'phone', country: 'US'}],
  [/\b(date|birthday|at)$/, {kind: 'date'}],
  [/\b(price|total|amount|cost|fee|balance|shipping)$/, {kind: 'price'}],
  [/\b(count|quantity|qty|age|days|points)$/, {kind: 'count'}],
  [/\b(id|number|sku|code)$/, (count) => `A-${1000 + count}`],
  [/\bcountry$/, () => 'US']
]

/** A value for the variable `name`; `index` counts the items of its list, so that they differ. */
export function sampleOf(name: string, hints: readonly Hint[], index: number, options: SampleOptions): unknown {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase()
  const shown = hints.find(({kind}) => kind !== 'value' && kind !== 'count')
  const tested = hints.find((hint) => hint.kind === 'value')
  const guessed = byName.find(([pattern]) => pattern.test(words))?.[1]
  const isNumber = hints.some(
    (hint) => hint.kind === 'count' || (hint.kind === 'value' && typeof hint.value === 'number')
  )

  // Only a list's first item passes the test, so that the preview shows both outcomes.
  const fitsShown = !shown || (/price|number/.test(shown.kind) && typeof tested?.value === 'number')
  if (tested && index === 0 && fitsShown) return tested.value
  const isPrice = typeof guessed === 'object' && guessed.kind === 'price'
  const sample = shown ?? (isNumber && !isPrice ? ({kind: 'count'} as const) : guessed)
  if (typeof sample === 'function') return sample(index + 1)
  return sample ? valueOf(sample, index, options) : `Sample ${words}${index > 0 ? ` ${index + 1}` : ''}`
}

function valueOf(hint: Hint, index: number, {dateInputFormat}: SampleOptions): unknown {
  switch (hint.kind) {
    case 'date': {
      const date = DateTime.utc(2026, 3, 15, 14, 30, {locale: 'en-US'}).plus({days: index})
      if (typeof dateInputFormat !== 'string') return date.toISO()
      if (dateInputFormat.startsWith('epoch-'))
        return dateInputFormat === 'epoch-seconds' ? date.toSeconds() : date.toMillis()
      // Java and luxon differ in how they spell the offset.
      const offsets = (field: string): string => (field[0] === "'" ? field : /xxx/i.test(field) ? 'ZZ' : 'ZZZ')
      return date.toFormat(dateInputFormat.replace(/'[^']*'|[XxZ]+/g, offsets))
    }
    case 'phone':
      return listPhoneCountries().find(({code}) => code === hint.country)?.example.national ?? ''
    case 'price':
      return 19.5 + 10 * index
    case 'number':
      return 1234.5 + 1000 * index
    case 'count':
      return 2 + index
    case 'zone':
      return 'Europe/Paris'
    case 'currency':
      return 'EUR'
    case 'region':
      return 'de_DE'
    case 'value':
      return hint.value
  }
}
