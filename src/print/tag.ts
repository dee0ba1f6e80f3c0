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
  return [paint('{', 'bracket'), conditions.join(' '), paint('}', 'bracket')].join('')
}

export function printCloser(node: Block, paint: Paint = plain): string {
  const name = node.type === 'showurl' || node.type === 'code' ? node.type : 'end'
  return tag(name, name === 'end' ? printUnused(node.closerUnused, paint) : '', paint)
}

// Joining gives one flat string. Pieces added with `+` would all stay in memory until the whole document is done.
function tag(name: string, printed: string, paint: Paint): string {
  return [
    paint('{', 'bracket'),
    paint(name, 'command-name'),
    printed && colon(printed, paint),
    paint('}', 'bracket')
  ].join('')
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
  const regex = hasFlag(node, 'regex')

  for (const {field, accepts} of signature.slots) {
    const value = fields[field]
    if (Array.isArray(value))
      addList(
        printed,
        value,
        value.map((member) => printValue(member, regex, paint))
      )
    else if (value && accepts[0] !== 'comparator') {
      printed.push({text: leadIn(node, field, paint) + printValue(value, regex, paint), offset: offsetOf(value)})
    }
  }
  if (signature.ordered && printed.length > 1 && (printed[1]!.offset ?? Infinity) < (printed[0]!.offset ?? Infinity)) {
    for (const argument of printed) argument.offset = undefined
  }
  for (const [name, {field}] of signature.parameters ?? []) {
    const value = fields[field] as Expression | undefined
    if (value)
      printed.push({
        text: paint(`${name}=`, 'token-paramname') + printExpression(value, paint),
        offset: offsetOf(value)
      })
  }
  const {flags, unused} = node
  if (flags.length > 0)
    addList(
      printed,
      flags,
      flags.map(({name}) => paint(`${name}:`, 'token-keyword')),
      Number.MAX_SAFE_INTEGER
    )
  if (unused)
    addList(
      printed,
      unused,
      unused.map(({value}) => paint(value, 'verbatim'))
    )

  // The comparator is printed with its value, so one that is unused must not come before that.
  if (node.type === 'condition' && unused?.some(({value}) => value === '==')) {
    for (const argument of printed.slice(-unused.length)) argument.offset = Number.MAX_SAFE_INTEGER
  }

  let last = -1
  let inOrder = true
  for (const argument of printed) {
    argument.offset ??= last
    inOrder &&= argument.offset >= last
    last = argument.offset
  }
  if (!inOrder) printed.sort((a, b) => a.offset! - b.offset!)
  return printed.length === 1 ? printed[0]!.text : printed.map(({text}) => text).join(' ')
}

function offsetOf(node: Node): number | undefined {
  return node.position?.start.offset
}

/** The order inside a list is a fact of the tree, so its members take the list's places from left to right. */
function addList(printed: Argument[], members: readonly Node[], texts: readonly string[], unplaced?: number): void {
  const offsets = members.map(offsetOf)
  if (offsets.length > 1) offsets.sort((a, b) => a! - b!)
  texts.forEach((text, index) => printed.push({text, offset: offsets[index] ?? unplaced}))
}

function printValue(value: Expression, regex: boolean, paint: Paint): string {
  return regex && value.type === 'string'
    ? paint(quoteString(value.value, true), 'token-stringliteral')
    : printExpression(value, paint)
}

/** The sign or word that stands before an argument. */
function leadIn(node: Command | Condition, field: string, paint: Paint): string {
  if (node.type === 'for' && field === 'list') return `${paint(node.bareIn ? 'in' : 'in:', 'token-keyword')} `
  if (field !== 'value') return ''
  if (node.type === 'setvar') return node.impliedEquals ? '' : `${paint('=', 'token-operand')} `
  return node.type === 'condition' && node.subtype === 'variable' ? `${paint(node.operator, 'token-operand')} ` : ''
}
