// What the grammar's actions build.
import type {Position} from 'unist'
import type {Expression, Operation} from '../tree/nodes.js'
import type {Clause, Fault, RawTag, Token} from './tokens.js'

/** An operator, the operand after it, and whether the operator was written as a word. */
export type Step = [operator: Operation['operators'][number], operand: Expression, isWord?: boolean]

export function clause(tokens: Token[], subtype: Clause['subtype'] = null, position?: Position): Clause {
  return {join: undefined, subtype, tokens, position}
}

export function withBody(tag: RawTag, body: RawTag['body'] | null): RawTag {
  return body ? {...tag, body} : tag
}

/** Operands joined by operators of one rank. It remembers which were words, if any was. */
export function operation(head: Expression, tail: readonly Step[], position: Position): Operation {
  const operands = [head, ...tail.map(([, operand]) => operand)]
  const node: Operation = {type: 'operation', operands, operators: tail.map(([operator]) => operator), position}
  if (tail.some(([, , isWord]) => isWord)) node.words = tail.map(([, , isWord]) => Boolean(isWord))
  return node
}

/** The first tag or invisible character among the characters of a name. */
export function interruption(parts: ReadonlyArray<string | Fault>): Fault | undefined {
  return parts.find((part) => typeof part !== 'string')
}

/** The name that is left without its interruptions. Before arguments, a subtype may follow it. */
export function interruptedName(parts: ReadonlyArray<string | Fault>, hasArguments: boolean): string {
  const characters = parts.filter((part) => typeof part === 'string')
  const words = characters.join('').trim().toLowerCase()
  return hasArguments ? words.split(' ')[0]! : words
}
