import type {VFileMessage} from 'vfile-message'
import type {LoadedMail} from '../project/mail.js'
import {open, type OpenProject} from '../project/project.js'
import type {Reporter} from './reporter.js'
import type {Settings} from './settings.js'

/** The project of the configuration file, read afresh, with the flags on top. */
export function openProject({flags: {target, ...flags}, config}: Settings): Promise<OpenProject> {
  return open('.', {...flags, ...(target ? {targets: [target as never]} : {})}, config ?? false)
}

/** A mail's messages may be in any of its files. */
export function reportMail(mail: LoadedMail, messages: readonly VFileMessage[], reporter: Reporter): void {
  reporter.reportFiles(mail.path, messages, (path) => mail.textOf(path))
}
