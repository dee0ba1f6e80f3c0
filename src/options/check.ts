import {epochUnitOf, isoDate, validateDateFormat} from '../language/date-format.js'
import {knownLocale} from '../language/date-names.js'
import {isRecord} from '../language/json.js'
import {isValidLimit, limitNames, maximumDepth, type Limits} from '../language/limits.js'
import {isVariableName} from '../language/names.js'
import {readNumberFormat} from '../language/number-format.js'
import {localeOf} from '../language/price.js'
import {nearest} from '../language/suggest.js'
import {zoneProblem} from '../language/zones.js'
import {catalogue} from '../messages/catalogue.js'
import {isAdjustable, isRuleId, ruleSettings} from '../messages/levels.js'
import type {Report} from '../messages/report.js'
import {code} from '../messages/rule.js'

/** Gives why a value is wrong, or nothing. */
type Check = (value: unknown) => string | false | undefined

const text =
  (check: (value: string) => string | false | undefined = () => undefined): Check =>
  (value) =>
    typeof value === 'string' ? check(value) : 'expected a string'

export const oneOf =
  (...choices: unknown[]): Check =>
  (value) =>
    !choices.includes(value) && `expected ${choices.map((choice) => code(String(choice))).join(' or ')}`

/** A part of a name on some platform. Each target refuses those that it cannot spell. */
const platformName = /^(?:[a-z_][\w-]*|\$\{[\w -]+\})$/i
const flag = oneOf(true, false)
const callback: Check = (value) => typeof value !== 'function' && 'expected a function'
const inputFormat = text(
  (format) =>
    /^(?:epoch|unix)/i.test(format) && !epochUnitOf(format) && 'expected `epoch-seconds` or `epoch-milliseconds`'
)
const isTextRecord = (value: unknown): boolean =>
  isRecord(value) && Object.values(value).every((item) => typeof item === 'string')

function checkRule([id, setting]: [string, unknown]): string | false | undefined {
  if (!isRuleId(id)) {
    const near = nearest(id, Object.keys(catalogue))
    return `there is no rule ${code(id)}${near ? `, but there is ${code(near)}` : ''}`
  }
  if (!isAdjustable(id)) return `${code(id)} is always an error`
  const why = setting !== undefined && oneOf(...ruleSettings)(setting)
  return why && `${why} for ${code(id)}`
}

/** The options that functions, plugins and the configuration file share. */
export const optionChecks: Readonly<Record<string, Check>> = {
  dateFormat: text(validateDateFormat),
  dateInputFormat: (value) => typeof value !== 'function' && inputFormat(value),
  timezone: text((zone) => {
    const problem = zoneProblem(zone)
    return problem && `expected an IANA name such as ${code(problem.expected[0] ?? 'Europe/Paris')}`
  }),
  locale: text((locale) => !knownLocale(locale) && 'expected a language such as `de` or `pt-BR`'),
  decryptKey: text(),
  currency: text((currency) => !/^[A-Z]{3}$/.test(currency) && 'expected a code such as `EUR`'),
  currencySymbol: text(),
  region: text((region) => !localeOf(region) && 'expected a region such as `US` or `de_DE`'),
  priceFormat: text((sample) => readNumberFormat(sample)?.decimals !== 2 && 'expected a sample such as `1.000,00`'),
  trackingId: callback,
  trackingUrl: text((pattern) => !pattern.includes('{url}') && 'expected an address that holds `{url}`'),
  snippets: (value) =>
    !(isRecord(value) && Object.values(value).every((item) => typeof item === 'string' || isTextRecord(item))) &&
    'expected texts by name, or namespaces of them',
  escape: oneOf('html', 'header', 'none'),
  preprocess: flag,
  trimLines: flag,
  includes: (value) =>
    typeof value !== 'function' &&
    !(isRecord(value) && Object.values(value).every((input) => typeof input === 'string' || isRecord(input))) &&
    'expected templates by name, or a function that gives them',
  rename: (value) => {
    if (!isRecord(value)) return 'expected names by variable'
    const fits = ([from, to]: [string, unknown]): boolean =>
      isVariableName(from) && typeof to === 'string' && to.split('.').every((part) => platformName.test(part))
    const wrong = Object.entries(value).find((entry) => !fits(entry))
    return wrong && `expected a pair such as \`"$USER.NAME": "contact.firstname"\`, but found ${code(wrong.join(': '))}`
  },
  schema: (value) => !isRecord(value) && 'expected a JSON Schema as an object',
  sample: (value) => !isRecord(value) && 'expected data as an object',
  rawText: flag,
  unsupported: oneOf('error', 'warn'),
  exact: flag,
  source: flag,
  excludeTags: (value) =>
    !(Array.isArray(value) && value.every((name) => typeof name === 'string')) && 'expected a list of tags',
  markVariables: (value) => !isRecord(value) && flag(value),
  strict: flag,
  now: (value) =>
    !(value instanceof Date ? !Number.isNaN(value.getTime()) : typeof value === 'string' && isoDate.test(value)) &&
    'expected a date in ISO 8601',
  decrypt: callback,
  track: callback,
  shorten: callback,
  rules: (value) => (isRecord(value) ? Object.entries(value).map(checkRule).find(Boolean) : 'expected levels by rule'),
  limits: (value) => {
    const fits = ([name, limit]: [string, unknown]): boolean =>
      limitNames.includes(name as keyof Limits) && (limit === undefined || isValidLimit(name as keyof Limits, limit))
    if (isRecord(value) && Object.entries(value).every(fits)) return undefined
    return `expected positive numbers for ${limitNames.map(code).join(', ')}, and a depth of at most ${maximumDepth}`
  }
}

/** One object may serve several functions, so only a name that looks like a slip is refused. */
export function checkOptions(options: object, report: Report): void {
  for (const [option, value] of Object.entries(options)) {
    if (value === undefined || option === 'target') continue
    const known = Object.hasOwn(optionChecks, option)
    const suggestion = known ? undefined : nearest(option, ['target', ...Object.keys(optionChecks)])
    const why = known ? optionChecks[option]!(value) : suggestion && 'there is no such option'
    if (why) report('invalid-option', undefined, {option, why, suggestion})
  }
}
