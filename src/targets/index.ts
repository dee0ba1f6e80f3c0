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
import {javascript} from './javascript/index.js'
import {liquid} from './liquid/index.js'
import {targetNames, type TargetName} from './names.js'
import type {Target} from './target.js'
import {velocity} from './velocity/index.js'

export interface CompileOptions extends TargetOptions {
  /**
   * What to compile for: `liquid`, `hubl`, `velocity`, `javascript`, or a target of your own. `check` adds what that
   * target cannot do, and `restore` compiles its result.
   * @see targets.md
   */
  target: TargetName | Target
}

/** Reports the tree's faults and the target's, and gives the output, which is of use only if there was no error. */
export type Compiler = (tree: Nodes, file: VFile, options: TargetOptions, parsed?: boolean) => string

const compilerFor =
  (backend: Backend): Compiler =>
  (tree, file, options, parsed) =>
    generate(tree, file, backend, options, parsed)

const compilers: Readonly<Record<TargetName, Compiler>> = {
  velocity: /* @__PURE__ */ compilerFor(velocity),
  hubl: /* @__PURE__ */ compilerFor(hubl),
  liquid: /* @__PURE__ */ compilerFor(liquid),
  javascript
}

/** Reports a target that is none. */
export function compilerOf(target: CompileOptions['target'], report: Report): Compiler | undefined {
  if (typeof target === 'string' && Object.hasOwn(compilers, target)) return compilers[target]
  if (typeof target === 'object' && typeof target?.handlers?.text === 'function')
    return compilerFor(customBackend(target))
  const suggestion = typeof target === 'string' ? nearest(target, targetNames) : undefined
  const why = 'expected `velocity`, `hubl`, `liquid`, `javascript`, or a target with a name and handlers'
  report('invalid-option', undefined, {option: 'target', why, suggestion})
  return undefined
}

/** `parsed` says that nothing has touched the tree since the parser made it. */
export function compileTree(tree: Node, file: VFile, options: CompileOptions, parsed = false): string {
  const compiler = compilerOf(options?.target, createReport(file, options))
  const output = compiler?.(tree as Nodes, file, options, parsed) ?? ''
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
