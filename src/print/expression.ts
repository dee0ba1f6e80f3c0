import {precedenceOf} from '../language/operators.js'
import {protectEntities, quoteString} from '../language/strings.js'
import type {Assignment, Expression, Opaque, Operation, StringLiteral} from '../tree/nodes.js'

/** The kinds of token, which the highlighter's class names follow. */
export type TokenKind =
  | 'bracket'
  | 'hyphen'
  | 'command-name'
  | 'command-type'
  | 'params'
  | 'logic-and'
  | 'logic-or'
  | 'token-variable'
  | 'token-stringliteral'
  | 'token-number'
  | 'token-operand'
  | 'token-keyword'
  | 'token-paramname'
  | 'verbatim'

/** Gives a token's output: the text itself, or the text in markup. The text of `params` is output already. */
export type Paint = (text: string, kind: TokenKind) => string

export const plain: Paint = (text) => text

/** Whether an operand that a plugin put in, with no `group` round it, would be read differently without parentheses. */
function needsParentheses(operand: Expression, parent: Operation): boolean {
  const outer = precedenceOf(parent.operators[0]!)
  if (isWordNot(operand)) return outer > precedenceOf('&&')
  return operand.type === 'operation' && precedenceOf(operand.operators[0]!) <= outer
}

/** `not` binds less tightly than a comparison, and `!` more. */
function isWordNot(node: Expression): boolean {
  return node.type === 'unary' && node.operator === '!' && node.word === true
}

function printOperator({operators, words}: Operation, index: number): string {
  const operator = operators[index]!
  if (!words?.[index]) return operator
  return operator === '&&' ? 'and' : operator === '||' ? 'or' : operator
}

/** A line break that the author wrote as an entity stays one, since a bare one is taken for a formatter's. */
function printString({value, position}: StringLiteral): string {
  const quoted = quoteString(value)
  if (!position || position.start.line !== position.end.line) return quoted
  return quoted.replace(/[\r\n]/g, (lineBreak) => `&#${lineBreak.charCodeAt(0)};`)
}

export function printExpression(node: Expression | Opaque | Assignment, paint: Paint = plain): string {
  const wrap = (inner: Expression): string =>
    paint('(', 'token-operand') + printExpression(inner, paint) + paint(')', 'token-operand')

  switch (node.type) {
    case 'variable':
      return paint(node.name, 'token-variable')
    case 'string':
      return paint(printString(node), 'token-stringliteral')
    case 'number':
      return paint(node.value, 'token-number')
    case 'boolean':
      return paint(String(node.value), 'token-keyword')
    case 'assignment':
      return printExpression(node.variable, paint) + paint('=', 'token-operand') + printExpression(node.value, paint)
    case 'group':
      return wrap(node.expression)
    case 'unary': {
      const {operator, operand} = node
      if (isWordNot(node)) {
        const isLogic = operand.type === 'operation' && precedenceOf(operand.operators[0]!) <= precedenceOf('&&')
        return `${paint('not', 'token-operand')} ${isLogic ? wrap(operand) : printExpression(operand, paint)}`
      }
      // Without the space, the sign would become part of the number.
      const gap = operator === '-' && operand.type === 'number' && operand.value[0] !== '-' ? ' ' : ''
      const inner = operand.type === 'operation' || isWordNot(operand) ? wrap(operand) : printExpression(operand, paint)
      return paint(operator, 'token-operand') + gap + inner
    }
    case 'operation':
      return node.operands
        .map((operand, index) => {
          const printed = needsParentheses(operand, node) ? wrap(operand) : printExpression(operand, paint)
          return index === 0 ? printed : ` ${paint(printOperator(node, index - 1), 'token-operand')} ${printed}`
        })
        .join('')
    case 'opaque':
      return node.parts
        .map((part) =>
          part.type === 'verbatim' ? paint(escapeVerbatim(part.value), 'verbatim') : printExpression(part, paint)
        )
        .join('')
  }
}

function escapeVerbatim(text: string): string {
  return protectEntities(text)
    .replace(/[{}]/g, '\\$&')
    .replace(/<(?=\/?[a-z][^<>]*>|!--)/gi, '&lt;')
}
