import {existsSync, statSync} from 'node:fs'
import {dirname, join, relative, resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import {schemaProblem} from '../data/schema-problem.js'
import {isRecord} from '../language/json.js'
import {camelCase} from '../language/names.js'
import {nearest} from '../language/suggest.js'
import {oneOf, optionChecks} from '../options/check.js'
import {targetNames} from '../targets/names.js'
import {didYouMean, Failure} from './failure.js'
import {readJson} from './json.js'

/** Options by name, from a configuration file or from flags. */
export type Values = Record<string, unknown>

const folder = (value: unknown): string | false => (typeof value !== 'string' || value === '') && 'expected a folder'

const checks: typeof optionChecks = {
  ...optionChecks,
  schema: schemaProblem,
  target: (value) => typeof value !== 'object' && oneOf(...targetNames)(value),
  targets: (value) =>
    !(
      Array.isArray(value) &&
      value.length > 0 &&
      value.every((entry) => typeof entry === 'string' || (isRecord(entry) && entry.target))
    ) && 'expected a list such as `["liquid", {"target": "hubl", "rawText": true}]`',
  mails: folder,
  outDir: folder,
  reporter: oneOf('text', 'json', 'github'),
  theme: oneOf('light', 'dark'),
  frail: oneOf(true, false),
  page: oneOf(true, false)
}

/** What holds for the whole project, and so cannot be set for one target. */
const projectWide = ['targets', 'mails', 'outDir', 'includes', 'reporter', 'frail', 'schema', 'sample']

export const configNames = ['json', 'js', 'mjs'].map((extension) => `mailcode.config.${extension}`)

/** How long a configuration file may take to load. */
const loadingSeconds = 10

export function checkValues(values: Values, label: (name: string) => string): void {
  for (const [name, value] of Object.entries(values)) {
    const why = value !== undefined && checks[name]?.(value)
    const near = why && name === 'target' ? nearest(String(value), targetNames) : undefined
    if (why)
      throw new Failure(
        `Invalid ${label(name)}${typeof value === 'string' ? ` (\`${value}\`)` : ''}: ${why}${didYouMean(near)}`
      )
  }
}

/** Later options win, and those that are records of settings are joined. */
export function mergeValues<Options extends object>(earlier: Options, later: Partial<Options>): Options {
  const merged = {...earlier} as Values
  for (const [name, value] of Object.entries(later)) {
    const joins = ['limits', 'rename', 'rules'].includes(name) && isRecord(merged[name]) && isRecord(value)
    if (value !== undefined) merged[name] = joins ? {...(merged[name] as Values), ...value} : value
  }
  return merged as Options
}

/** The nearest configuration file, in a folder or above it. */
export function findConfig(start = '.'): string | undefined {
  for (let at = resolve(start); ; at = dirname(at)) {
    const path = configNames.map((name) => join(at, name)).find(existsSync)
    if (path) return relative('.', path)
    if (at === dirname(at)) return undefined
  }
}

/** The options, and the files that they were read from. Paths in them become relative to the current folder. */
export async function readConfig(path: string): Promise<{config: Values; files: string[]}> {
  const files = [path]
  const beside = (name: string): string => relative('.', resolve(dirname(path), name)) || '.'

  function readOptions(given: Values, where: string, refused: readonly string[]): Values {
    const values = {...given}
    for (const name of Object.keys(values)) {
      if (refused.includes(name)) throw new Failure(`\`${name}\` cannot be set for one target, in ${path}`)
      if (Object.hasOwn(checks, name)) continue
      throw new Failure(
        `Unknown option \`${name}\` in ${where}${didYouMean(nearest(camelCase(name), Object.keys(checks)))}`
      )
    }
    if (typeof values.snippets === 'string') {
      files.push(beside(values.snippets))
      values.snippets = readJson(beside(values.snippets))
    }
    if (typeof values.schema === 'string') {
      files.push(beside(values.schema))
      values.schema = readSchema(beside(values.schema))
    }
    checkValues(values, (name) => `\`${name}\` in ${where}`)
    return values
  }

  const written = /\.[cm]?js$/.test(path) ? await importConfig(path) : readJson(path)
  if (!isRecord(written)) throw new Failure(`${path} must hold an object of options`)
  const config = readOptions(written, path, [])
  for (const name of ['outDir', 'mails']) if (typeof config[name] === 'string') config[name] = beside(config[name])
  config.targets &&= (config.targets as Array<string | Values>).map((entry) =>
    readOptions(typeof entry === 'string' ? {target: entry} : entry, `the targets of ${path}`, projectWide)
  )
  if (!config.targets) delete config.targets
  return {config, files}
}

export function readSchema(path: string): unknown {
  const schema = readJson(path)
  const why = schemaProblem(schema)
  if (why) throw new Failure(`Cannot read ${path}: it is no usable schema: ${why}`)
  return schema
}

async function importConfig(path: string): Promise<unknown> {
  if (!existsSync(path)) throw new Failure(`Cannot read ${path}: there is no such file or folder`)
  try {
    // Node.js keeps a module for good, so a changed file needs another address.
    const loading = import(`${pathToFileURL(resolve(path)).href}?${statSync(path).mtimeMs}`) as Promise<{
      default?: unknown
    }>
    return await settled(loading.then((module) => module.default))
  } catch (error) {
    throw new Failure(`Cannot load ${path}: ${error instanceof Error ? error.message : String(error)}`)
  }
}

/** Left waiting for a promise that nothing will settle, Node.js would end with exit code 0, or never. */
function settled<Value>(promise: Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    const onIdle = (): void => reject(new Error('it waits for a promise that never settles'))
    const onTimeout = (): void => reject(new Error(`it has not settled after ${loadingSeconds} seconds`))
    const timer = setTimeout(onTimeout, loadingSeconds * 1000).unref()
    process.once('beforeExit', onIdle)
    void promise.then(resolve, reject).finally(() => {
      clearTimeout(timer)
      process.off('beforeExit', onIdle)
    })
  })
}
