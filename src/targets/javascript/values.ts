import {decimalSteps, type Numeric, type Value} from '../../language/values.js'
import {quote} from './literals.js'
import {mostNestedCalls, type Scope} from './scope.js'

/** The code gives `undefined` or `NaN` where there is no number, and no comparison with those is true. */
export function writeNumber(value: Numeric, scope: Scope): string {
  const term = writeTerm(value, scope)
  const isRounded = value.type !== 'arithmetic' || decimalSteps(value) === value.steps.length
  return isRounded ? term : scope.module.call('roundComputed', term)
}

function writeTerm(value: Numeric, scope: Scope): string {
  const {module} = scope
  if (value.type === 'number') return String(Number(value.value))
  if (value.type === 'variable') return module.call('numberOf', scope.read(value))

  const rounded = decimalSteps(value)
  const first = writeTerm(value.first, scope)
  const steps = value.steps.map(([operator, operand], index) => (left: string) => {
    return module.call(
      index < rounded ? 'calculateDecimal' : 'calculate',
      left,
      quote(operator),
      writeTerm(operand, scope)
    )
  })
  if (steps.length <= mostNestedCalls) return steps.reduce((left, step) => step(left), first)
  return `((sum) => (${steps.map((step) => `sum = ${step('sum')}`).join(', ')}))(${first})`
}

export function writeValue(value: Value, scope: Scope): string {
  switch (value.type) {
    case 'variable':
      return scope.read(value)
    case 'string':
      return quote(value.value)
    case 'boolean':
      return String(Boolean(value.value))
    case 'number':
      return writeNumber(value, scope)
    case 'arithmetic':
      // A sum without a result is missing.
      return scope.module.call('numberOf', writeNumber(value, scope))
    case 'concatenation':
      return value.parts.map((part) => (part.type === 'string' ? quote(part.value) : scope.show(part))).join(' + ')
  }
}
