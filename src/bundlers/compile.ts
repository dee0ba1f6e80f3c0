import {readFileSync} from 'node:fs'
import {dirname, join, parse, resolve, sep} from 'node:path'
import type {VFileMessage} from 'vfile-message'
import {configNames, findConfig} from '../files/config.js'
import {Failure} from '../files/failure.js'
import {statOf} from '../files/paths.js'
import {writeWhole} from '../files/write.js'
import {MailcodeError} from '../messages/error.js'
import type {LoadedMail} from '../project/mail.js'
import {open} from '../project/project.js'
import type {BundlerOptions} from './options.js'
import {problemOf, problemOfFailure, type Problem} from './problems.js'

/** What a bundler gets for an imported mail. */
export interface MailModule {
  /** Missing where there are errors. */
  code?: string
  errors: Problem[]
  warnings: Problem[]
  /** The files that it was made from, as absolute paths. */
  files: string[]
  /** The files that would change it if they were there. */
  missingFiles: string[]
}

/** Reads every file anew, so that no rebuild is stale. A bad mail or configuration gives errors, and does not throw. */
export async function compileMail(path: string, {declarations, ...options}: BundlerOptions): Promise<MailModule> {
  const folders = foldersFrom(dirname(path))
  const config = findConfig(dirname(path))
  const searched = config ? folders.slice(0, folders.indexOf(dirname(resolve(config))) + 1) : folders
  const used = [path, ...searched.flatMap((folder) => configNames.map((name) => join(folder, name)))]
  try {
    // The current folder says nothing about a mail, so without a configuration its package is the project.
    const root = folders.find((folder) => statOf(join(folder, 'package.json'))) ?? dirname(path)
    const project = await open(root, options, config ?? false)
    const mail = await project.loadMail(path)
    used.push(...project.settingFiles, ...mail.files)

    const {code, types, messages} = attempt(mail)
    const isError = ({fatal}: VFileMessage): boolean => fatal || (fatal === false && project.options.frail === true)
    const errors = messages.filter(isError).map((message) => problemOf(message, mail))
    const warnings = messages
      .filter((message) => message.fatal === false && !isError(message))
      .map((message) => problemOf(message, mail))
    if (errors.length > 0) return {errors, warnings, ...byPresence(used)}
    if (declarations) writeDeclaration(path, types!)
    return {code, errors, warnings, ...byPresence(used)}
  } catch (error) {
    if (!(error instanceof Failure)) throw error
    const problem = problemOfFailure(error, config && error.message.includes(config) ? config : path)
    return {errors: [problem], warnings: [], ...byPresence([...used, problem.path])}
  }
}

function attempt(mail: LoadedMail): {code?: string; types?: string; messages: VFileMessage[]} {
  try {
    return mail.compileModule()
  } catch (error) {
    if (!(error instanceof MailcodeError)) throw error
    return {messages: error.messages}
  }
}

/** A folder, and all above it. */
function foldersFrom(folder: string): string[] {
  return folder === dirname(folder) ? [folder] : [folder, ...foldersFrom(dirname(folder))]
}

/** A folder that was named as an include is left out, since a bundler would watch all that is in it. */
function byPresence(used: readonly string[]): Pick<MailModule, 'files' | 'missingFiles'> {
  const paths = [...new Set(used.filter((path) => !path.includes('\0')).map((path) => resolve(path)))]
  return {files: paths.filter((path) => statOf(path)?.isFile()), missingFiles: paths.filter((path) => !statOf(path))}
}

function writeDeclaration(path: string, types: string): void {
  if (path.split(sep).includes('node_modules')) return
  const {dir, name, ext} = parse(path)
  const declaration = join(dir, `${name}.d${ext}.ts`)
  // Writing the same text again would wake every watcher.
  if (statOf(declaration)?.isFile() && readFileSync(declaration, 'utf8') === types) return
  writeWhole(declaration, Buffer.from(types))
}
