import type {Position} from 'unist'
import type {
  Content,
  Encoding,
  Expression,
  FlagName,
  Nodes,
  Opaque,
  Variable,
  WithArguments,
  WithOpener
} from './nodes.js'

export function hasFlag(node: WithArguments, name: FlagName): boolean {
  for (const flag of node.flags) if (flag.name === name) return true
  return false
}

export function encodingsOf(node: WithArguments): Encoding[] {
  return node.flags.map((flag) => flag.name).filter((name): name is Encoding => /^(?:url|idn)/.test(name))
}

/** `$ORDER.DATE` gives `['ORDER', 'DATE']`. */
export function pathOf({name}: Pick<Variable, 'name'>): [root: string, ...keys: string[]] {
  return name.includes('.') ? (name.slice(1).split('.') as [string, ...string[]]) : [name.slice(1)]
}

/** `$A.B.C` gives `['$A', '$A.B', '$A.B.C']`. */
export function prefixesOf({name}: Pick<Variable, 'name'>): string[] {
  const prefixes: string[] = []
  for (let dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) prefixes.push(name.slice(0, dot))
  prefixes.push(name)
  return prefixes
}

/** `$A.B.C` gives the variable `$A.B` and the key `C`. A name without a dot gives itself and no key. */
export function splitLastKey(variable: Variable): [owner: Variable, key?: string] {
  const {name} = variable
  const dot = name.lastIndexOf('.')
  return dot < 0 ? [variable] : [{...variable, name: name.slice(0, dot)}, name.slice(dot + 1)]
}

/** Whether a variable has more than one dot. */
export function isLongPath({name}: Pick<Variable, 'name'>): boolean {
  return name.indexOf('.') !== name.lastIndexOf('.')
}

/** `$ORDER.DATE` gives `ORDER`. */
export function rootOf({name}: Pick<Variable, 'name'>): string {
  const dot = name.indexOf('.')
  return name.slice(1, dot < 0 ? undefined : dot)
}

/** The place of a node's first tag, without a block's body. */
export function tagPosition(node: WithOpener): Position | undefined {
  return node.opener ?? node.position
}

export function childrenOf(node: Nodes): readonly Nodes[] {
  return ('children' in node && node.children) || []
}

/** Depth first, in source order. Leaner than `unist-util-visit`, which builds a list of ancestors for each node. */
export function walk(node: Nodes, enter: (node: Nodes, parent: Nodes | undefined) => void, parent?: Nodes): void {
  enter(node, parent)
  if ('children' in node && node.children) for (const child of node.children) walk(child, enter, node)
}

/** Puts what `replace` gives in the place of each node of each body, and goes on into that. */
export function replaceContent(tree: Nodes, replace: (node: Content) => Content[]): void {
  walk(tree, (node) => {
    if (node.type !== 'if' && 'children' in node && node.children) node.children = node.children.flatMap(replace)
  })
}

export function walkExpression(node: Expression | Opaque, enter: (node: Expression) => void): void {
  if (node.type === 'opaque') {
    for (const part of node.parts) if (part.type !== 'verbatim') enter(part)
    return
  }
  enter(node)
  if (node.type === 'operation') for (const operand of node.operands) walkExpression(operand, enter)
  else if (node.type === 'unary') walkExpression(node.operand, enter)
  else if (node.type === 'group') walkExpression(node.expression, enter)
}

export function ungroup(node: Expression): Expression {
  return node.type === 'group' ? ungroup(node.expression) : node
}
