import {epochUnitOf, isoInputFormat, namesWholeDate} from '../language/date-format.js'
import {datePartsOf} from '../language/date-parts.js'
import {patternReader} from '../language/date-patterns.js'
import {
  formatDate,
  prepareOffsets,
  readEpochDate,
  readIsoDate,
  utcOffsetAt,
  type OffsetAt,
  type ReadDate
} from '../language/date-runtime.js'
import {isUtc, zoneProblem} from '../language/zones.js'
import type {ResolvedShowDate} from '../lower/nodes.js'
import {prepareSetting} from './amounts.js'
import type {Preparation, Read} from './context.js'
import {prepareText} from './values.js'

function readerFor(inputFormat: string): ReadDate {
  const unit = epochUnitOf(inputFormat)
  if (unit) return (text, offsetAt) => readEpochDate(text, offsetAt, unit)
  return inputFormat === isoInputFormat ? readIsoDate : patternReader(inputFormat)
}

function describeInput(inputFormat: string): string {
  const unit = epochUnitOf(inputFormat)
  if (unit) return `a date in whole ${unit === 1 ? 'milliseconds' : 'seconds'} since 1970`
  return inputFormat === isoInputFormat ? 'a date in ISO 8601' : `a date like \`${inputFormat}\``
}

export function prepareDate(node: ResolvedShowDate, preparation: Preparation): Read<string> {
  const {variable, timezone} = node
  const parts = datePartsOf(node.format.value, node.locale.value)
  const readZone = prepareSetting(timezone, preparation)
  const readText = variable ? prepareText(variable, preparation, true) : prepareNow(node, preparation)
  const readDate = variable ? readerFor(node.inputFormat) : readIsoDate
  const zones = new Map<string, OffsetAt | undefined>()
  if (variable && !epochUnitOf(node.inputFormat) && !namesWholeDate(node.inputFormat)) {
    preparation.report('invalid-option', node.position, {
      option: 'dateInputFormat',
      why: 'expected `yyyy`, `MM` and `dd` in the pattern'
    })
  }

  function offsetsOf(name: string): OffsetAt | undefined {
    if (isUtc(name)) return utcOffsetAt
    if (zones.size >= 1000) zones.clear()
    if (!zones.has(name)) zones.set(name, zoneProblem(name) ? undefined : prepareOffsets(name))
    return zones.get(name)
  }

  return (run) => {
    const text = readText(run)
    if (!text) return ''
    const name = readZone(run) || 'UTC'
    const offsetAt = offsetsOf(name)
    if (!offsetAt) {
      if (timezone.type === 'variable') preparation.unfit(run, timezone, name, 'a time zone such as `Europe/Paris`')
      return variable ? text : ''
    }

    const clock = readDate(text.trim(), offsetAt)
    if (clock !== undefined) return formatDate(parts, clock, name)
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
  const text = now instanceof Date ? now.toISOString() : now
  if (text === undefined) report('missing-option', node.position, {what: 'the time of sending', option: 'now'})
  else if (readIsoDate(text, utcOffsetAt) === undefined) {
    report('invalid-option', undefined, {option: 'now', why: 'expected a date in ISO 8601'})
  }
  return () => text
}
