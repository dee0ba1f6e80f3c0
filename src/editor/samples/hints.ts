import type {Node} from 'unist'
import {visit} from 'unist-util-visit'
import type {Condition, Expression, Nodes, Root} from '../../index.js'
import {commands, isCommandName} from '../../language/commands.js'
import {eachVariable} from '../../language/variables.js'
import {eachPart} from '../parts.js'

/** What a command says about the value that a variable should have. */
export type Hint =
  | {kind: 'date' | 'price' | 'number' | 'count' | 'zone' | 'currency' | 'region'}
  | {kind: 'phone'; country: string}
  | {kind: 'value'; value: string | number | boolean}

type Give = (node: Node | undefined, hint: Hint) => void

/** A parameter means the same in every command that takes it. */
const byParameter: Readonly<Record<string, Hint>> = {
  timezone: {kind: 'zone'},
  currency: {kind: 'currency'},
  region: {kind: 'region'},
  'break-at': {kind: 'count'}
}

/** The hints of a template, by the offset of the variable that each is about. */
export function hintsOf(tree: Root): Map<number | undefined, Hint> {
  const hints = new Map<number | undefined, Hint>()
  const give: Give = (node, hint) => {
    if (node?.type === 'variable') hints.set(node.position?.start.offset, hint)
  }
  visit(tree, (node) => {
    fromCommand(node, give)
    eachPart(node, (part) => fromPart(part as Condition | Expression, give))
  })
  return hints
}

function fromCommand(node: Nodes, give: Give): void {
  if (!isCommandName(node.type)) return
  const shown = shownBy(node)
  if (shown) eachVariable(node, (variable, role) => role === 'shown' && give(variable, shown))
  for (const [name, {field}] of commands[node.type].parameters ?? []) {
    const hint = byParameter[name]
    if (hint) give(Reflect.get(node, field) as Node | undefined, hint)
  }
}

/** For the commands that cannot show just any text. */
function shownBy(node: Nodes): Hint | undefined {
  if (node.type === 'showdate') return {kind: 'date'}
  if (node.type === 'showprice') return {kind: 'price'}
  if (node.type === 'shownumber') return {kind: 'number'}
  return node.type === 'showphone' ? {kind: 'phone', country: node.country.value.toUpperCase()} : undefined
}

function fromPart(part: Condition | Expression, give: Give): void {
  if (part.type === 'unary' && part.operator === '-') give(part.operand, {kind: 'count'})
  else if (part.type === 'operation') {
    const [first, second] = part.operands
    const operator = part.operators[0]!
    if (/[=<>]/.test(operator)) compare(first!, operator, second!, give)
    // With a string among them, `+` joins texts.
    else if (!/[&|]/.test(operator) && !part.operands.some(({type}) => type === 'string')) {
      for (const operand of part.operands) give(operand, {kind: 'count'})
    }
  } else if (part.type === 'condition') {
    if (part.subtype === 'variable') compare(part.variable, part.operator, part.value, give)
    else if ('value' in part) {
      const operator = {'bigger-than': '>', 'smaller-than': '<', 'equals-number': '=='}[part.subtype]
      compare(part.variable, operator, {type: 'number', value: part.value.value}, give)
    } else if ('terms' in part && !part.subtype.includes('not-') && !part.flags.some(({name}) => name === 'regex')) {
      give(part.variable, {kind: 'value', value: part.terms[0]!.value})
    }
  }
}

/** Hints at a value that passes the test, so that the preview shows the branch. */
function compare(left: Expression, operator: string, right: Expression, give: Give): void {
  const ordered = /[<>]/.test(operator)
  if (right.type === 'number' || (right.type === 'string' && ordered)) {
    const step = operator === '<' ? -1 : operator === '>' || operator === '!=' ? 1 : 0
    const value = Number((Number(right.value.replace(',', '.')) + step).toPrecision(15))
    give(left, Number.isFinite(value) ? {kind: 'value', value} : {kind: 'count'})
  } else if (ordered) for (const side of [left, right]) give(side, {kind: 'count'})
  else if (operator === '==' && (right.type === 'string' || right.type === 'boolean')) {
    give(left, {kind: 'value', value: right.value})
  }
}
