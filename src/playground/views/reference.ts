import {listDateFormatCharacters, listPhoneCountries} from '../../index.js'
import {byId, element} from './dom.js'

/** Without case and accents, so that `aland` finds Åland. */
const simplify = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

/** Fills the tables of date signs and phone countries, and makes them searchable. */
export function createReference(): void {
  const signs = listDateFormatCharacters().map(({character, kind, description}) => [character, description, kind])
  const countries = listPhoneCountries().map(({code, name, callingCode, example}) => {
    return [code, name, callingCode, example.national, example.international]
  })
  const filters = [createTable(byId('date-signs'), signs), createTable(byId('phone-countries'), countries)]
  const field = byId<HTMLInputElement>('search')

  function filter(): void {
    const count = filters.reduce((sum, keep) => sum + keep(field.value.trim()), 0)
    byId('found').textContent = `${count} of ${signs.length + countries.length}`
    byId('reference-empty').textContent = count === 0 ? `Nothing matches “${field.value.trim()}”.` : ''
  }

  field.addEventListener('input', filter)
  filter()
}

/** Gives the function that keeps the rows that match, and counts them. */
function createTable(table: HTMLTableElement, entries: readonly string[][]): (query: string) => number {
  const rows = entries.map(([key = '', ...others]) => ({
    key,
    text: simplify([key, ...others].join(' ')),
    node: element('tr', '', ...[element('code', '', key), ...others].map((cell) => element('td', '', cell)))
  }))
  return (query) => {
    const words = simplify(query).split(/\s+/)
    const found = rows.filter(({text}) => words.every((word) => text.includes(word)))
    // Many names hold `de`, but whoever types it most likely means the code.
    const rank = ({key}: {key: string}): number => Number(key === query) + Number(simplify(key) === words[0])
    table.tBodies[0]!.replaceChildren(...found.sort((a, b) => rank(b) - rank(a)).map(({node}) => node))
    table.hidden = found.length === 0
    return found.length
  }
}
