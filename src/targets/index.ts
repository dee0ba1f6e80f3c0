import type {Plugin} from 'unified'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import {nearest} from '../language/suggest.js'
import {createReport, stopOnErrors, type Report} from '../messages/report.js'
import type {TargetOptions} from '../options/types.js'
import type {Nodes, Root} from '../tree/nodes.js'
import {customBackend} from './custom.js'
import {generate, type Backend} from './generator.js'
import {hubl} from './hubl/index.js'
import {liquid} from './liquid/index.js'
import {targetNames, type TargetName} from './names.js'
import type {Target} from './target.js'
import {velocity} from './velocity/index.js'

export interface CompileOptions extends TargetOptions {
  target: TargetName | Target
}

const backends: Readonly<Record<TargetName, Backend>> = {velocity, hubl, liquid}

/** Reports a target that is none. */
export function backendOf(target: CompileOptions['target'], report: Report): Backend | undefined {
  if (typeof target === 'string' && Object.hasOwn(backends, target)) return backends[target]
  if (typeof target === 'object' && typeof target?.handlers?.text === 'function') return customBackend(target)
  const suggestion = typeof target === 'string' ? nearest(target, targetNames) : undefined
  const why = 'expected `velocity`, `hubl`, `liquid`, or a target with a name and handlers'
  report('invalid-option', undefined, {option: 'target', why, suggestion})
  return undefined
}

/** `parsed` says that nothing has touched the tree since the parser made it. */
export function compileTree(tree: Node, file: VFile, options: CompileOptions, parsed = false): string {
  const backend = backendOf(options?.target, createReport(file, options))
  const output = backend ? generate(tree as Nodes, file, backend, options, parsed) : ''
  stopOnErrors(file)
  return output
}

/** Compiles for the target that the options name, which may be one of your own. */
export const mailcodeCompile: Plugin<[CompileOptions], Root, string> = function (options) {
  this.compiler = (tree, file) => compileTree(tree, file, options)
}

/** Compiles to Apache Velocity. */
export const mailcodeVelocity: Plugin<[TargetOptions?], Root, string> = function (options = {}) {
  this.compiler = (tree, file) => compileTree(tree, file, {...options, target: 'velocity'})
}

/** Compiles to HubSpot's HubL. */
export const mailcodeHubl: Plugin<[TargetOptions?], Root, string> = function (options = {}) {
  this.compiler = (tree, file) => compileTree(tree, file, {...options, target: 'hubl'})
}

/** Compiles to Liquid. */
export const mailcodeLiquid: Plugin<[TargetOptions?], Root, string> = function (options = {}) {
  this.compiler = (tree, file) => compileTree(tree, file, {...options, target: 'liquid'})
}
