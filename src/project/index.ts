import {open} from './project.js'
import type {Project, ProjectOptions} from './types.js'

export type {BuiltMail, CompiledModule, Mail, MailParts, MailResult, Project, ProjectOptions} from './types.js'

/** Opens the project whose configuration file is in a folder or above it. `options` go before the file's own. */
export function openProject(folder = '.', options: ProjectOptions = {}): Promise<Project> {
  return open(folder, options)
}
