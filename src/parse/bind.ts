import type {Position} from 'unist'
import {comparators, isFlagName, type Signature, type Slot, type ValueKind} from '../language/commands.js'
import type {Report} from '../messages/report.js'
import {printExpression} from '../print/expression.js'
import {rangeOf} from '../tree/locate.js'
import type {Flag, Invalid, Unused} from '../tree/nodes.js'
import {fixFor, nearestName} from './fixes.js'
import type {RawFlag, RawParameter, Token} from './tokens.js'

export interface Reading {
  source: string
  report: Report
}

/** A node under construction: `bind` adds a property for each argument. */
export interface Draft {
  [field: string]: unknown
  flags: Flag[]
  unused?: Array<Unused | Invalid>
}

interface Binding extends Reading {
  draft: Draft
  command: string
  signature: Signature
  /** A token was refused, so a missing argument is the same fault. */
  faulty: boolean
}

const kindLabels: Partial<Record<ValueKind, string>> = {
  variable: 'a variable',
  string: 'a string in quotes',
  number: 'a number'
}

/** Fills a node from its tokens, as its signature says. Gives false where it lacks an argument. */
export function bind(
  draft: Draft,
  command: string,
  signature: Signature,
  tokens: readonly Token[],
  place: Position,
  {source, report}: Reading
): boolean {
  const binding: Binding = {source, report, draft, command, signature, faulty: false}
  for (const slot of signature.slots) if (slot.most) draft[slot.field] = []

  let spare: Token[] | undefined
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!
    if (take(token, binding)) continue
    if (isStray(token, binding)) {
      // What follows a stray token cannot be trusted, so it is part of the same fault.
      refuse(token, tokens.slice(index + 1), binding)
      break
    }
    ;(spare ??= []).push(token)
  }

  const missing = signature.slots.find((slot) => slot.needs && isEmpty(draft[slot.field]))
  if (missing) {
    const misfit = spare?.find((token) => token.type !== 'flag' && token.type !== 'parameter') ?? spare?.[0]
    const suggestion = misfit?.type === 'operator' && misfit.value === '=' && command === 'variable' ? '==' : undefined
    const facts = {command, needs: missing.needs!, example: signature.example, suggestion}
    if (!binding.faulty) report('missing-argument', misfit?.position ?? place, facts)
    return false
  }

  for (const token of spare ?? []) {
    const value = printToken(token)
    report('unused-argument', token.position, {actual: value, command})
    ;(draft.unused ??= []).push({type: 'unused', value, position: token.position})
  }
  return true
}

function isEmpty(value: unknown): boolean {
  return value === undefined || (Array.isArray(value) && value.length === 0)
}

/** Gives false for a token that the command has no use for. */
function take(token: Token, binding: Binding): boolean {
  const {draft, signature} = binding
  if (token.type === 'parameter') return takeParameter(token, binding)

  const kind = kindOf(token)
  for (const slot of signature.slots) {
    const value = draft[slot.field]
    const open = slot.most ? (value as unknown[]).length < slot.most : value === undefined
    if (open && accepts(slot, kind)) {
      if (slot.most) (value as unknown[]).push(token)
      else draft[slot.field] = token.type === 'operator' ? token.value : token
      return true
    }
    if (open && signature.ordered) break
  }

  if (token.type === 'flag') return takeFlag(token, binding)
  return token.type === 'bad-variable' && refuseVariable(token, binding)
}

/** A token that is no argument. A sign counts where dropping it would change what the author meant. */
function isStray(token: Token, {command, draft}: Binding): boolean {
  if (token.type === 'parameter') return token.value?.type === 'junk'
  if (token.type === 'flag') return token.name === 'in' && draft.in !== undefined && draft.list === undefined
  if (token.type !== 'operator') return token.type === 'word' || token.type === 'junk'
  // The PHP library accepts `bigger-than: $A 1 * 2`, and so we only warn.
  const afterNumber = /-than$|-number$/.test(command) && draft.value !== undefined && '+-*/'.includes(token.value)
  return token.value !== '=' && token.value !== '==' && !afterNumber && !(command === 'variable' && !draft.variable)
}

function accepts(slot: Slot, kind: ValueKind | undefined): boolean {
  if (kind === undefined) return false
  // Only `showurl` tells a query parameter from another string.
  const asString = kind === 'query' && slot.field !== 'trackingId' && slot.accepts.includes('string')
  return asString || slot.accepts.includes(kind)
}

function kindOf(token: Token): ValueKind | undefined {
  switch (token.type) {
    case 'variable':
    case 'number':
    case 'assignment':
      return token.type
    case 'string':
      return token.value.includes('=') ? 'query' : 'string'
    case 'operation':
    case 'unary':
    case 'group':
    case 'boolean':
      return 'expression'
    case 'operator':
      return comparators.includes(token.value) ? 'comparator' : undefined
    case 'word':
      return token.value === 'in' ? 'in' : undefined
    case 'flag':
      return token.name === 'in' ? 'in' : undefined
    default:
      return undefined
  }
}

function takeFlag(token: RawFlag, binding: Binding): boolean {
  const {draft, signature, command, report} = binding
  const {name} = token
  if (!isFlagName(name)) {
    report('unknown-flag', token.position, {actual: `${name}:`, command, suggestion: nearestName(name, signature)})
    return keepInvalid(token, binding)
  }
  if (!signature.flags?.includes(name) || draft.flags.some((flag) => flag.name === name)) return false
  draft.flags.push(token as Flag)
  return true
}

function takeParameter(token: RawParameter, binding: Binding): boolean {
  const {draft, signature, command, report} = binding
  const {name, value} = token
  const parameter = signature.parameters?.get(name.value)

  if (parameter) {
    if (!value || !parameter.accepts.includes(value.type as ValueKind)) {
      if (value?.type === 'bad-variable') return refuseVariable(value, binding)
      const wanted = parameter.accepts.map((kind) => kindLabels[kind]).join(' or ')
      const suggestion = value?.type === 'junk' && parameter.accepts[0] === 'string' ? `"${value.value}"` : undefined
      report('invalid-parameter', (value ?? token).position, {name: name.value, wanted, suggestion})
      return keepInvalid(token, binding)
    }
    if (draft[parameter.field] !== undefined) return false
    draft[parameter.field] = value
    return true
  }

  const suggestion = nearestName(name.value, signature)
  if (suggestion || !value) {
    report('unknown-parameter', name.position, {actual: `${name.value}=`, command, suggestion})
    return keepInvalid(token, binding)
  }
  return value.type === 'bad-variable' && refuseVariable(value, binding)
}

function refuseVariable(token: Token, binding: Binding): true {
  const actual = binding.source.slice(...rangeOf(token.position))
  const suggestion = /^\$\{\w[\w.]*\}$/.test(actual) ? actual.replace(/[{}]/g, '') : undefined
  binding.report('invalid-variable', token.position, {actual, suggestion})
  return keepInvalid(token, binding)
}

function refuse(token: Token, rest: readonly Token[], binding: Binding): void {
  const {draft, signature, report, source} = binding
  const open = signature.slots.find((slot) => isEmpty(draft[slot.field]))
  const actual = source.slice(...rangeOf(token.position))
  const whole = {start: token.position!.start, end: (rest.at(-1) ?? token).position!.end}
  const suggestion = fixFor(actual, source.slice(...rangeOf(whole)), signature, open)
  report('unexpected-token', token.position, {actual, wanted: open?.needs ?? 'an argument or `}`', suggestion})
  keepInvalid({position: whole}, binding)
}

function keepInvalid({position}: Pick<Token, 'position'>, binding: Binding): true {
  binding.faulty = true
  ;(binding.draft.unused ??= []).push({type: 'invalid', value: binding.source.slice(...rangeOf(position)), position})
  return true
}

function printToken(token: Token): string {
  switch (token.type) {
    case 'flag':
      return `${token.name}:`
    case 'parameter':
      return `${token.name.value}=${token.value ? printToken(token.value) : ''}`
    case 'word':
    case 'operator':
    case 'junk':
    case 'bad-variable':
    case 'verbatim':
      return token.value
    default:
      return printExpression(token)
  }
}
