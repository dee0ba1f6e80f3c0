import type {Operator} from '../tree/nodes.js'

export function precedenceOf(operator: Operator): number {
  if (operator === '||') return 1
  if (operator === '&&') return 2
  if (operator === '+' || operator === '-') return 4
  return operator === '*' || operator === '/' || operator === '%' ? 5 : 3
}
