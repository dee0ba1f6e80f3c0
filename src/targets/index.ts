import type {Plugin} from 'unified'
import type {TargetOptions} from '../language/options.js'
import {nearest} from '../language/suggest.js'
import type {Report} from '../messages/report.js'
import {createReport, stopOnErrors} from '../messages/report.js'
import type {Root} from '../tree/nodes.js'
import {customBackend} from './custom.js'
import {compilerFor, type Backend} from './generator.js'
import {hubl} from './hubl/index.js'
import {liquid} from './liquid/index.js'
import type {Target} from './target.js'
import {velocity} from './velocity/index.js'

export type TargetName = 'velocity' | 'hubl' | 'liquid'

export interface CompileOptions extends TargetOptions {
  target: TargetName | Target
}

const backends: Readonly<Record<TargetName, Backend>> = {velocity, hubl, liquid}

export const targetNames = ['velocity', 'hubl', 'liquid'] as const

/** Reports a target that is none. */
export function backendOf(target: CompileOptions['target'], report: Report): Backend | undefined {
  if (typeof target === 'string' && Object.hasOwn(backends, target)) return backends[target]
  if (typeof target === 'object' && typeof target?.handlers?.text === 'function') return customBackend(target)
  const suggestion = typeof target === 'string' ? nearest(target, targetNames) : undefined
  const why = 'expected `velocity`, `hubl`, `liquid`, or a target with a name and handlers'
  report('invalid-option', undefined, {option: 'target', why, suggestion})
  return undefined
}

/** Compiles for the target that the options name, which may be one of your own. */
export const mailcodeCompile: Plugin<[CompileOptions], Root, string> = function (options) {
  this.compiler = (tree, file) => {
    const backend = backendOf(options?.target, createReport(file, options))
    if (!backend) stopOnErrors(file)
    return compilerFor(backend!, options)(tree, file)
  }
}

/** Compiles to Apache Velocity. */
export const mailcodeVelocity: Plugin<[TargetOptions?], Root, string> = function (options = {}) {
  this.compiler = compilerFor(velocity, options)
}

/** Compiles to HubSpot's HubL. */
export const mailcodeHubl: Plugin<[TargetOptions?], Root, string> = function (options = {}) {
  this.compiler = compilerFor(hubl, options)
}

/** Compiles to Liquid. */
export const mailcodeLiquid: Plugin<[TargetOptions?], Root, string> = function (options = {}) {
  this.compiler = compilerFor(liquid, options)
}
