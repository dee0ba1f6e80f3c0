import {readSurroundings} from '../../context/surroundings.js'
import type {Report} from '../../messages/report.js'
import {code} from '../../messages/rule.js'
import {inSource, type Occurrence, type Placeholder} from './placeholders.js'

/** A command in the value of an attribute or a CSS property. */
interface Setting {
  placeholder: Placeholder
  /** The element, if the name is one of its attributes. */
  element: string | undefined
  name: string
  /** The part of the value before the command. */
  lead: string
}

const sizeName =
  /^(?:(?:inner-)?(?:padding|border)(?:-(?:top|right|bottom|left))?|(?:icon-|tb-|max-|min-)?(?:width|height)|icon-size|gutter)$/
/** No size in a mail has twelve digits, but one that was made from a placeholder has. */
const absurd = String.raw`(?<![\w.])(?:\d{12,}(?:\.\d+)?|\d(?:\.\d+)?e\+\d\d|NaN|Infinity)`
const absurdSize = new RegExp(
  String.raw`${absurd}(?=p[xt]|r?em|%|Infinity)|(?<=(?:width|height)(?:=["']?|: ?)-?)${absurd}`,
  'g'
)
const reach = 2000

/**
 * Reports commands whose placeholder a tool took for a number. The placeholder may well survive in one place, while a
 * size that was worked out from it is wrong in another.
 */
export function checkCalculated(
  placeholders: readonly Placeholder[],
  found: readonly Occurrence[],
  source: string,
  text: string,
  report: Report
): void {
  const results = absurdSizes(text, found).filter(
    (size) => !source.includes(size) || (size === 'NaN' && !absurdSizes(source, []).includes(size))
  )
  const ranMjml = source.includes('<mj-') && !text.includes('<mj-')
  if (results.length === 0 && !ranMjml) return

  const settings = settingsOf(source, placeholders)
  const sizes = settings.filter(
    ({name, lead}) => sizeName.test(name) && !(name.includes('border') && /\d\D* $/.test(lead))
  )
  const mjmlSizes = sizes.filter(({element}) => element?.startsWith('mj-'))
  const suspects = mjmlSizes.length > 0 ? mjmlSizes : sizes
  const blamed = new Map<Placeholder, string>()
  if (ranMjml)
    for (const setting of settings)
      if (isReadSilently(setting)) blamed.set(setting.placeholder, `read ${code(setting.name)} itself`)
  for (const result of results) {
    const placeholder =
      originOf(
        result,
        suspects.map(({placeholder}) => placeholder)
      ) ??
      suspects.find(({placeholder}) => blamed.has(placeholder))?.placeholder ??
      suspects[0]?.placeholder ??
      originOf(result, placeholders)
    if (placeholder && !blamed.has(placeholder)) blamed.set(placeholder, `made ${code(result)} of it`)
  }
  for (const [{position, source: actual}, how] of blamed) report('placeholder-calculated', position, {actual, how})
}

function absurdSizes(text: string, found: readonly Occurrence[]): string[] {
  if (!/\d{12}|NaN|Infinity|\de\+/.test(text)) return []
  const between = [...found, {start: text.length}].map(({start}, at) => text.slice(found[at - 1]?.end ?? 0, start))
  return [...new Set(between.join('_').match(absurdSize))]
}

function settingsOf(source: string, placeholders: readonly Placeholder[]): Setting[] {
  const settings: Setting[] = []
  let before = ''
  let done = 0
  const ranges = [...inSource(placeholders)]
  const surroundings = readSurroundings(source, ranges)
  for (const [at, {index, start, end}] of ranges.entries()) {
    before = (before + source.slice(done, start)).slice(-reach)
    const {element, attribute, quote} = surroundings[at]!.html
    const property = /([\w-]{1,30})\s*:([^:;"'<>{}]*)$/.exec(before.slice(-100))
    const placeholder = placeholders[index]!
    if (quote && attribute !== 'style')
      settings.push({placeholder, element, name: attribute, lead: before.slice(before.lastIndexOf(quote) + 1)})
    else if (property) settings.push({placeholder, element: undefined, name: property[1]!, lead: property[2]!})
    before += '_'
    done = end
  }
  // A block is named by its opener.
  return settings.filter(({placeholder: {part}}) => part === 'whole' || part === 'opener')
}

/** Where MJML falls back on a default for what it cannot read, so that its output shows no trace. */
function isReadSilently({placeholder, element = '', name, lead}: Setting): boolean {
  if (/^mj-divider align$|^mj-(?:section|wrapper) background-size$/.test(`${element} ${name}`)) return true
  if (/^\d/.test(placeholder.text) || lead.trim() !== '') return false
  return /^mj-(?:button|divider) width$|^mj-(?:column|image|section|wrapper) border(?:-left|-right)?$/.test(
    `${element} ${name}`
  )
}

/** Tools take a placeholder's number once, or once for each side, and then take some pixels off. */
function originOf(result: string, placeholders: readonly Placeholder[]): Placeholder | undefined {
  return placeholders.find(({text}) =>
    [1, 2].some((times) => {
      const off = Number(text) - Number(result) / times
      return off > -4 && off < 990
    })
  )
}
