import type {Escaping} from '../language/escape.js'
import type * as Tree from '../tree/nodes.js'

/** What is done with a value after its encodings, by where it stands. */
export interface Finish {
  /** How it is escaped, if at all. The values in a link are not: the finished link is. */
  escape?: Escaping
  /** Its `urlencode:` writes a space as `%20`. */
  percentSpace?: boolean
}

export interface ResolvedShowDate extends Tree.ShowDate {
  format: Tree.StringLiteral
  timezone: Tree.StringLiteral | Tree.Variable
  locale: Tree.StringLiteral
  /** How the data spells the date: a Java pattern, `epoch-seconds` or `epoch-milliseconds`. */
  inputFormat: string
}

export interface ResolvedShowPrice extends Tree.ShowPrice {
  /** A currency's code, or a symbol. */
  currency: Tree.StringLiteral | Tree.Variable
  region: Tree.StringLiteral | Tree.Variable
}

export interface ResolvedShowUrl extends Omit<Tree.ShowUrl, 'children'>, Pick<Finish, 'escape'> {
  /** Without a tracking ID, the link is not tracked. */
  children: Resolved[]
}

export interface ResolvedBranch extends Omit<Tree.Branch, 'children' | 'conditions'> {
  conditions: Tree.Condition[]
  children: Resolved[]
}

export interface ResolvedIf extends Omit<Tree.If, 'children'> {
  children: ResolvedBranch[]
}

export interface ResolvedFor extends Omit<Tree.For, 'children'> {
  children: Resolved[]
}

export interface ResolvedText extends Tree.Text {
  /** The nodes of the tree that this text was joined from, where it is more than one. */
  parts?: Tree.Text[]
}

/**
 * A node as a target gets it. Defaults are filled in and values in URLs have `urlencode`. Comments, `mono` and `code` for
 * other targets are gone, and escapes are part of the text round them.
 */
export type Resolved =
  ResolvedText | ResolvedShow | ResolvedShowUrl | Tree.SetVar | ResolvedIf | ResolvedFor | Tree.Break | Tree.Code

export type ResolvedShow = Finish &
  (Exclude<Tree.Show, Tree.ShowDate | Tree.ShowPrice> | ResolvedShowDate | ResolvedShowPrice)

export function elseOf({children}: ResolvedIf): ResolvedBranch | undefined {
  const last = children.at(-1)
  return last?.conditions.length === 0 ? last : undefined
}

/** The bodies of a block. */
export function bodiesOf(node: Resolved): Resolved[][] {
  if (node.type === 'if') return node.children.map((branch) => branch.children)
  return node.type === 'for' || node.type === 'showurl' ? [node.children] : []
}

/** Whether a node holds a `break` of the loop that it stands in. */
export function mayBreak(node: Resolved): boolean {
  return node.type === 'break' || (node.type === 'if' && node.children.some((branch) => branch.children.some(mayBreak)))
}

/** Whether a body holds such a node, at any depth. */
export function someNode(nodes: readonly Resolved[], test: (node: Resolved) => boolean): boolean {
  return nodes.some((node) => test(node) || ('children' in node && bodiesOf(node).some((body) => someNode(body, test))))
}
