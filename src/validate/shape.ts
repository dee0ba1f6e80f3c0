import type {Node} from 'unist'
import {commands, comparators, isCommandName, isSubtype, subtypes, type Signature} from '../language/commands.js'
import {isVariableName} from '../language/names.js'
import type {Report} from '../messages/report.js'
import {code} from '../messages/rule.js'
import type {Assignment, Branch, Expression, Nodes, Opaque, WithArguments, WithCloser} from '../tree/nodes.js'
import {tagPosition, walkExpression} from '../tree/query.js'

const operators: readonly string[] = [...comparators, '+', '-', '*', '/', '%', '&&', '||']

/**
 * Checks what the parser guarantees but a plugin or a stored tree may not, so that nothing reaches a target as code that was
 * meant as a name. Gives false where the node cannot be looked at further.
 */
export function checkShape(node: Nodes, explained: boolean, report: Report): boolean {
  const why = problemOf(node, explained)
  if (why) report('invalid-tree', tagPosition(node), {why})
  return !why
}

function problemOf(node: Nodes, explained: boolean): string | undefined {
  if (node.type === 'root' || node.type === 'escape') return undefined
  const leftOver = invalidProblem((node as WithCloser).closerUnused, explained)
  if (leftOver) return leftOver
  if (node.type === 'invalid') return invalidProblem([node], explained)
  if (node.type === 'branch') return branchProblem(node, explained)
  if (node.type === 'if') {
    const elseAt = node.children.findIndex((branch) => branch.conditions.length === 0)
    const inOrder = node.children.length > 0 && elseAt !== 0 && (elseAt < 0 || elseAt === node.children.length - 1)
    return inOrder ? undefined : 'an `if` starts with a condition, and only its last branch may have none'
  }
  if (node.type === 'text' || !isCommandName(node.type)) return `${code(String(node.type))} is no type of node`
  if (node.type === 'setvar' && !node.value && !node.count) return '`setvar` needs a value or a count'
  if (node.type === 'code' && /\{\s*code\s*\}/i.test(node.value)) {
    return 'the body of `code` cannot hold `{code}`'
  }
  return argumentProblem(node, commands[node.type], explained)
}

function branchProblem(branch: Branch, explained: boolean): string | undefined {
  for (const condition of branch.conditions) {
    let why: string | undefined
    if (condition.type === 'invalid') why = invalidProblem([condition], explained)
    else if (condition.subtype === 'freeform') why = valueProblem(condition.expression)
    else if (!isSubtype(condition.subtype)) why = `${code(String(condition.subtype))} is no subtype`
    else why = argumentProblem(condition, subtypes[condition.subtype], explained)
    if (why) return why
  }
  return invalidProblem(branch.unused, explained)
}

function invalidProblem(
  nodes: ReadonlyArray<Node & {value: string}> | undefined,
  explained: boolean
): string | undefined {
  const node = explained ? undefined : nodes?.find(({type}) => type === 'invalid')
  return node && (node.value ? `${code(node.value)} is not valid Mailcode` : 'a block is never closed')
}

function argumentProblem(node: WithArguments, signature: Signature, explained: boolean): string | undefined {
  const fields = node as unknown as Record<string, Expression | Expression[] | string | undefined>
  for (const {field, needs, accepts, most = 0} of signature.slots) {
    const value = fields[field]
    let why: string | undefined
    if (accepts[0] === 'in') continue
    if (Array.isArray(value) && value.length > most) why = `\`${field}\` takes only ${most}`
    else if (value === undefined || (Array.isArray(value) && value.length === 0))
      why = needs && `\`${field}\` is missing`
    else if (typeof value === 'string')
      why = accepts[0] === 'comparator' && comparators.includes(value) ? undefined : `\`${field}\` is invalid`
    else why = Array.isArray(value) ? value.map(valueProblem).find(Boolean) : valueProblem(value)
    if (why) return why
  }
  for (const {field} of signature.parameters?.values() ?? []) {
    const why = fields[field] && valueProblem(fields[field] as Expression)
    if (why) return why
  }
  if (!Array.isArray(node.flags)) return '`flags` is missing'
  for (const {name} of node.flags)
    if (!signature.flags?.includes(name)) return `the flag ${code(name)} does not belong here`
  return invalidProblem(node.unused, explained)
}

function valueProblem(value: Expression | Opaque | Assignment): string | undefined {
  if (value.type === 'assignment') {
    const fits = value.variable?.type === 'variable' && /^(?:variable|string|number)$/.test(value.value?.type)
    return fits
      ? (valueProblem(value.variable) ?? valueProblem(value.value))
      : 'a parameter needs a variable and a value'
  }
  if (value.type === 'variable') {
    return isVariableName(value.name) ? undefined : `${code(String(value.name))} is no variable name`
  }
  if (value.type === 'string') return undefined
  if (value.type === 'number') {
    return /^-?\d+(?:[.,]\d+)?$/.test(value.value) ? undefined : `${code(String(value.value))} is no number`
  }
  let why: string | undefined
  walkExpression(value, (node) => {
    if (node.type === 'variable' || node.type === 'number') why ??= valueProblem(node)
    else if (node.type === 'operation') {
      const fits =
        node.operators.length === node.operands.length - 1 && node.operators.every((sign) => operators.includes(sign))
      if (!fits || node.operators.length === 0) why ??= 'an operation needs an operator between each two operands'
    }
  })
  return why
}
