// What the parameters of an include stand for. No back end has local variables, so they are renamed away.
import {commands, isCommandName} from '../language/commands.js'
import {readDecimal} from '../language/number-format.js'
import {eachVariable} from '../language/variables.js'
import type {Report} from '../messages/report.js'
import type {Content, Nodes, NumberLiteral, SetVar, StringLiteral, Variable} from '../tree/nodes.js'
import {rootOf} from '../tree/query.js'

export type Literal = StringLiteral | NumberLiteral

export interface Binding {
  /** The variable that takes the parameter's place. */
  name: string
  /** The variable is set to this just before each command that reads it, which is a place where a command may stand. */
  constant?: SetVar & {value: Literal}
}

/** By the parameter's name, without its `$`. */
export type Bindings = ReadonlyMap<string, Binding>

export function bindingOf(variable: Variable, bindings: Bindings): Binding {
  const root = rootOf(variable)
  const binding = bindings.get(root)
  return binding ? {...binding, name: binding.name + variable.name.slice(root.length + 1)} : {name: variable.name}
}

/** The literal that a variable stands for, in the variable's place. */
function literalOf(variable: Variable, bindings: Bindings): Literal | undefined {
  const {name, constant} = bindingOf(variable, bindings)
  return constant?.variable.name === name ? {...constant.value, position: variable.position} : undefined
}

/** The text of a `showvar` whose literal no encoding or escaping would change, such as `200px`. */
export function textOf(node: Content, bindings: Bindings): string | undefined {
  const literal = node.type === 'showvar' && !node.decrypt && literalOf(node.variable, bindings)
  const text = literal && (literal.type === 'number' ? readDecimal(literal.value) : literal.value)
  return text && /^[A-Za-z\d][A-Za-z\d.]{0,60}$/.test(text) ? text : undefined
}

/** Reports a command that cannot work with a parameter as it is written. */
export function checkUse(node: Content, bindings: Bindings, report: Report): void {
  if (node.type === 'for' && literalOf(node.list, bindings)) {
    const {name, position} = node.list
    report('invalid-value', position, {
      name,
      actual: literalOf(node.list, bindings)!.value,
      wanted: 'a list',
      level: 'error'
    })
  }
  if (node.type !== 'code' || node.language.value.toLowerCase() === 'mailcode') return
  const words = new Set(node.value.toLowerCase().match(/\w+/g))
  const name = [...bindings.keys()].find(
    (root) => words.has(root.toLowerCase()) && bindings.get(root)!.name !== `$${root}`
  )
  if (name) report('parameter-in-code', node.opener, {actual: `$${name}`})
}

/** Replaces the parameters in a command's own tag, and adds the constants that it then reads. */
export function bind(node: Nodes, bindingsOf: (variable: Variable) => Bindings, constants: Set<SetVar>): void {
  // Targets can do more with a fixed zone or currency than with a variable.
  const fields = node as unknown as Record<string, Variable | Literal | undefined>
  for (const {field, accepts} of (isCommandName(node.type) && commands[node.type].parameters?.values()) || []) {
    const value = fields[field]
    const literal = value?.type === 'variable' && literalOf(value, bindingsOf(value))
    if (literal && accepts.includes(literal.type)) fields[field] = literal
  }
  eachVariable(node, (variable, role) => {
    if (role === 'snippet' || role === 'unused') return
    const {name, constant} = bindingOf(variable, bindingsOf(variable))
    variable.name = name
    if (constant) constants.add(constant)
  })
}
