import {nearest} from './suggest.js'

/** Checks a zone's name as Java does, which minds case where `Intl` does not. */
export function isZone(name: string): boolean {
  if (name === 'UTC') return true
  const canonical = canonicalZone(name)
  if (canonical === undefined || canonical === name) return canonical === name
  return canonical.toLowerCase() !== name.toLowerCase() && isPortableAlias(name)
}

/** Gives nothing for a valid name, and otherwise the likely ones, if any. */
export function zoneProblem(name: string): {expected: string[]} | undefined {
  if (isZone(name)) return undefined
  const canonical = canonicalZone(name)
  // An abbreviation such as `EST` stands for several zones.
  const likely = (canonical && name.includes('/')) || canonical === 'UTC' ? canonical : nearestZone(name)
  return {expected: likely ? [likely] : []}
}

export function isUtc(name: string): boolean {
  return /^(?:Etc\/)?(?:UTC|GMT)$/.test(name)
}

export function canonicalZone(name: string): string | undefined {
  // Newer versions of `Intl` take offsets too; leaving them out keeps the result the same everywhere.
  if (!/^[a-z]/i.test(name)) return undefined
  try {
    return new Intl.DateTimeFormat('en', {timeZone: name}).resolvedOptions().timeZone
  } catch {
    return undefined
  }
}

/** `Intl` also takes abbreviations such as `PST` and `IST`, which Java refuses. */
function isPortableAlias(name: string): boolean {
  if (/^(?:CET|EET|WET|MET|GMT|[ECMP]ST\d[ECMP]DT)$/.test(name)) return true
  return /^(?:US|[A-Z][a-z]+)(?:\/[A-Z][\w+-]*)+$/.test(name) && (name.startsWith('Etc/') || !/\/[A-Z_]+$/.test(name))
}

function nearestZone(name: string): string | undefined {
  const zones = Intl.supportedValuesOf('timeZone')
  const city = `/${name.slice(name.lastIndexOf('/') + 1).replaceAll(' ', '_')}`.toLowerCase()
  return zones.find((zone) => zone.toLowerCase().endsWith(city)) ?? nearest(name, ['UTC', ...zones])
}
