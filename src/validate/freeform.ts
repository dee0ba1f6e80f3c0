import {comparators} from '../language/commands.js'
import type {Report} from '../messages/report.js'
import {printExpression} from '../print/expression.js'
import type {Expression, Opaque, Operation} from '../tree/nodes.js'
import {walkExpression} from '../tree/query.js'
import {checkOpaque} from './opaque.js'

/** Reports the slips in a freeform condition. `language` is the target's, where that is known. */
export function checkFreeform(expression: Expression | Opaque, report: Report, language: string | undefined): void {
  if (expression.type === 'opaque') return checkOpaque(expression, report, language)
  walkExpression(expression, (node) => {
    if (node.type !== 'operation') return
    const [operator] = node.operators
    if (operator === '&&' || operator === '||') checkLoneLiterals(node, report)
    else if (node.operands[0]!.type === 'unary' && comparators.includes(operator!)) checkNegation(node, report)
  })
}

const isLiteral = ({type}: Expression): boolean => type === 'string' || type === 'number'

/** `$PLAN == "Pro" || "Plus"` always holds. */
function checkLoneLiterals({operands}: Operation, report: Report): void {
  let comparison: Operation | undefined
  for (const operand of operands) {
    if (!isLiteral(operand)) {
      comparison = operand.type === 'operation' && /^[=!]=$/.test(operand.operators[0]!) ? operand : undefined
    } else if (comparison?.operands[0]!.type === 'variable') {
      const suggestion = printExpression({...comparison, operands: [comparison.operands[0], operand]})
      const facts = {actual: printExpression(operand), why: 'is compared with nothing', suggestion}
      report('mistyped-condition', operand.position, facts)
    }
  }
}

/** `!$PLAN == "Pro"` compares true or false with the text. */
function checkNegation(comparison: Operation, report: Report): void {
  const [left, right] = comparison.operands as [Expression, Expression]
  if (left.type !== 'unary' || left.operator !== '!' || !isLiteral(right)) return
  const suggestion = `!(${printExpression({...comparison, operands: [left.operand, right]})})`
  const facts = {actual: printExpression(left), why: 'is negated before it is compared', suggestion}
  report('mistyped-condition', left.position, facts)
}
