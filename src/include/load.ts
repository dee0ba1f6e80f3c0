// The first step: find every file that a template needs, and all that forbids expanding it. Nothing is copied yet.
import {limitOf} from '../language/limits.js'
import {quoteString} from '../language/strings.js'
import {eachVariable} from '../language/variables.js'
import type {Report} from '../messages/report.js'
import type {IncludeOptions} from '../options/types.js'
import type {Include, Layout, Nodes, Slot} from '../tree/nodes.js'
import {includedAt, type Inclusion} from '../tree/origins.js'
import {childrenOf, rootOf, walk} from '../tree/query.js'
import {checkParameters, checkSlots, findLayout, isPartial} from './rules.js'
import {Source, sourceFinder} from './sources.js'

/** A file with all that it includes. */
export interface Loaded {
  path: string | undefined
  tree: Nodes
  layout: Layout | undefined
  /** The file of each of its `include` and `layout` commands. */
  files: Map<Include | Layout, Loaded>
  slots: Slot[]
  /** In bytes, once it is expanded. */
  size: number
  /** The names before the first dot: of all its variables, and of those that it sets. */
  names: Set<string>
  sets: Set<string>
}

export function inclusionBy(command: Include | Layout, {path}: Pick<Loaded, 'path'>, outer?: Inclusion): Inclusion {
  const position = includedAt(command.position, outer)
  return {path: path!, command: `{${command.type}: ${quoteString(command.name.value)}}`, position}
}

/** Gives nothing where the template cannot be expanded. */
export function load(
  template: Pick<Loaded, 'path' | 'tree' | 'size'>,
  options: IncludeOptions,
  report: Report
): Loaded | undefined {
  const find = sourceFinder(options)
  const loaded = new Map<Source, Loaded>()
  const trail: Source[] = []
  let failed = false
  let tooLarge = false

  const failing = (inclusion: Inclusion | undefined): Report =>
    Object.assign(
      (...[id, place, facts]: Parameters<Report>) => {
        failed = true
        report(id, includedAt(place, inclusion), facts)
      },
      {full: false}
    ) as Report

  function loadFile({path, tree, size}: typeof template, inclusion: Inclusion | undefined): Loaded {
    const fail = failing(inclusion)
    const file: Loaded = {
      path,
      tree,
      size,
      layout: findLayout(tree, fail),
      files: new Map(),
      slots: [],
      names: new Set(),
      sets: new Set()
    }
    walk(tree, (node) => {
      eachVariable(node, (variable, role) => {
        file.names.add(rootOf(variable))
        if (role === 'set') file.sets.add(rootOf(variable))
      })
      if (node.type === 'code') for (const word of node.value.match(/\w+/g) ?? []) file.names.add(word)
      if (node.type === 'slot') file.slots.push(node)
      if ((node.type !== 'include' && node.type !== 'layout') || tooLarge) return
      checkParameters(node, fail)
      const included = loadIncluded(node, path, inclusion)
      if (included) add(file, node, included, fail)
    })
    for (const {names, sets} of new Set(file.files.values())) {
      for (const name of names) file.names.add(name)
      for (const name of sets) file.sets.add(name)
    }
    return file
  }

  function add(file: Loaded, command: Include | Layout, included: Loaded, fail: Report): void {
    file.files.set(command, included)
    const limit = limitOf(options, 'templateSize')
    if (tooLarge || (file.size += included.size) <= limit) return
    tooLarge = true
    fail('limit-exceeded', command.position, {
      what: 'bytes for a template with its includes',
      limit,
      option: 'templateSize'
    })
  }

  function loadIncluded(command: Include | Layout, from: string | undefined, outer?: Inclusion): Loaded | undefined {
    const fail = failing(outer)
    const {value: actual, position = command.position} = command.name
    const source = find(actual, from)
    if (!(source instanceof Source)) return void fail('missing-include', position, {actual, ...source})
    const start = trail.indexOf(source)
    if (start >= 0) {
      return void fail('include-cycle', position, {
        actual,
        trail: [...trail.slice(start), source].map(({path}) => path)
      })
    }
    const limit = limitOf(options, 'depth')
    if (trail.length >= limit)
      return void fail('limit-exceeded', position, {what: 'levels of includes', limit, option: 'depth'})

    const inclusion = inclusionBy(command, source, outer)
    const {tree, size, faults} = source.parse(options)
    if (!loaded.has(source)) {
      for (const [id, place, facts] of faults) report(id, includedAt(place, inclusion), facts)
      trail.push(source)
      loaded.set(source, loadFile({path: source.path, tree, size}, inclusion))
      trail.pop()
    }
    const file = loaded.get(source)!
    checkSlots(file.slots, command.type === 'layout', failing(inclusion))
    // A file that could not be read has its message already.
    const lacksSlot = command.type === 'layout' && file.slots.length === 0 && childrenOf(tree)[0]?.type !== 'invalid'
    if (lacksSlot) fail('missing-slot', position, {actual})
    return file
  }

  const file = loadFile(template, undefined)
  checkSlots(file.slots, isPartial(template.path), failing(undefined))
  return failed ? undefined : file
}
