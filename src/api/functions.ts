import {unified} from 'unified'
import type {VFile} from 'vfile'
import {checkVariables} from '../data/check.js'
import {expandIncludes, hasIncludes} from '../include/index.js'
import {findVariables, withPath, type VariableUse} from '../language/variables.js'
import {createReport, sortMessages, stopOnErrors} from '../messages/report.js'
import type {IncludeOptions, Input, ParseOptions, TargetOptions} from '../options/types.js'
import {mailcodeParse, parseFile} from '../parse/index.js'
import {open, toFile} from '../parse/input.js'
import {compilerOf, compileTree, type CompileOptions} from '../targets/index.js'
import {mailcodePreprocess} from '../transforms/preprocess.js'
import {mailcodeStringify} from '../transforms/stringify/index.js'
import type {Nodes, Root} from '../tree/nodes.js'
import {rootOf} from '../tree/query.js'
import {validate, validateForBackend} from '../validate/index.js'
import {mailcode, run} from './processor.js'

export interface CheckOptions extends TargetOptions {
  /** Also report what this target cannot do. */
  target?: CompileOptions['target'] | undefined
}

/** The tree of a template. What cannot be read becomes `invalid` nodes; `check` says why. */
export function parse(input: Input, options: ParseOptions = {}): Root {
  return parseFile(toFile(input), options)
}

/** Finds every problem of a template, and gives a file with the template's text and the messages. */
export function check(input: Input | Nodes, options: CheckOptions = {}): VFile {
  const {tree, file, parsed} = open(input, options)
  checkTree(tree, file, options, parsed)
  sortMessages(file)
  return file
}

/** The same for a template that is open already. The messages are not sorted. */
export function checkTree(tree: Nodes, file: VFile, options: CheckOptions, parsed: boolean): void {
  const compiler = options.target === undefined ? undefined : compilerOf(options.target, createReport(file, options))
  if (compiler) compiler(tree, file, options, parsed)
  else if ((options.schema ?? options.sample) && tree.type !== 'branch') {
    const validated = validateForBackend(tree, file, options, {parsed})
    checkVariables([validated], file, options, validated.report)
  } else validate(tree, file, options, {parsed, expands: true})
}

/** A template, a tree or one command in a target's language. */
export function compile(input: Input | Nodes, options: CompileOptions): VFile {
  const {tree, file, parsed} = open(input, options)
  file.value = compileTree(tree, file, options, parsed)
  return file
}

/** A template, a tree or one command as Mailcode: commands in normal form, and all else untouched. */
export function format(input: Input | Nodes, options?: ParseOptions): VFile {
  return run(unified().use(mailcodeParse, options).use(mailcodeStringify, options), input)
}

export interface ListVariablesOptions extends IncludeOptions {
  /** With `false`, the variables of conditions after `and` or `or` are left out. Default: `true`. */
  complete?: boolean | undefined
}

/** Each use of a variable in a template, a tree or one command, in source order. With `includes`, those of included files too. */
export function listVariables(input: Input | Nodes, options: ListVariablesOptions = {}): VariableUse[] {
  const {tree, file} = open(input, options)
  return variablesOf(tree, file, options)
}

/** The same for a template that is open already. */
export function variablesOf(tree: Nodes, file: VFile, options: ListVariablesOptions): VariableUse[] {
  const expands = options.includes !== undefined && hasIncludes(tree)
  const included = expands ? expandIncludes(tree, file, options, createReport(file, options)) : undefined
  if (expands && !included) stopOnErrors(file)
  return findVariables(included?.tree ?? tree, options.complete)
    .filter((use) => !included?.locals.has(rootOf(use)))
    .map(withPath)
}

/** The template with its includes expanded, and each `mono` turned into HTML. */
export function preprocess(input: Input, options?: IncludeOptions): VFile {
  return mailcode({limits: options?.limits, rules: options?.rules})
    .use(mailcodePreprocess, options)
    .processSync(toFile(input))
}
