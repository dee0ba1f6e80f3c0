import {isAbsolute, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {PartialResolvedId, PluginContext, RollupLog} from 'rollup'
import {compileMail, type MailModule} from '../compile.js'
import type {BundlerOptions} from '../options.js'
import {mailPattern, runtimeName} from '../paths.js'
import {describe, errorWithoutStack, frameOf, type Problem} from '../problems.js'
import {Signal} from '../signal.js'

/** What Rollup and Vite both give a hook. */
type Context = Pick<PluginContext, 'addWatchFile'> & {
  meta: {watchMode: boolean}
  warn(log: RollupLog): void
  error(error: Error): never
}

interface Loaded {
  code: string
  map: {mappings: ''}
  moduleSideEffects: false
}

export interface RollupHooks {
  resolveId(this: PluginContext, source: string, importer: string | undefined): Promise<PartialResolvedId | null>
  load(this: Context, id: string): Promise<Loaded | null>
  closeWatcher(): void
}

/** Rollup reads no CommonJS by itself, so it gets these packages of the runtime as ES modules. */
const esModules: Readonly<Record<string, string>> = {
  'fastest-levenshtein': 'fastest-levenshtein/esm/mod.js',
  'punycode/punycode.js': 'punycode/punycode.es6.js'
}

export function rollupHooks(options: BundlerOptions): RollupHooks {
  const runtimeModules = new Set<string | undefined>()
  let signal: Signal | undefined
  return {
    // Rollup finds no package by itself, neither the runtime nor those that it imports.
    async resolveId(source, importer) {
      if (source !== runtimeName && !runtimeModules.has(importer)) return null
      const name = esModules[source] ?? source
      const found = (await this.resolve(name, importer, {skipSelf: true})) ?? resolveOwn(name)
      if (!found || found.external) return found
      runtimeModules.add(found.id)
      return {...found, moduleSideEffects: false}
    },

    async load(id) {
      if (!isAbsolute(id) || !mailPattern.test(id)) return null
      const mail = await compileMail(resolve(id), options)
      for (const file of mail.files) this.addWatchFile(file)
      if (this.meta.watchMode) {
        signal ??= new Signal()
        signal.arrivals.add(mail.missingFiles)
        this.addWatchFile(signal.path)
      }
      return handOver(mail, this)
    },

    closeWatcher() {
      signal?.close()
      signal = undefined
    }
  }
}

function resolveOwn(source: string): PartialResolvedId | null {
  const url = import.meta.resolve(source)
  return url.startsWith('file:') ? {id: fileURLToPath(url)} : null
}

/** Reports a mail's problems, and gives its module. A build stops at its first error, so that one names them all. */
export function handOver({code, errors, warnings}: MailModule, context: Context): Loaded {
  for (const warning of warnings) context.warn({message: describe(warning), ...placeOf(warning)})
  if (code !== undefined) return {code, map: {mappings: ''}, moduleSideEffects: false}
  return context.error(Object.assign(errorWithoutStack(errors.map(describe).join('\n')), placeOf(errors[0]!)))
}

function placeOf(problem: Problem): Pick<RollupLog, 'id' | 'loc' | 'frame'> {
  const {path, line, column} = problem
  return {id: path, loc: {file: path, line, column: column - 1}, frame: frameOf(problem)}
}
