import type {Node} from 'unist'
import {commands, subtypes, type Signature} from '../language/commands.js'
import {protectEntities, quoteString} from '../language/strings.js'
import type {Block, Branch, Command, Comment, Condition, Expression, If, WithArguments} from '../tree/nodes.js'
import {hasFlag} from '../tree/query.js'
import {plain, printExpression, type Paint} from './expression.js'

interface Argument {
  text: string
  offset: number | undefined
}

/** A command's own tag in normal form; for a block, the opening one. */
export function printTag(node: Exclude<Command, If>, paint: Paint = plain): string {
  const printed = node.type === 'comment' ? printComment(node, paint) : printArguments(node, commands[node.type], paint)
  // Without arguments, the opening tag of a link would be the closing one.
  return tag(node.type, printed || (node.type === 'showurl' ? paint('""', 'token-stringliteral') : ''), paint)
}

export function printBranch(branch: Branch, first: boolean, paint: Paint = plain): string {
  if (branch.conditions.length === 0) return tag('else', printUnused(branch.unused, paint), paint)
  const join = branch.join ?? 'and'
  const conditions = branch.conditions.map((condition, index) => {
    const keyword = index === 0 ? paint(first ? 'if' : 'elseif', 'command-name') : paint(join, `logic-${join}`)
    return keyword + (condition.type === 'invalid' ? condition.value : printCondition(condition, paint))
  })
  return paint('{', 'bracket') + conditions.join(' ') + paint('}', 'bracket')
}

export function printCloser(node: Block, paint: Paint = plain): string {
  const name = node.type === 'showurl' || node.type === 'code' ? node.type : 'end'
  return tag(name, name === 'end' ? printUnused(node.closerUnused, paint) : '', paint)
}

function tag(name: string, printed: string, paint: Paint): string {
  return (
    paint('{', 'bracket') + paint(name, 'command-name') + (printed && colon(printed, paint)) + paint('}', 'bracket')
  )
}

function colon(printed: string, paint: Paint): string {
  return `${paint(':', 'hyphen')} ${paint(printed, 'params')}`
}

function printCondition(condition: Condition, paint: Paint): string {
  if (condition.subtype === 'freeform') return colon(printExpression(condition.expression, paint), paint)
  const printed = printArguments(condition, subtypes[condition.subtype], paint)
  return ` ${paint(condition.subtype, 'command-type')}${colon(printed, paint)}`
}

function printUnused(unused: WithArguments['unused'] = [], paint: Paint): string {
  return unused.map(({value}) => paint(value, 'verbatim')).join(' ')
}

function printComment({value, bare}: Comment, paint: Paint): string {
  const readsBack = /^[^\s"“”„]/.test(value) && !/[{}\\]|\s$/.test(value) && protectEntities(value) === value
  // A lone quote could pair up with one after the comment.
  const printed = bare && readsBack && value.split('"').length % 2 === 1 ? value : quoteString(value)
  return paint(printed, 'token-stringliteral')
}

/** Arguments keep the order of their positions; one without a position follows the one before it, or is a last flag. */
function printArguments(node: Exclude<Command, If> | Condition, signature: Signature, paint: Paint): string {
  const fields = node as unknown as Record<string, Expression | Expression[] | undefined>
  const printed: Argument[] = []

  // The order inside a list is a fact of the tree, so its members take the list's places from left to right.
  function addAll<Member extends Node>(
    members: readonly Member[],
    print: (member: Member) => string,
    unplaced?: number
  ): void {
    const offsets = members.flatMap((member) => member.position?.start.offset ?? []).sort((a, b) => a - b)
    members.forEach((member, index) => printed.push({text: print(member), offset: offsets[index] ?? unplaced}))
  }

  const regex = hasFlag(node, 'regex')
  const printValue = (value: Expression): string =>
    regex && value.type === 'string'
      ? paint(quoteString(value.value, true), 'token-stringliteral')
      : printExpression(value, paint)

  for (const {field, accepts} of signature.slots) {
    const value = fields[field]
    if (!value || accepts[0] === 'comparator') continue
    addAll(Array.isArray(value) ? value : [value], (member) => leadIn(node, field, paint) + printValue(member))
  }
  if (signature.ordered && printed.length > 1 && (printed[1]!.offset ?? Infinity) < (printed[0]!.offset ?? Infinity)) {
    for (const argument of printed) argument.offset = undefined
  }
  for (const [name, {field}] of signature.parameters ?? []) {
    const value = fields[field] as Expression | undefined
    if (value) addAll([value], () => paint(`${name}=`, 'token-paramname') + printValue(value))
  }
  addAll(node.flags, (flag) => paint(`${flag.name}:`, 'token-keyword'), Number.MAX_SAFE_INTEGER)
  addAll(node.unused ?? [], (unused) => paint(unused.value, 'verbatim'))

  let last = -1
  for (const argument of printed) last = argument.offset ??= last
  return printed
    .sort((a, b) => a.offset! - b.offset!)
    .map(({text}) => text)
    .join(' ')
}

/** The sign or word that stands before an argument. */
function leadIn(node: Command | Condition, field: string, paint: Paint): string {
  if (node.type === 'for' && field === 'list') return `${paint(node.bareIn ? 'in' : 'in:', 'token-keyword')} `
  if (field !== 'value') return ''
  if (node.type === 'setvar') return node.impliedEquals ? '' : `${paint('=', 'token-operand')} `
  return node.type === 'condition' && node.subtype === 'variable' ? `${paint(node.operator, 'token-operand')} ` : ''
}
