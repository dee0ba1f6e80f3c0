import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {checkVariables} from '../data/check.js'
import {textsBy, type TextOf} from '../data/spellings.js'
import {mergeValues} from '../files/config.js'
import {MailcodeError} from '../messages/error.js'
import {messageAt} from '../messages/places.js'
import {createReport, hasErrors, sortMessages, stopOnErrors} from '../messages/report.js'
import {toFile} from '../parse/input.js'
import {prepare, type Data, type Prepared} from '../render/index.js'
import {compileTree, type CompileOptions} from '../targets/index.js'
import {writeFunction, writeMailModule, type Written} from '../targets/javascript/index.js'
import {Module} from '../targets/javascript/module.js'
import {addNewMessages} from '../transforms/safeguard/warnings.js'
import {createLocator} from '../tree/locate.js'
import type {Root} from '../tree/nodes.js'
import {validate} from '../validate/index.js'
import type {Loaded} from './load.js'
import type {Sources} from './sources.js'
import type {CompiledModule, Mail, MailParts, MailResult, ProjectOptions} from './types.js'

export type PartName = keyof MailParts

/** The variables are checked once for the whole mail, so a part gets no schema. */
type PartOptions = Omit<ProjectOptions, 'schema' | 'sample'>

/** A mail as the project has it. Beyond `Mail`, it shows its trees to the rest of the package. */
export class LoadedMail implements Mail {
  readonly path: string
  readonly messages: readonly VFileMessage[]
  readonly files: ReadonlySet<string>
  readonly sample: Data | undefined
  private variableMessages: VFileMessage[] | undefined
  private renderers: {parts: Array<[PartName, Prepared]>; messages: VFileMessage[]} | undefined

  constructor(
    readonly name: string,
    readonly loaded: Loaded,
    private readonly options: ProjectOptions,
    private readonly sources: Sources
  ) {
    sortMessages(loaded.file)
    this.path = loaded.file.path
    this.messages = loaded.file.messages
    this.files = loaded.files
    this.sample = loaded.sample
  }

  compile(target: CompileOptions['target']): MailResult {
    const own = this.optionsOfTarget(target)
    const result: MailParts = {}
    const messages = this.eachPart(this.checked(), (name, tree, file) => {
      result[name] = compileTree(tree, file, {...this.optionsFor(name, own), target})
    })
    return {...result, messages}
  }

  compileModule(): CompiledModule {
    const own = this.optionsOfTarget('javascript')
    const module = new Module()
    const parts: Array<[PartName, Written]> = []
    const messages = this.eachPart(this.checked(), (name, tree, file) => {
      parts.push([name, writeFunction(tree, file, module, this.optionsFor(name, own))])
    })
    return {...writeMailModule(module, parts, this.optionsFor('html', own)), messages}
  }

  render(data: Data): MailResult {
    this.renderers ??= this.prepareRenderers()
    const file = this.newFile()
    const textFile = this.loaded.textPath ? this.newFile('text') : file
    const result: MailParts = {}
    for (const [name, render] of this.renderers.parts) result[name] = render(data, name === 'text' ? textFile : file)
    const found = textFile === file ? file.messages : [...file.messages, ...textFile.messages]
    if (found.length === 0) return {...result, messages: [...this.renderers.messages]}
    return {...result, messages: this.joined(this.renderers.messages, found)}
  }

  /** The preview is what is sent: these defaults are the safe ones. */
  optionsFor(name: PartName, own: ProjectOptions = {}): PartOptions {
    const options = mergeValues(
      mergeValues<ProjectOptions>({exact: true, trimLines: true, escape: 'html'}, this.options),
      own
    )
    delete options.targets
    delete options.schema
    delete options.sample
    const {locale = options.locale, derivedText} = this.loaded
    if (name === 'html') return {...options, locale}
    const trimLines = options.trimLines && !(name === 'text' && derivedText)
    return {...options, locale, trimLines, preprocess: false, escape: name === 'text' ? 'none' : 'header'}
  }

  /** What the schema says of the variables of all parts, or without a schema what a sample does. */
  checkVariables(sample: object | undefined = this.sample ?? this.options.sample): VFileMessage[] {
    const {parts, derivedText} = this.loaded
    const schema = this.options.schema as object | undefined
    if (!(schema ?? sample) || hasErrors(this.loaded.file)) return []
    const options = this.optionsFor('html')
    options.dateInputFormat ??= this.options.targets
      ?.filter(isWithOptions)
      .find((own) => own.dateInputFormat)?.dateInputFormat
    const names = (['to', 'subject', 'html', 'text'] as const).filter(
      (name) => parts[name] && !(name === 'text' && derivedText)
    )
    // A faulty command gets its message from the target, and nothing can be followed through it.
    const scratch = this.newFile()
    for (const name of names) validate(parts[name]!, scratch, {limits: options.limits})
    if (hasErrors(scratch)) return []

    // A text part that is not derived has a file of its own.
    return [names.filter((name) => name !== 'text'), names.filter((name) => name === 'text')].flatMap((group) => {
      if (group.length === 0) return []
      const file = this.newFile(group[0])
      const templates = group.map((name) => ({tree: parts[name]!, content: parts[name]!.children}))
      const configured = textsBy(options, file.path, undefined)
      const textOf: TextOf = (inclusion) => this.textOf(inclusion?.path ?? file.path) ?? configured(inclusion)
      checkVariables(templates, file, {...options, schema, sample}, createReport(file, options), textOf)
      return file.messages
    })
  }

  /** The text of one of its files, for showing a message. */
  textOf(path: string): string | undefined {
    return this.loaded.texts.get(path) ?? this.sources.textOf(path)
  }

  private checked(): VFileMessage[] {
    return [...this.messages, ...(this.variableMessages ??= this.checkVariables())]
  }

  private optionsOfTarget(target: CompileOptions['target']): CompileOptions | undefined {
    return this.options.targets?.filter(isWithOptions).find((entry) => entry.target === target)
  }

  private prepareRenderers(): NonNullable<LoadedMail['renderers']> {
    const parts: Array<[PartName, Prepared]> = []
    const now = this.options.now ?? new Date()
    const messages = this.eachPart(this.messages, (name, tree, file) => {
      parts.push([name, prepare(tree, file, {...this.optionsFor(name), now})])
    })
    return {parts, messages}
  }

  /** Works on every part, even after an error in one, and gives all messages. Throws where one is an error. */
  private eachPart(
    known: readonly VFileMessage[],
    work: (name: PartName, tree: Root, file: VFile) => void
  ): VFileMessage[] {
    stopOnErrors(this.loaded.file)
    const found: VFileMessage[] = []
    for (const name of ['to', 'subject', 'html', 'text'] as const) {
      const tree = this.loaded.parts[name]
      const file = this.newFile(name)
      try {
        if (tree) work(name, tree, file)
      } catch (error) {
        if (!(error instanceof MailcodeError)) throw error
      }
      found.push(...file.messages)
    }
    return this.joined(known, found)
  }

  private joined(known: readonly VFileMessage[], found: readonly VFileMessage[]): VFileMessage[] {
    const file = this.newFile()
    file.messages = [...known]
    for (const message of found) {
      const repeatsNote = message.fatal === undefined && file.messages.some(({ruleId}) => ruleId === message.ruleId)
      if (!repeatsNote) addNewMessages(file.messages, [message.place ? message : this.located(message)])
    }
    sortMessages(file)
    if (hasErrors(file)) throw new MailcodeError(file.messages)
    return file.messages
  }

  /** Text that went through a tool has no position, so what a message found in it is looked for where it was written. */
  private located(message: VFileMessage): VFileMessage {
    const {reason, ruleId, fatal, actual, expected} = message
    const path = [this.path, ...this.files].find((name) => actual && this.textOf(name)?.includes(actual)) ?? this.path
    const text = this.textOf(path) ?? ''
    const at = actual ? text.indexOf(actual) : -1
    const place = at < 0 ? createLocator('')(0, 0) : createLocator(text)(at, at + actual!.length)
    return Object.assign(messageAt(toFile({value: '', path}), reason, place, ruleId!), {fatal, actual, expected})
  }

  /** A file for the messages of a part, whose positions count in it. */
  private newFile(part?: PartName): VFile {
    return toFile({value: '', path: (part === 'text' && this.loaded.textPath) || this.path})
  }
}

export function isWithOptions(entry: NonNullable<ProjectOptions['targets']>[number]): entry is CompileOptions {
  return typeof entry === 'object' && 'target' in entry
}
