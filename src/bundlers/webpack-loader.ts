import type {LoaderContext} from 'webpack'
import {compileMail} from './compile.js'
import type {BundlerOptions} from './options.js'
import {ownPath} from './paths.js'
import {describe, errorWithoutStack, frameOf, type Problem} from './problems.js'

export default async function loadMail(this: LoaderContext<BundlerOptions>): Promise<string> {
  const {code, errors, warnings, files, missingFiles} = await compileMail(this.resourcePath, this.getOptions())
  // A cache on disk must not outlive this version of the compiler.
  for (const file of [...files, ownPath('../../../package.json')]) this.addDependency(file)
  for (const file of missingFiles) this.addMissingDependency(file)
  for (const warning of warnings) this.emitWarning(errorOf(warning))
  for (const error of errors) this.emitError(errorOf(error))
  // In development, webpack writes a bundle in spite of errors.
  return code ?? `throw new Error(${JSON.stringify(errors.map(describe).join('\n'))})\nexport default undefined\n`
}

function errorOf(problem: Problem): Error {
  return errorWithoutStack(`${describe(problem)}\n${frameOf(problem)}`.trimEnd())
}
