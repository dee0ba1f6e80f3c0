// The second step: copy each file to where it is included.
import {limitOf} from '../language/limits.js'
import {nearest} from '../language/suggest.js'
import type {Report} from '../messages/report.js'
import type {IncludeOptions} from '../options/types.js'
import type {Branch, Content, For, Include, Layout, Nodes, SetVar, Variable} from '../tree/nodes.js'
import {includedAt, type Inclusion} from '../tree/origins.js'
import {rootOf, tagPosition} from '../tree/query.js'
import {bind, bindingOf, checkUse, textOf, type Binding, type Bindings} from './bindings.js'
import {bodyOf, copyTag} from './copy.js'
import {inclusionBy, type Loaded} from './load.js'

interface Scope {
  file: Loaded
  inclusion: Inclusion | undefined
  bindings: Bindings
  /** The outer names that parameters stand for. A loop's item must not hide one. */
  passed: ReadonlySet<string>
  /** Adds the file that this one is the layout of. */
  slot: ((out: Content[], depth: number) => void) | undefined
  /** The file is included, so it loses its last line break. */
  trims: boolean
}

class LimitReached extends Error {}

export interface Expanded {
  content: Content[]
  /** The names that were made up for parameters. They are no data. */
  locals: ReadonlySet<string>
}

export function expand(template: Loaded, options: IncludeOptions, report: Report): Expanded | undefined {
  const taken = new Set([...template.names].map((name) => name.toLowerCase()))
  const locals = new Set<string>()
  let count = 0
  let {size} = template

  function newName({name}: Variable): string {
    // HubL ignores case.
    while (taken.has(`${name.slice(1).toLowerCase()}_${++count}`));
    return `${name}_${count}`
  }

  function stop(node: Nodes, what: string, option: 'depth' | 'templateSize'): never {
    report('limit-exceeded', tagPosition(node), {what, limit: limitOf(options, option), option})
    throw new LimitReached()
  }

  function addFile(scope: Scope, out: Content[], depth: number): void {
    const {layout} = scope.file
    const body = bodyOf(scope.file, scope.trims)
    if (!layout) return addAll(body, scope, out, depth)
    const slot: Scope['slot'] = (into, inner) => addAll(body, scope, into, inner)
    addFile({...enter(layout, scope, out), slot, trims: scope.trims}, out, depth)
  }

  /** The scope of a command's file. A parameter that could change while that runs gets a copy of its value. */
  function enter(command: Include | Layout, outer: Scope, out: Content[]): Scope {
    const file = outer.file.files.get(command)!
    const {sets} = command.type === 'layout' ? template : file
    const bindings = new Map(outer.bindings)
    const passed = new Set(outer.passed)
    for (const {variable, value, position} of copyTag(command, outer.inclusion).parameters) {
      const root = rootOf(variable)
      if (!file.names.has(root)) {
        const near = nearest(root, file.names)
        const facts = {actual: `${variable.name}=`, command: command.name.value, suggestion: near && `$${near}`}
        report('unused-argument', variable.position, {...facts, level: 'note'})
        continue
      }
      const given = value.type === 'variable' ? bindingOf(value, outer.bindings) : undefined
      const changes = sets.has(root) || (given && [value as Variable, given].some((named) => sets.has(rootOf(named))))
      if (given && !changes) {
        bindings.set(root, given)
        passed.add(rootOf(given))
        continue
      }
      const name = newName(variable)
      const source = given ? {...value, name: given.name} : value
      const set: SetVar = {type: 'setvar', variable: {...variable, name}, value: source, flags: [], position}
      locals.add(name.slice(1))
      bindings.set(root, changes ? {name} : {name, constant: set as Binding['constant']})
      if (changes) out.push(...(given?.constant ? [given.constant] : []), set)
    }
    return {
      file,
      inclusion: inclusionBy(command, file, outer.inclusion),
      bindings,
      passed,
      slot: undefined,
      trims: true
    }
  }

  function addAll(nodes: readonly Content[], scope: Scope, out: Content[], depth: number): void {
    for (const node of nodes) {
      if (node.type === 'include') addFile(enter(node, scope, out), out, depth)
      else if (node.type === 'slot') scope.slot?.(out, depth)
      else add(node, scope, out, depth)
    }
  }

  function add(original: Content, scope: Scope, out: Content[], depth: number): void {
    const value = textOf(original, scope.bindings)
    if (value) return void out.push({type: 'text', value, position: includedAt(original.position, scope.inclusion)})
    const node = copyTag(original, scope.inclusion)
    const constants = new Set<SetVar>()
    checkUse(node, scope.bindings, report)

    function fill(block: Nodes, from: readonly Content[], inner: Scope): void {
      if (depth >= limitOf(options, 'depth')) stop(block, 'levels of blocks', 'depth')
      addAll(from, inner, ((block as Branch).children = []), depth + 1)
    }

    if (node.type === 'if') {
      node.children = (original as typeof node).children.map((branch) => {
        const copy = copyTag(branch, scope.inclusion)
        bind(copy, () => scope.bindings, constants)
        fill(copy, branch.children, scope)
        return copy
      })
    } else {
      const inner = node.type === 'for' ? loopScope(node, scope) : scope
      bind(node, (variable) => (node.type === 'for' && variable === node.list ? scope : inner).bindings, constants)
      if ('children' in original && original.children) fill(node, original.children as Content[], inner)
    }

    for (const constant of constants as Set<NonNullable<Binding['constant']>>) {
      if ((size += constant.value.value.length) > limitOf(options, 'templateSize')) {
        stop(constant, 'bytes for a template with its includes', 'templateSize')
      }
      out.push({...constant})
    }
    out.push(node)
  }

  function loopScope({item}: For, scope: Scope): Scope {
    const root = rootOf(item)
    const bindings = new Map(scope.bindings)
    if (scope.passed.has(root)) bindings.set(root, {name: newName(item)})
    else bindings.delete(root)
    return {...scope, bindings}
  }

  try {
    const content: Content[] = []
    const bindings = new Map()
    addFile(
      {file: template, inclusion: undefined, bindings, passed: new Set(), slot: undefined, trims: false},
      content,
      0
    )
    return {content, locals}
  } catch (error) {
    if (error instanceof LimitReached) return undefined
    throw error
  }
}
