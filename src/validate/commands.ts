import {codeLanguages, commands, isShow} from '../language/commands.js'
import {inOwnSigns, validateDateFormat} from '../language/date-format.js'
import {knownLocale} from '../language/date-names.js'
import {readNumberFormat} from '../language/number-format.js'
import {nearest} from '../language/suggest.js'
import {lowerValue} from '../language/values.js'
import {zoneProblem} from '../language/zones.js'
import type {Report} from '../messages/report.js'
import {printExpression} from '../print/expression.js'
import type {Code, For, Nodes, SetVar, Show, ShowDate} from '../tree/nodes.js'
import {encodingsOf} from '../tree/query.js'
import {checkPhoneCountry, checkRegion} from './countries.js'
import {checkNumbersIn} from './numbers.js'

export function checkCommand(node: Nodes, report: Report, language: string | undefined): void {
  if (isShow(node) && node.flags.length > 1) checkEncodings(node, report)

  switch (node.type) {
    case 'showdate':
      return checkDate(node, report)
    case 'shownumber':
      if (node.format && !readNumberFormat(node.format.value)) {
        report('invalid-number-format', node.format.position, {actual: node.format.value})
      }
      return
    case 'showprice': {
      const asName = node.currency && node.flags.find((flag) => flag.name === 'currency-name')
      if (asName) report('conflicting-arguments', asName.position, {first: 'currency=', second: 'currency-name:'})
      return node.region?.type === 'string' ? checkRegion(node.region, report) : undefined
    }
    case 'showphone':
      return checkPhoneCountry(node.country, report)
    case 'showencoded':
      if (encodingsOf(node).length === 0 && !node.unused?.some(({type}) => type === 'invalid')) {
        const {example} = commands.showencoded
        report('missing-argument', node.position, {command: node.type, needs: 'an encoding', example})
      }
      return
    case 'showurl':
      for (const {value, position} of node.query) {
        if (!value.slice(0, Math.max(0, value.indexOf('='))).trim()) report('invalid-query', position, {actual: value})
      }
      return
    case 'mono':
      for (const {value, position} of node.classes) {
        const actual = value.split(/\s+/).find((name) => name && !/^-?[\p{L}_][\p{L}\d_-]*$/u.test(name))
        if (actual) report('invalid-class', position, {actual})
      }
      return
    case 'setvar':
      return checkSetVar(node, report)
    case 'for':
      return checkLoop(node, report)
    case 'code':
      return checkLanguage(node, report, language)
  }
}

function checkEncodings(node: Show, report: Report): void {
  const [first, second] = node.flags.filter(({name}) => name === 'urlencode' || name === 'urldecode')
  if (first && second) {
    report('conflicting-arguments', second.position, {first: `${first.name}:`, second: `${second.name}:`})
  }
}

function checkDate({format, locale, timezone}: ShowDate, report: Report): void {
  const why = format && validateDateFormat(format.value)
  if (why) {
    const own = inOwnSigns(format.value)
    report('invalid-date-format', format.position, {why, actual: format.value, expected: own ? [own] : undefined})
  }
  if (locale && !knownLocale(locale.value)) report('unknown-locale', locale.position, {actual: locale.value})
  if (timezone?.type !== 'string') return
  const problem = zoneProblem(timezone.value)
  if (problem) report('unknown-timezone', timezone.position, {actual: timezone.value, suggestion: problem.expected[0]})
}

function checkSetVar({value, count}: SetVar, report: Report): void {
  if (!value) return
  if (count) report('conflicting-arguments', count.position, {first: 'a value', second: 'count='})
  checkNumbersIn(value, report)
  if (lowerValue(value)) return
  const wanted = 'a sum of numbers, or texts joined by `+` with a string first or second; give a sum its own variable'
  report('unexpected-token', value.position, {actual: printExpression(value), wanted})
}

function checkLoop({item, list, breakAt}: For, report: Report): void {
  const why = item.name.includes('.') ? 'expected a name without a dot' : item.name === list.name && 'that is the list'
  if (why) report('invalid-loop-item', item.position, {actual: item.name, why})
  if (breakAt?.type === 'number' && !/^\d{1,9}$/.test(breakAt.value)) {
    report('invalid-number', breakAt.position, {actual: breakAt.value, wanted: 'a whole number of items'})
  }
}

function checkLanguage({language: {value, position}}: Code, report: Report, own: string | undefined): void {
  const known = own && !codeLanguages.includes(own) ? [...codeLanguages, own] : codeLanguages
  const lower = value.toLowerCase()
  if (known.some((name) => name.toLowerCase() === lower)) return
  const suggestion =
    nearest(value, known) ?? known.find((name) => lower.length > 2 && name.toLowerCase().includes(lower))
  report('unknown-language', position, {actual: value, known, suggestion})
}
