import {VFile} from 'vfile'
import {plainNumber} from '../../language/decimal.js'
import {isVariableName} from '../../language/names.js'
import {createReport, stopOnErrors} from '../../messages/report.js'
import {code} from '../../messages/rule.js'
import {parseFile} from '../../parse/index.js'
import type {
  Condition,
  Content,
  Expression,
  Flag,
  FlagName,
  Nodes,
  NumberLiteral,
  Opaque,
  StringLiteral,
  Variable
} from '../../tree/nodes.js'
import {requireValid} from '../../validate/index.js'

/** A variable's name, with or without its dollar sign. */
export type Name = string | Variable

/** A string is text, whatever it holds. */
export type Body = ReadonlyArray<Content | string> | Content | string

export function refuse(why: string): never {
  const file = new VFile()
  createReport(file)('invalid-tree', undefined, {why})
  return stopOnErrors(file) as never
}

/** Throws a `MailcodeError` for a node that `check` would refuse. */
export function checked<Built extends Nodes>(node: Built): Built {
  const defined = Object.fromEntries(
    Object.entries(node).filter(([, value]) => value !== undefined)
  ) as unknown as Built
  requireValid(defined, new VFile(), {})
  return defined
}

export function checkedCondition<Built extends Condition>(condition: Built): Built {
  checked({type: 'branch', conditions: [condition], children: []})
  return condition
}

export function variable(name: Name): Variable {
  if (typeof name === 'object' && name?.type === 'variable') return name
  const full = typeof name === 'string' && (name.startsWith('$') ? name : `$${name}`)
  if (!full || !isVariableName(full)) refuse(`${code(String(name))} is no variable name`)
  return {type: 'variable', name: full}
}

export function string(value: string): StringLiteral {
  if (typeof value !== 'string') refuse(`${code(String(value))} is no string`)
  if (value.includes('\u00A0')) refuse('inside a command, U+00A0 is read as a space')
  return {type: 'string', value}
}

export function number(value: number): NumberLiteral {
  if (!Number.isFinite(value)) refuse(`${code(String(value))} is no number`)
  return {type: 'number', value: plainNumber(value)}
}

export function optionalString(value: string | undefined): StringLiteral | undefined {
  return value === undefined ? undefined : string(value)
}

/** A string or number is that literal; a variable has to be a node. */
export function operand<Given extends Expression = never>(
  value: string | number | Given
): StringLiteral | NumberLiteral | Given {
  return typeof value === 'object' && value
    ? value
    : typeof value === 'number'
      ? number(value)
      : string(value as string)
}

export function flags(switches: Partial<Record<FlagName, boolean>>, encodings: readonly FlagName[] = []): Flag[] {
  const names = Object.entries(switches).flatMap(([name, on]) => (on ? [name as FlagName] : []))
  return [...new Set([...names, ...encodings])].map((name) => ({type: 'flag', name}))
}

export function body(content: Body): Content[] {
  return [content].flat().map((child) => (typeof child === 'string' ? {type: 'text', value: child} : child))
}

/** Reads the source of one freeform condition with the grammar. */
export function freeform(source: string): Expression | Opaque {
  const file = new VFile(`{if: ${source}}{end}`)
  const [block, other] = parseFile(file, {}).children
  stopOnErrors(file)
  const [branch, second] = block?.type === 'if' && !other ? block.children : []
  const [condition, joined] = branch?.children.length === 0 && !second ? branch.conditions : []
  if (joined || condition?.type !== 'condition' || condition.subtype !== 'freeform')
    refuse(`${code(source)} is not one expression`)
  // Its places are in a source that the caller never sees.
  return JSON.parse(
    JSON.stringify(condition.expression, (key, value: unknown) => (key === 'position' ? undefined : value))
  ) as Expression | Opaque
}
