import type {VFileMessage} from 'vfile-message'
import type {TargetOptions} from '../options/types.js'
import type {Data, RenderOptions} from '../render/index.js'
import type {CompileOptions} from '../targets/index.js'

/** What a configuration file holds. The options of `compile` and `render` hold for every mail. */
export interface ProjectOptions extends Omit<TargetOptions, 'schema'>, RenderOptions {
  /** A JSON Schema of the data, or the path of its file. Without one, each mail's sample data serves. */
  schema?: object | string | undefined
  /** The folder of the mails. Default: `mails`. */
  mails?: string | undefined
  /**
   * The targets to build for, each by its name or as an object with options of its own.
   * @see projects.md#the-files
   */
  targets?: ReadonlyArray<CompileOptions['target'] | CompileOptions> | undefined
  /** The folder for the results. Default: `build` for a project, and otherwise standard output. */
  outDir?: string | undefined
  /** A warning fails the run as an error does, so a mail with one writes no file. A note never does. */
  frail?: boolean | undefined
}

/** The parts of a mail. One that the mail does not have is missing. */
export interface MailParts<Part = string> {
  to?: Part
  subject?: Part
  html?: Part
  text?: Part
}

export interface MailResult extends MailParts {
  /** The warnings and notes. */
  messages: VFileMessage[]
}

export interface CompiledModule {
  /** An ES module, whose default export gives the parts for a recipient. */
  code: string
  /** The text of its `.d.ts` file. */
  types: string
  /** The warnings and notes. */
  messages: VFileMessage[]
}

/** A mail after includes, Markdown, MJML, its layout and the inlining of CSS. It still has its commands. */
export interface Mail {
  /** Its path below the folder of the mails, with `/` and without an extension. */
  readonly name: string
  readonly path: string
  /** What was found on the way. Where one is an error, `compile` and `render` throw. */
  readonly messages: readonly VFileMessage[]
  /** The files that it was made from, and those that were looked for in vain. */
  readonly files: ReadonlySet<string>
  /** What the JSON file beside it holds. */
  readonly sample: Data | undefined
  /** Each part in a target's language, with the options that the project has for that target. */
  compile(target: CompileOptions['target']): MailResult
  /** All parts as one JavaScript module. */
  compileModule(): CompiledModule
  /** Each part as one recipient gets it. What does not depend on the data is done once. */
  render(data: Data): MailResult
}

export interface BuiltMail {
  mail: Mail
  /** Every message, for all targets. */
  messages: VFileMessage[]
  /** The files that were written: none where the mail has an error. */
  outputs: string[]
}

/** A folder of mails with its configuration. Paths are relative to the current folder. */
export interface Project {
  /** The folder of the configuration file. Only files inside it can be included. */
  readonly root: string
  findMails(): string[]
  /** Reads a mail with all that it includes. A bad mail gives messages, and does not throw. */
  loadMail(path: string): Promise<Mail>
  /** Builds these mails, or all, and gives each when its files are written. */
  build(paths?: readonly string[]): AsyncIterable<BuiltMail>
}
