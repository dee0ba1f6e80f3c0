import type {Position} from 'unist'
import type {Expression, Nodes, Opaque, Variable, WithArguments} from '../tree/nodes.js'
import {inclusionOf, withoutInclusion} from '../tree/origins.js'
import {childrenOf, pathOf, walkExpression} from '../tree/query.js'
import {commands, isCommandName, subtypes, type Signature, type VariableRole} from './commands.js'

export interface VariableUse {
  /** `$ORDER.DATE` */
  name: string
  role: VariableRole
  /** The type of the command; a condition's is `if`. */
  command: string
  /** Where the variable belongs to a loop's item: the list that the loop runs over. */
  list?: string
  /** The included file that the position is in. */
  path?: string
  position?: Position
}

type Use = (variable: Variable, role: VariableRole) => void

/** The uses of variables, in source order. Unless `complete`, only the first condition of a branch counts. */
export function findVariables(tree: Nodes, complete = true): VariableUse[] {
  const uses: VariableUse[] = []

  function collect(node: Nodes, loops: ReadonlyMap<string, string>): void {
    const own: VariableUse[] = []
    const command = node.type === 'branch' ? 'if' : node.type
    const listed = node.type === 'branch' && !complete ? {...node, conditions: node.conditions.slice(0, 1)} : node
    eachVariable(listed, (variable, role) => {
      const source = node.type === 'for' && role === 'loop-item' ? node.list.name : loops.get(pathOf(variable)[0])
      const list = role === 'snippet' ? undefined : source
      own.push({name: variable.name, role, command, ...(list && {list}), position: variable.position})
    })
    own.sort((a, b) => (a.position?.start.offset ?? 0) - (b.position?.start.offset ?? 0))
    for (const use of own) uses.push(use)

    const inner = node.type === 'for' ? new Map(loops).set(pathOf(node.item)[0], node.list.name) : loops
    for (const child of childrenOf(node)) collect(child, inner)
  }

  collect(tree, new Map())
  return uses
}

/** A use as the API gives it, with the path of an included file beside its position. */
export function withPath(use: VariableUse): VariableUse {
  const path = inclusionOf(use.position)?.path
  return path === undefined ? use : {...use, path, position: withoutInclusion(use.position!)}
}

/** The variables in one node's own tag, not those of its children. The table of commands says where they are. */
export function eachVariable(node: Nodes, use: Use): void {
  if (node.type === 'branch') {
    inUnused(node, use)
    for (const condition of node.conditions) {
      if (condition.type === 'invalid') continue
      if (condition.subtype === 'freeform') within(condition.expression, 'tested', use)
      else inArguments(condition, subtypes[condition.subtype], use)
    }
  } else if (node.type === 'include' || node.type === 'layout') {
    for (const {value} of node.parameters) within(value, 'read', use)
  } else if (isCommandName(node.type)) inArguments(node as WithArguments, commands[node.type], use)
}

function inArguments(node: WithArguments, {slots, parameters}: Signature, use: Use): void {
  inUnused(node, use)
  for (const {field, accepts, role = 'read'} of [...slots, ...(parameters?.values() ?? [])]) {
    if (accepts.includes('variable'))
      within((node as unknown as Record<string, Expression | undefined>)[field], role, use)
  }
}

function inUnused({unused = []}: Pick<WithArguments, 'unused'>, use: Use): void {
  for (const {type, value, position} of unused) {
    if (type === 'unused' && value.startsWith('$')) use({type: 'variable', name: value, position}, 'unused')
  }
}

function within(expression: Expression | Opaque | undefined, role: VariableRole, use: Use): void {
  if (expression) walkExpression(expression, (node) => node.type === 'variable' && use(node, role))
}
