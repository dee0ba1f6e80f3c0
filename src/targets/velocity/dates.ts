import {
  epochPattern,
  epochUnitOf,
  isoInputFormat,
  isPortablePattern,
  portableFields
} from '../../language/date-format.js'
import {javaFormatOf} from '../../language/date-java.js'
import type {ResolvedShowDate} from '../../lower/nodes.js'
import {quote} from './escape.js'
import type {Velocity} from './generator.js'

export function writeDate(node: ResolvedShowDate, velocity: Velocity): string {
  const {variable, format, locale, timezone, inputFormat} = node
  const zone = velocity.argument(timezone)
  if (variable && !epochUnitOf(inputFormat) && !isPortablePattern(inputFormat)) {
    velocity.differs(
      variable,
      `they read \`dateInputFormat\` alike only where it is a whole date made of \`${portableFields}\``
    )
  }
  const source = variable ? readDate(velocity.reference(variable), inputFormat) : '$date.get'
  const {pattern, replacements} = javaFormatOf(format.value, locale.value)
  const zoneName = timezone.type === 'string' ? zone : `$StringUtils.defaultIfEmpty(${zone}, "UTC")`
  const calls = replacements.map(
    ([found, wanted]) => `.replace(${quote(found)}, ${wanted === undefined ? zoneName : quote(wanted)})`
  )
  return `${source}(${quote(pattern)}).zone(${zone})${calls.length > 0 ? '.toString()' : ''}${calls.join('')}`
}

function readDate(reference: string, inputFormat: string): string {
  const unit = epochUnitOf(inputFormat)
  return `$time.input(${quote(unit ? isoInputFormat : inputFormat)}, ${unit ? epochAsIso(reference, unit) : reference}).output`
}

/**
 * A string that gives an epoch number as ISO 8601, and any other value as it is. No tool reads such numbers, so this
 * does the sums of `formatDate`, in whole numbers. Directives run inside a string, which lets it be an argument.
 */
function epochAsIso(reference: string, unit: number): string {
  // The runtime divides as JavaScript does, and a plain engine drops the remainder.
  const divide = (left: string, right: number): string => `(${left} - ${left} % ${right}) / ${right}`
  const sums = [
    `$_time = $numeric.toNumber($_text).doubleValue().longValue() * ${unit} + 62162035200000`,
    `$_days = ${divide('$_time', 86_400_000)}`,
    '$_time = $_time % 86400000',
    '$_day = $_days % 146097',
    `$_year = $_day - ${divide('$_day', 1460)} + ${divide('$_day', 36_524)} - ${divide('$_day', 146_096)}`,
    `$_year = ${divide('$_year', 365)}`,
    `$_day = $_day - 365 * $_year - ${divide('$_year', 4)} + ${divide('$_year', 100)}`,
    `$_month = ${divide('(5 * $_day + 2)', 153)}`,
    `$_day = $_day - ${divide('(153 * $_month + 2)', 5)} + 1`,
    `$_year = ${divide('$_days', 146_097)} * 400 + $_year + ${divide('$_month', 10)}`,
    '$_day = $_year * 10000 + (($_month + 2) % 12 + 1) * 100 + $_day',
    `$_time = 1000000000 + ${divide('$_time', 3_600_000)} * 10000000 + ${divide('$_time', 60_000)} % 60 * 100000 + $_time % 60000`,
    '$_text = "${_day}${_time}"'
  ]
  const source =
    `#set($_text = "$!{${reference.slice(1)}}")#if($StringUtils.trim($_text).matches('${epochPattern(unit)}'))` +
    sums.map((sum) => `#set(${sum})`).join('') +
    "$StringUtils.trim($_text).replaceFirst('(....)(..)(..).(..)(..)(..)(...)', '$1-$2-$3T$4:$5:$6.$7Z')#{else}${_text}#end"
  return `"${source.replaceAll('"', '""')}"`
}
