import {existsSync} from 'node:fs'
import {dirname, join, relative, resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import {parseArgs} from 'node:util'
import type {CheckOptions} from '../api/functions.js'
import {isRecord} from '../language/json.js'
import {limitOf} from '../language/limits.js'
import {camelCase} from '../language/names.js'
import {nearest} from '../language/suggest.js'
import {oneOf, optionChecks} from '../options/check.js'
import {IncludedFiles} from '../project/includes.js'
import type {RenderOptions} from '../render/index.js'
import {targetNames} from '../targets/names.js'
import type {HighlightOptions} from '../transforms/highlight/index.js'
import {didYouMean, Failure} from './failure.js'
import {commands, flags, type CommandName, type FlagInfo, type FlagName} from './flags.js'
import {readJson} from './json.js'

/** The configuration file and the flags as one; a flag wins. */
export interface Settings extends CheckOptions, RenderOptions, HighlightOptions {
  paths: string[]
  /** The configuration file and the snippets, which no result may overwrite. */
  settingFiles: string[]
  /** What `include` and `layout` have read. */
  includedFiles?: IncludedFiles
  outDir?: string
  write?: boolean
  check?: boolean
  json?: boolean
  data?: string
  port?: string
  page?: boolean
  theme?: 'light' | 'dark'
  reporter?: 'text' | 'json' | 'github'
  frail?: boolean
  help?: boolean
}

type Values = Record<string, unknown>

const checks: typeof optionChecks = {
  ...optionChecks,
  target: (value) => typeof value !== 'object' && oneOf(...targetNames)(value),
  outDir: (value) => (typeof value !== 'string' || value === '') && 'expected a folder',
  reporter: oneOf('text', 'json', 'github'),
  theme: oneOf('light', 'dark'),
  frail: oneOf(true, false),
  page: oneOf(true, false)
}

/** How long a configuration file may take to load. */
const loadingSeconds = 10

const optionOf = (flag: string): string => (flag === 'rule' ? 'rules' : camelCase(flag))
const flagOf = (option: string): string => `--${Object.keys(flags).find((flag) => optionOf(flag) === option)}`

export async function readSettings(command: CommandName, args: string[]): Promise<Settings> {
  const {values, paths} = readFlags(command, args)
  if (values.help) return {paths, settingFiles: [], help: true}
  const settingFiles: string[] = []
  if (typeof values.snippets === 'string') {
    settingFiles.push(values.snippets)
    values.snippets = readJson(values.snippets)
  }
  checkValues(values, flagOf)

  const configurable = (commands[command].flags as readonly FlagName[]).includes('config') && !values.noConfig
  const path = configurable ? ((values.config as string | undefined) ?? findConfig()) : undefined
  const {config, files} = path ? await readConfig(path) : {config: {}, files: []}
  settingFiles.push(...files)
  // One folder cannot take the results of every command.
  if (command !== 'compile') delete config.outDir
  const merged = (name: string): Values =>
    config[name] && values[name] ? {[name]: {...config[name], ...values[name]}} : {}
  const settings: Settings = {
    ...config,
    ...values,
    ...merged('limits'),
    ...merged('rename'),
    ...merged('rules'),
    paths,
    settingFiles
  }
  const includedFiles = new IncludedFiles(dirname(path ?? '.'), limitOf(settings, 'templateSize'))
  return {...settings, includedFiles, includes: settings.includes ?? includedFiles.find}
}

function readFlags(command: CommandName, args: string[]): {values: Values; paths: string[]} {
  const known: readonly string[] = commands[command].flags
  const options = Object.fromEntries(
    commands[command].flags.map((name) => {
      const {value, short}: FlagInfo = flags[name]
      return [name, {type: value ? ('string' as const) : ('boolean' as const), ...(short && {short})}]
    })
  )
  const {tokens, positionals} = parseArgs({args, options, allowPositionals: true, strict: false, tokens: true})
  const values: Values = {}
  const given = new Map<string, string>()

  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const {name, rawName, value, inlineValue} = token
    if (!known.includes(name)) {
      const near = nearest(name, known)
      throw new Failure(`\`${command}\` has no flag ${rawName}${didYouMean(near && `--${near}`)}`)
    }
    const info: FlagInfo = flags[name as FlagName]
    const lacksValue = value === undefined || (!inlineValue && value.startsWith('--'))
    if (info.value ? lacksValue : value !== undefined)
      throw new Failure(`${rawName} ${info.value ? `needs a value: ${info.value}` : 'takes no value'}`)
    const option = optionOf(name)
    if (value === undefined) {
      values[option] = true
      continue
    }

    const pair = info.multiple ? readPair(name, value) : undefined
    const [subject, setting] = pair ? [`--${name} ${pair[0]}`, String(pair[1])] : [`--${name}`, value]
    const earlier = given.get(subject) ?? setting
    if (earlier !== setting)
      throw new Failure(`${subject} is given twice, as \`${earlier}\` and as \`${setting}\`: keep one`)
    given.set(subject, setting)
    if (pair) values[option] = {...(values[option] as Values | undefined), [pair[0]]: pair[1]}
    else values[option] = name === 'exclude-tags' ? value.split(',').map((tag) => tag.trim()) : value
  }
  return {values, paths: positionals}
}

function readPair(flag: string, pair: string): [key: string, value: string | number] {
  const [key = '', value = ''] = pair.split(/=(.*)/s)
  return [flag === 'rename' ? key.replace(/^\$?/, '$') : key, flag === 'limits' ? Number(value) : value]
}

function checkValues(values: Values, label: (name: string) => string): void {
  for (const [name, value] of Object.entries(values)) {
    const why = value !== undefined && checks[name]?.(value)
    const near = why && name === 'target' ? nearest(String(value), targetNames) : undefined
    if (why)
      throw new Failure(
        `Invalid ${label(name)}${typeof value === 'string' ? ` (\`${value}\`)` : ''}: ${why}${didYouMean(near)}`
      )
  }
}

function findConfig(): string | undefined {
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    const path = ['json', 'js', 'mjs'].map((extension) => join(folder, `mailcode.config.${extension}`)).find(existsSync)
    if (path) return relative('.', path)
    if (folder === dirname(folder)) return undefined
  }
}

/** The options, and the files that they were read from. */
async function readConfig(path: string): Promise<{config: Values; files: string[]}> {
  const config = /\.[cm]?js$/.test(path) ? await importConfig(path) : readJson(path)
  if (!isRecord(config)) throw new Failure(`${path} must hold an object of options`)
  const values: Values = {...config}
  const unknown = Object.keys(values).find((name) => !Object.hasOwn(checks, name))
  if (unknown)
    throw new Failure(
      `Unknown option \`${unknown}\` in ${path}${didYouMean(nearest(camelCase(unknown), Object.keys(checks)))}`
    )

  const beside = (name: string): string => relative('.', resolve(dirname(path), name)) || '.'
  const snippets = typeof values.snippets === 'string' ? beside(values.snippets) : undefined
  if (snippets) values.snippets = readJson(snippets)
  checkValues(values, (name) => `\`${name}\` in ${path}`)
  if (typeof values.outDir === 'string') values.outDir = beside(values.outDir)
  return {config: values, files: snippets ? [path, snippets] : [path]}
}

async function importConfig(path: string): Promise<unknown> {
  if (!existsSync(path)) throw new Failure(`Cannot read ${path}: there is no such file or folder`)
  try {
    const loading = import(pathToFileURL(resolve(path)).href) as Promise<{default?: unknown}>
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
