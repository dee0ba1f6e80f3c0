import {existsSync} from 'node:fs'
import {dirname, join, relative, resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import {parseArgs} from 'node:util'
import type {CheckOptions} from '../compile.js'
import type {HighlightOptions} from '../highlight/index.js'
import {isRecord} from '../language/json.js'
import {camelCase} from '../language/names.js'
import {nearest} from '../language/suggest.js'
import type {RenderOptions} from '../render/index.js'
import {targetNames} from '../targets/names.js'
import {oneOf, optionChecks} from '../validate/options.js'
import {didYouMean, Failure} from './failure.js'
import {commands, flags, type CommandName, type FlagInfo, type FlagName} from './flags.js'
import {readJson} from './json.js'

/** The configuration file and the flags as one; a flag wins. */
export interface Settings extends CheckOptions, RenderOptions, HighlightOptions {
  paths: string[]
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

const kebabCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

export async function readSettings(command: CommandName, args: string[]): Promise<Settings> {
  const {values, paths} = readFlags(command, args)
  if (values.help) return {paths, help: true}
  checkValues(values, (name) => `--${kebabCase(name)}`)

  const configurable = (commands[command].flags as readonly FlagName[]).includes('config') && !values.noConfig
  const path = configurable ? ((values.config as string | undefined) ?? findConfig()) : undefined
  const config = path ? await readConfig(path) : {}
  // One folder cannot take the results of every command.
  if (command !== 'compile') delete config.outDir
  const merged = (name: string): Values =>
    config[name] && values[name] ? {[name]: {...config[name], ...values[name]}} : {}
  return {...config, ...values, ...merged('limits'), ...merged('rename'), paths}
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
    values[camelCase(name)] =
      value === undefined ? true : readValue(name as FlagName, value, values[name] as Values | undefined)
  }
  return {values, paths: positionals}
}

function readValue(name: FlagName, value: string, earlier: Values | undefined): unknown {
  if (name === 'snippets') return readJson(value)
  if (name === 'exclude-tags') return value.split(',').map((tag) => tag.trim())
  if (name !== 'rename' && name !== 'limits') return value
  const [key = '', given = ''] = value.split(/=(.*)/)
  return {...earlier, ...(name === 'limits' ? {[key]: Number(given)} : {[key.replace(/^\$?/, '$')]: given})}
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

async function readConfig(path: string): Promise<Values> {
  const config = /\.[cm]?js$/.test(path) ? await importConfig(path) : readJson(path)
  if (!isRecord(config)) throw new Failure(`${path} must hold an object of options`)
  const values: Values = {...config}
  const unknown = Object.keys(values).find((name) => !Object.hasOwn(checks, name))
  if (unknown)
    throw new Failure(
      `Unknown option \`${unknown}\` in ${path}${didYouMean(nearest(camelCase(unknown), Object.keys(checks)))}`
    )

  const beside = (name: string): string => relative('.', resolve(dirname(path), name)) || '.'
  if (typeof values.snippets === 'string') values.snippets = readJson(beside(values.snippets))
  checkValues(values, (name) => `\`${name}\` in ${path}`)
  if (typeof values.outDir === 'string') values.outDir = beside(values.outDir)
  return values
}

async function importConfig(path: string): Promise<unknown> {
  if (!existsSync(path)) throw new Failure(`Cannot read ${path}: there is no such file or folder`)
  try {
    return ((await import(pathToFileURL(resolve(path)).href)) as {default?: unknown}).default
  } catch (error) {
    throw new Failure(`Cannot load ${path}: ${error instanceof Error ? error.message : String(error)}`)
  }
}
