import {dirname} from 'node:path'
import {parseArgs} from 'node:util'
import type {CheckOptions} from '../api/functions.js'
import {checkValues, findConfig, mergeValues, readConfig, readSchema, type Values} from '../files/config.js'
import {didYouMean, Failure} from '../files/failure.js'
import {IncludedFiles} from '../files/includes.js'
import {readJson} from '../files/json.js'
import {limitOf} from '../language/limits.js'
import {camelCase} from '../language/names.js'
import {nearest} from '../language/suggest.js'
import {optionChecks} from '../options/check.js'
import type {RenderOptions} from '../render/index.js'
import type {HighlightOptions} from '../transforms/highlight/index.js'
import {commands, flags, type CommandName, type FlagInfo, type FlagName} from './flags.js'

/** The configuration file and the flags as one; a flag wins. */
export interface Settings extends CheckOptions, RenderOptions, HighlightOptions {
  paths: string[]
  /** The configuration file, the snippets and the schema, which no result may overwrite. */
  settingFiles: string[]
  /** The path of the configuration file, and what the flags alone say. */
  config?: string
  flags: Values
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
  watch?: boolean
  help?: boolean
}

const optionOf = (flag: string): string => (flag === 'rule' ? 'rules' : camelCase(flag))
const flagOf = (option: string): string => `--${Object.keys(flags).find((flag) => optionOf(flag) === option)}`

export async function readSettings(command: CommandName, args: string[]): Promise<Settings> {
  const {values, paths} = readFlags(command, args)
  if (values.help) return {paths, settingFiles: [], flags: {}, help: true}
  const settingFiles: string[] = []
  if (typeof values.snippets === 'string') {
    settingFiles.push(values.snippets)
    values.snippets = readJson(values.snippets)
  }
  // A project reads its schema itself, and again whenever that changes.
  const given = {...values}
  if (typeof values.schema === 'string') {
    settingFiles.push(values.schema)
    values.schema = readSchema(values.schema)
  }
  checkValues(values, flagOf)

  const configurable = (commands[command].flags as readonly FlagName[]).includes('config') && !values.noConfig
  const path = configurable ? ((values.config as string | undefined) ?? findConfig()) : undefined
  // The playground opens a single file even beside a broken configuration, so it reads that itself.
  const {config, files} = path && command !== 'playground' ? await readConfig(path) : {config: {}, files: []}
  settingFiles.push(...files)
  // Only a project has these, and it reads them itself.
  delete config.targets
  // One folder cannot take the results of every command.
  if (command !== 'compile') delete config.outDir
  const settings: Settings = {...mergeValues(config, values), paths, settingFiles, config: path, flags: given}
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
      const isOption = ['build', 'merge'].includes(command) && Object.hasOwn(optionChecks, optionOf(name))
      const advice = isOption
        ? `: set \`${optionOf(name)}\` in the configuration file`
        : didYouMean(near && `--${near}`)
      throw new Failure(`\`${command}\` has no flag ${rawName}${advice}`)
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
