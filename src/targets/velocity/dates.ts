import {isPortablePattern, javaPattern, portableFields} from '../../language/date-format.js'
import type {ResolvedShowDate} from '../../lower/nodes.js'
import {quote} from './escape.js'
import type {Velocity} from './generator.js'

export function writeDate({variable, format, timezone, inputFormat}: ResolvedShowDate, velocity: Velocity): string {
  const zone = velocity.argument(timezone)
  if (variable && !isPortablePattern(inputFormat)) {
    velocity.differs(
      variable,
      `they read \`dateInputFormat\` alike only where it is a whole date made of \`${portableFields}\``
    )
  }
  const source = variable ? `$time.input(${quote(inputFormat)}, ${velocity.reference(variable)}).output` : '$date.get'
  const pattern = javaPattern(format.value)
  let text = `${source}(${quote(pattern)}).zone(${zone})`
  if (/[a@|]/.test(pattern)) text += '.toString()'
  if (pattern.includes('a')) text += '.replace("AM", "am").replace("PM", "pm")'
  if (pattern.includes('|')) text += '.replace("|", "")'
  if (!pattern.includes('@')) return text
  return `${text}.replace("@", ${timezone.type === 'string' ? zone : `$StringUtils.defaultIfEmpty(${zone}, "UTC")`})`
}
