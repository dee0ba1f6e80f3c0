import {epochUnitOf, isoInputFormat} from '../language/date-format.js'
import {datePartsOf} from '../language/date-parts.js'
import {patternReader} from '../language/date-patterns.js'
import {readIsoDate, type ReadDate} from '../language/date-runtime.js'
import {isUtc, isZone} from '../language/zones.js'
import type {ResolvedShowDate} from '../lower/nodes.js'
import {checkInputFormat} from '../lower/runnable.js'
import {dateWriter, epochReader} from '../runtime/dates.js'
import {isoTextOf, optionPurposes} from '../runtime/options.js'
import {remembering} from '../runtime/remembering.js'
import {prepareSetting} from './amounts.js'
import type {Preparation, Read} from './context.js'
import {prepareText} from './values.js'

function readerFor(inputFormat: string): ReadDate {
  const unit = epochUnitOf(inputFormat)
  if (unit) return epochReader(unit)
  return inputFormat === isoInputFormat ? readIsoDate : patternReader(inputFormat)
}

function describeInput(inputFormat: string): string {
  const unit = epochUnitOf(inputFormat)
  if (unit) return `a date in whole ${unit === 1 ? 'milliseconds' : 'seconds'} since 1970`
  return inputFormat === isoInputFormat ? 'a date in ISO 8601' : `a date like \`${inputFormat}\``
}

export function prepareDate(node: ResolvedShowDate, preparation: Preparation): Read<string> {
  const {variable, timezone} = node
  const readZone = prepareSetting(timezone, preparation)
  const readText = variable ? prepareText(variable, preparation, true) : prepareNow(node, preparation)
  const [format, locale, input] = [node.format.value, node.locale.value, variable ? node.inputFormat : isoInputFormat]
  const write = preparation.once(['date', format, locale, input], () =>
    dateWriter(datePartsOf(format, locale), readerFor(input))
  )
  const isKnownZone = preparation.once(['zones'], () => remembering((name) => !name || isUtc(name) || isZone(name)))
  checkInputFormat(node, preparation.report)

  return (run) => {
    const text = readText(run)
    if (!text) return ''
    const zone = readZone(run)
    const shown = write(text, zone)
    if (shown !== undefined) return shown
    if (!isKnownZone(zone)) {
      if (timezone.type === 'variable') preparation.unfit(run, timezone, zone, 'a time zone such as `Europe/Paris`')
      return variable ? text : ''
    }

    const [, first, second] = /^\s*(\d\d?)[/.-](\d\d?)[/.-]\d\d/.exec(text) ?? []
    if (
      node.inputFormat === isoInputFormat &&
      Number(first) <= 12 &&
      Number(second) <= 12 &&
      Number(first) !== Number(second)
    ) {
      preparation.ambiguous(
        run,
        variable!,
        text,
        'day or month could come first; write it as `2026-03-05`, or set `dateInputFormat`'
      )
    } else {
      preparation.unfit(run, variable!, text, describeInput(node.inputFormat))
    }
    return text
  }
}

function prepareNow(node: ResolvedShowDate, {options: {now}, report}: Preparation): Read<string | undefined> {
  const text = isoTextOf(now)
  if (now === undefined) report('missing-option', node.position, {what: optionPurposes.now, option: 'now'})
  else if (text === undefined) report('invalid-option', undefined, {option: 'now', why: 'expected a date in ISO 8601'})
  return () => text
}
