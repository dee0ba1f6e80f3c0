import {plainNumber} from '../../language/decimal.js'
import {readDecimal} from '../../language/number-format.js'
import {literalPattern} from '../../language/regex.js'
import {constantOf, operandsOf, type Numeric, type Value} from '../../language/values.js'
import {holds, type NumberComparison, type Predicate, type Search, type TextComparison} from '../../lower/predicates.js'
import {passThrough} from '../opaque.js'
import {quote} from './escape.js'
import type {Velocity} from './generator.js'
import {isPresent, noteBinarySum, type DecimalSums} from './numbers.js'

/** Source, and how tightly it binds. */
type Test = [source: string, binding: number]

const [OR, AND, COMPARISON, ATOM] = [1, 2, 3, 4]

const atLeast = ([source, binding]: Test, needed: number): string => (binding < needed ? `(${source})` : source)

export function writeCondition(predicate: Predicate, velocity: Velocity, sums: DecimalSums): string {
  return test(predicate, velocity, sums)[0]
}

function junction(tests: Test[], binding: number): Test {
  return tests.length === 1
    ? tests[0]!
    : [tests.map((part) => atLeast(part, binding)).join(binding === OR ? ' || ' : ' && '), binding]
}

function test(predicate: Predicate, velocity: Velocity, sums: DecimalSums): Test {
  switch (predicate.type) {
    case 'all':
    case 'any':
      return junction(
        predicate.of.map((part) => test(part, velocity, sums)),
        predicate.type === 'any' ? OR : AND
      )
    case 'not':
      return junction(
        alternatives(predicate.of, velocity, sums).map((part) => [`!${atLeast(part, ATOM)}`, ATOM]),
        AND
      )
    case 'group':
      return [`(${test(predicate.of, velocity, sums)[0]})`, ATOM]
    case 'constant':
      return [String(predicate.value), ATOM]
    case 'truthy':
      return [velocity.reference(predicate.variable), ATOM]
    case 'empty':
      return [`$StringUtils.isEmpty(${velocity.reference(predicate.variable)})`, ATOM]
    case 'search':
      return [search(predicate, velocity), ATOM]
    case 'records':
      return junction(alternatives(predicate, velocity, sums), OR)
    case 'numbers':
      return compareNumbers(predicate, velocity, sums)
    case 'texts':
      return compareTexts(predicate, velocity)
    case 'opaque': {
      const source = passThrough(predicate.expression, quote, (variable) => `$${velocity.path(variable).join('.')}`)
      return [source, /\|\||\bor\b/.test(source) ? OR : AND]
    }
  }
}

/** The tests of which one has to hold. */
function alternatives(predicate: Predicate, velocity: Velocity, sums: DecimalSums): Test[] {
  if (predicate.type === 'any') return predicate.of.map((part) => test(part, velocity, sums))
  if (predicate.type !== 'records') return [test(predicate, velocity, sums)]
  const [list, key] = velocity.listAndKey(predicate.variable)
  return predicate.searches.map((part) => [`$map.hasElement(${list}.list(), ${quote(key!)}, ${pattern(part)})`, ATOM])
}

function search(predicate: Search, velocity: Velocity): string {
  const {mode, term, foldCase} = predicate
  const subject = velocity.reference(predicate.variable)
  if (mode !== 'begins' && mode !== 'ends') return `${subject}.matches(${pattern(predicate)})`
  return `$StringUtils.${mode === 'begins' ? 'startsWith' : 'endsWith'}${foldCase ? 'IgnoreCase' : ''}(${subject}, ${quote(term)})`
}

function pattern({mode, term, foldCase}: Search): string {
  // Without `u`, Java folds only the case of ASCII.
  const isRegex = mode === 'regex'
  const beyondAscii = /\P{ASCII}/u.test(term) || (isRegex && /\\[ux]/.test(term))
  const unicode = beyondAscii && (foldCase || (isRegex && /\(\?[a-z]*i/.test(term)))
  const flags = `(?${foldCase ? 'i' : ''}s${unicode ? 'u' : ''})`
  if (mode === 'regex') return quote(flags + term)
  const [before, after] = {contains: ['.*', '.*'], begins: ['', '.*'], ends: ['.*', ''], equals: ['\\A', '\\Z']}[mode]
  return quote(`${flags}${before}${literalPattern(term)}${after}`)
}

function compareNumbers(
  {left, operator, right, explicit}: NumberComparison,
  velocity: Velocity,
  sums: DecimalSums
): Test {
  velocity.checkDivision(left)
  velocity.checkDivision(right)
  if (velocity.options.exact && (left.type === 'arithmetic' || right.type === 'arithmetic')) {
    const sides = [left, right].map((side) =>
      side.type === 'arithmetic' ? sums.hold(side) : writeValue(side, velocity)
    )
    const results = sides.filter((_, index) => [left, right][index]!.type === 'arithmetic')
    return guarded(sides.join(` ${operator} `), operator, results.map(isPresent))
  }

  noteBinarySum(left, velocity)
  noteBinarySum(right, velocity)
  const subject = writeValue(left, velocity)
  const source = `${explicit ? `$numeric.toNumber(${subject})` : subject} ${operator} ${writeValue(right, velocity)}`

  // Velocity 2.4 throws where a sum without a result is ordered or calculated with, and finds two such sums equal.
  const isFragile = (side: Numeric, other: Numeric): boolean =>
    side.type === 'arithmetic' &&
    (/[<>]/.test(operator) ||
      constantOf(other) === undefined ||
      side.steps.length > 1 ||
      operandsOf(side).some(({type}) => type === 'arithmetic'))
  const fragile = [...(isFragile(left, right) ? [left] : []), ...(isFragile(right, left) ? [right] : [])]
  return guarded(source, operator, [...new Set(fragile.flatMap((side) => guardsOf(side, velocity)))])
}

function guarded(source: string, operator: NumberComparison['operator'], guards: string[]): Test {
  if (guards.length === 0) return [source, COMPARISON]
  return operator === '!=' ? [`!(${guards.join(' && ')}) || ${source}`, OR] : [[...guards, source].join(' && '), AND]
}

/** What must hold for a sum to have a result. */
function guardsOf(value: Numeric, velocity: Velocity): string[] {
  if (value.type === 'number') return []
  if (value.type === 'variable') return [isPresent(`$numeric.toNumber(${velocity.reference(value)})`)]
  const divisors = value.steps.filter(([operator, operand]) => '/%'.includes(operator) && !constantOf(operand))
  return [
    ...operandsOf(value).flatMap((operand) => guardsOf(operand, velocity)),
    ...divisors.map(([, divisor]) => `${writeValue(divisor, velocity)} != 0`)
  ]
}

function compareTexts({left, operator, right, foldCase}: TextComparison, velocity: Velocity): Test {
  const isFixed = (value: Value): value is Extract<Value, {value: unknown}> =>
    value.type === 'string' || value.type === 'boolean'
  if (isFixed(left) && isFixed(right)) return [String(holds(String(left.value), operator, String(right.value))), ATOM]

  const [first, second] = [left, right].map((value) => {
    if (value.type === 'string') return quote(foldCase ? value.value.toLowerCase() : value.value)
    if (value.type === 'concatenation') return interpolate(value.parts, velocity)
    return writeValue(value, velocity) + (foldCase ? '.toLowerCase()' : '')
  }) as [string, string]

  if (operator !== '==' && operator !== '!=') {
    // Velocity orders only numbers.
    if (left.type === 'variable') return [`${first}.compareTo(${second}) ${operator} 0`, COMPARISON]
    if (right.type === 'variable') return [`0 ${operator} ${second}.compareTo(${first})`, COMPARISON]
    return [`0 ${operator} $StringUtils.defaultString(${second}).compareTo(${first})`, COMPARISON]
  }

  // Velocity 2 compares strings that look like numbers as numbers, so that "01234" would equal "1234".
  const looksNumeric = (value: Value): boolean =>
    value.type === 'string' &&
    (readDecimal(value.value) !== undefined || /^[+-]?[\d.]+(?:e[+-]?\d+)?$/i.test(value.value))
  if (!looksNumeric(left) && !looksNumeric(right)) return [`${first} ${operator} ${second}`, COMPARISON]
  const asText = (value: Value, source: string): string =>
    value.type === 'variable' ? `"$!{${source.slice(1)}}"` : source
  return [`${operator === '!=' ? '!' : ''}$StringUtils.equals(${asText(left, first)}, ${asText(right, second)})`, ATOM]
}

export function writeValue(value: Value, velocity: Velocity, inside = 0): string {
  switch (value.type) {
    case 'variable':
      return velocity.reference(value)
    case 'string':
      return quote(value.value)
    case 'number':
    case 'boolean':
      return String(value.value)
    case 'concatenation':
      return interpolate(value.parts, velocity)
    case 'arithmetic': {
      const binding = '+-'.includes(value.steps[0]![0]) ? 1 : 2
      let source = writeValue(value.first, velocity, binding)
      let known = constantOf(value.first)
      for (const [operator, operand] of value.steps) {
        const right = constantOf(operand)
        // Between two whole literals, Velocity drops the fraction.
        const truncates = operator === '/' && known !== undefined && right && !Number.isInteger(known / right)
        const divisor = truncates && Number.isInteger(right) ? `${plainNumber(right)}.0` : undefined
        source += ` ${operator} ${divisor ?? writeValue(operand, velocity, binding)}`
        known =
          known === undefined
            ? undefined
            : constantOf({...value, first: {type: 'number', value: String(known)}, steps: [[operator, operand]]})
      }
      return value.grouped || binding <= inside ? `(${source})` : source
    }
  }
}

/** Joined by `+`, a missing value would print as its own name; in a string it is empty. */
function interpolate(parts: Extract<Value, {type: 'concatenation'}>['parts'], velocity: Velocity): string {
  const escapes: Readonly<Record<string, string>> = {$: '${esc.d}', '#': '${esc.h}', '\\': '${esc.b}', '"': '""'}
  const pieces = parts.map((part) =>
    part.type === 'string'
      ? part.value.replace(/[$#\\"]/g, (sign) => escapes[sign]!)
      : `$!{${velocity.reference(part).slice(1)}}`
  )
  return `"${pieces.join('')}"`
}
