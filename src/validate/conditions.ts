import {readDecimal} from '../language/number-format.js'
import {patternOf, regexProblem} from '../language/regex.js'
import type {Report} from '../messages/report.js'
import type {Condition} from '../tree/nodes.js'
import {hasFlag} from '../tree/query.js'
import {checkNumber, checkNumbersIn} from './numbers.js'

export function checkCondition(condition: Condition, report: Report): void {
  if ('terms' in condition) {
    const {name, position} = condition.variable
    if (condition.subtype.startsWith('list-') && !name.includes('.'))
      report('invalid-list-key', position, {actual: name})
    for (const term of hasFlag(condition, 'regex') ? condition.terms : []) {
      const why = regexProblem(patternOf(term.value))
      if (why) report('invalid-regex', term.position, {why, actual: term.value})
    }
  } else if ('value' in condition && condition.value.type !== 'variable') {
    const {type, value: actual, position} = condition.value
    if (type === 'string' && condition.subtype === 'variable') return
    if (!readDecimal(actual)) report('invalid-number', position, {actual, wanted: 'a number such as `220` or `19.99`'})
    else checkNumber(condition.value, report)
  } else if (condition.subtype === 'freeform') checkNumbersIn(condition.expression, report)
}
