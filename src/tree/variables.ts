import type {Position} from 'unist'
import type {Condition, Expression, Nodes, Opaque, Variable} from './nodes.js'
import {childrenOf, pathOf, walkExpression} from './query.js'

/**
 * `read` is a value that a command works with but does not show: a zone, a limit, a term of a sum. `unused` is
 * an argument that its command ignores.
 */
export type VariableRole = 'shown' | 'tested' | 'list' | 'set' | 'loop-item' | 'snippet' | 'read' | 'unused'

export interface VariableUse {
  /** `$ORDER.DATE` */
  name: string
  role: VariableRole
  /** The type of the command; a condition's is `if`. */
  command: string
  /** Where the variable belongs to a loop's item: the list that the loop runs over. */
  list?: string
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

/** The variables in one node's own tag, not those of its children. */
function eachVariable(node: Nodes, use: Use): void {
  if ('unused' in node) inUnused(node, use)
  switch (node.type) {
    case 'showvar':
    case 'shownumber':
    case 'showphone':
      return use(node.variable, 'shown')
    case 'showdate':
      within(node.variable, 'shown', use)
      return within(node.timezone, 'read', use)
    case 'showprice':
      use(node.variable, 'shown')
      within(node.currency, 'read', use)
      return within(node.region, 'read', use)
    case 'showsnippet':
      return use(node.variable, 'snippet')
    case 'setvar':
      use(node.variable, 'set')
      within(node.count, 'list', use)
      return within(node.value, 'read', use)
    case 'for':
      use(node.item, 'loop-item')
      use(node.list, 'list')
      return within(node.breakAt, 'read', use)
    case 'branch':
      for (const condition of node.conditions) if (condition.type === 'condition') inCondition(condition, use)
  }
}

function inUnused({unused = []}: Pick<Condition, 'unused'>, use: Use): void {
  for (const {type, value, position} of unused) {
    if (type === 'unused' && value.startsWith('$')) use({type: 'variable', name: value, position}, 'unused')
  }
}

function inCondition(condition: Condition, use: Use): void {
  inUnused(condition, use)
  if (condition.subtype === 'freeform') return within(condition.expression, 'tested', use)
  use(condition.variable, condition.subtype.startsWith('list-') ? 'list' : 'tested')
  if (condition.subtype === 'variable') within(condition.value, 'tested', use)
}

function within(expression: Expression | Opaque | undefined, role: VariableRole, use: Use): void {
  if (expression) walkExpression(expression, (node) => node.type === 'variable' && use(node, role))
}
