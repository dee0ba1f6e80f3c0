import {decodeString} from '../language/strings.js'
import {printExpression} from '../print/expression.js'
import type {Expression, Opaque, Variable} from '../tree/nodes.js'

/** A freeform condition as written, with only its strings and variables spelt for the target. */
export function passThrough(
  expression: Expression | Opaque,
  quote: (text: string) => string,
  name: (variable: Variable) => string
): string {
  const variable = (text: string): string => name({type: 'variable', name: text, position: expression.position})
  if (expression.type !== 'opaque') {
    return printExpression(expression, (text, kind) => {
      if (kind === 'token-variable') return variable(text)
      return kind === 'token-stringliteral' ? quote(decodeString(text.slice(1, -1))) : text
    })
  }
  return expression.parts
    .map((part) => (part.type === 'verbatim' ? part.value : part.type === 'string' ? quote(part.value) : name(part)))
    .join('')
}
