import {findVariables} from '../../language/variables.js'
import type {Expression, Nodes, Opaque, Root} from '../../tree/nodes.js'
import {prefixesOf, rootOf, ungroup, walk, walkExpression} from '../../tree/query.js'

/** A variable that a mail takes from the data. A cell is only text, so its use says how to read it. */
export interface Need {
  /** `$ORDER.ID` */
  name: string
  /** The mail sets it, or uses only paths below it, so it needs no column. */
  optional: boolean
  shown: boolean
  /** It is tested for being true. */
  flag: boolean
  number: boolean
  list: boolean
  /** The mail uses a path below it. */
  owner: boolean
}

export function findNeeds(trees: readonly Root[]): Need[] {
  const uses = trees
    .flatMap((tree) => findVariables(tree))
    .filter(({list, role}) => !list && role !== 'snippet' && role !== 'unused')
  const tested = {flags: new Set<string>(), numbers: new Set<string>()}
  for (const tree of trees) walk(tree, (node) => addTests(node, tested))
  const set = new Set(uses.filter(({role}) => role === 'set').map(({name}) => name))
  const owners = new Set(uses.flatMap((use) => prefixesOf(use).slice(0, -1)))

  return [...new Set(uses.flatMap(prefixesOf))].map((name) => {
    const own = uses.filter((use) => use.name === name)
    return {
      name,
      optional: owners.has(name) || set.has(name) || set.has(`$${rootOf({name})}`),
      shown: own.some(({role}) => role === 'shown' || role === 'read'),
      flag: tested.flags.has(name),
      number: tested.numbers.has(name) || own.some(({command}) => command === 'shownumber' || command === 'showprice'),
      list: own.some(({role}) => role === 'list'),
      owner: owners.has(name)
    }
  })
}

function addTests(node: Nodes, {flags, numbers}: Record<'flags' | 'numbers', Set<string>>): void {
  function add(names: Set<string>, operands: ReadonlyArray<Expression | undefined>): void {
    for (const operand of operands) {
      const inner = operand && ungroup(operand)
      if (inner?.type === 'variable') names.add(inner.name)
    }
  }

  function addWithin(expression: Expression | Opaque): void {
    walkExpression(expression, (inner) => {
      if (inner.type === 'unary') add(inner.operator === '!' ? flags : numbers, [inner.operand])
      if (inner.type !== 'operation') return
      const {operators, operands} = inner
      if (operators[0] === '&&' || operators[0] === '||' || operands.some(spellsBoolean)) add(flags, operands)
      else if (operands.some(({type}) => type === 'number') || /[-*/%<>]/.test(operators.join('')))
        add(numbers, operands)
    })
  }

  for (const condition of node.type === 'branch' ? node.conditions : []) {
    if (condition.type === 'invalid') continue
    if (condition.subtype === 'freeform') {
      if (condition.expression.type !== 'opaque') add(flags, [condition.expression])
      addWithin(condition.expression)
    } else if ('value' in condition && spellsBoolean(condition.value)) add(flags, [condition.variable])
    else if (/-than$|number/.test(condition.subtype)) add(numbers, [condition.variable])
  }
}

function spellsBoolean(node: Expression | undefined): boolean {
  return node?.type === 'boolean' || (node?.type === 'string' && /^(?:true|false)$/.test(node.value))
}
