import {isAmbiguousNumber, isTooPrecise} from '../language/number-format.js'
import type {Report} from '../messages/report.js'
import type {Expression, NumberLiteral, Opaque, StringLiteral} from '../tree/nodes.js'
import {walkExpression} from '../tree/query.js'

export function checkNumber({value: actual, position}: NumberLiteral | StringLiteral, report: Report): void {
  if (isTooPrecise(actual)) {
    report('invalid-number', position, {
      actual,
      wanted: 'at most 15 digits, which every back end keeps; write an ID as a string'
    })
  } else if (isAmbiguousNumber(actual)) {
    const why = `it is read as ${actual.replace(',', '.')}; write that, or ${actual.replace(',', '')}`
    report('ambiguous-value', position, {actual, why})
  }
}

export function checkNumbersIn(expression: Expression | Opaque, report: Report): void {
  walkExpression(expression, (node) => node.type === 'number' && checkNumber(node, report))
}
