import {
  epochPattern,
  epochUnitOf,
  fieldsOf,
  isoInputFormat,
  isPortablePattern,
  portableFields
} from '../../language/date-format.js'
import {javaFormatOf} from '../../language/date-java.js'
import type {ResolvedShowDate} from '../../lower/nodes.js'
import {asText} from './conditions.js'
import type {Hubl} from './generator.js'

/** An expression for a date. */
export function writeDate({variable, format, locale, timezone, inputFormat}: ResolvedShowDate, hubl: Hubl): string {
  const {pattern, replacements} = javaFormatOf(format.value, locale.value)
  const unit = epochUnitOf(inputFormat)
  const zone =
    timezone.type === 'string'
      ? hubl.quote(timezone.value)
      : `(${hubl.read(timezone)} if ${hubl.read(timezone)} else "UTC")`
  const formatIn = (shownZone: string): string => `format_datetime(${hubl.quote(pattern)}, ${shownZone}, "en-US")`

  let source: string
  if (!variable) source = `local_dt|${formatIn(zone)}`
  else if (inputFormat === isoInputFormat)
    source = hubl.call('show_date', hubl.read(variable), hubl.quote(pattern), zone)
  else if (unit) {
    const iso = hubl.call('epoch_as_iso', hubl.read(variable), hubl.quote(`^(?:${epochPattern(unit)})$`), String(unit))
    source = hubl.call('show_date', iso, hubl.quote(pattern), zone)
  } else {
    if (!isPortablePattern(inputFormat)) {
      hubl.unsupported(
        variable,
        'read dates by this `dateInputFormat`',
        `make it a whole date of \`${portableFields}\``
      )
    }
    // `strtotime` needs a time and an offset.
    const letters = fieldsOf(inputFormat).join('')
    const hasTime = /[HhKk]/.test(letters)
    const [text, fields] = /[XxZzVO]/.test(letters) ? ['', ''] : [' Z', ' X']
    const value = hubl.read(variable)
    const parsed = `(${value} ~ ${hubl.quote((hasTime ? '' : ' 00') + text)})|strtotime(${hubl.quote(inputFormat + (hasTime ? '' : ' HH') + fields)})`
    source = `(${parsed}|${formatIn(hasTime ? zone : '"UTC"')} if ${asText(value)} != "" else "")`
  }

  if (replacements.some(([, wanted]) => wanted === '{')) hubl.setsTags = true
  for (const [found, wanted] of replacements) {
    source += `|replace(${hubl.quote(found)}, ${wanted === undefined ? zone : hubl.quote(wanted)})`
  }
  return source
}
