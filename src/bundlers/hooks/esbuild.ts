import {dirname} from 'node:path'
import type {PartialMessage, PluginBuild} from 'esbuild'
import {compileMail} from '../compile.js'
import type {BundlerOptions} from '../options.js'
import {mailPattern, runtimeName, runtimePath} from '../paths.js'
import type {Problem} from '../problems.js'

export function setUpEsbuild(build: PluginBuild, options: BundlerOptions): void {
  // Only a mail's import has an importer, so this hook does not answer its own question.
  build.onResolve({filter: /^mailcode\/runtime$/}, async ({importer, kind, resolveDir}) => {
    if (!mailPattern.test(importer)) return undefined
    const {errors} = await build.resolve(runtimeName, {kind, resolveDir})
    return errors.length > 0 ? {path: runtimePath, sideEffects: false} : undefined
  })

  build.onLoad({filter: mailPattern, namespace: 'file'}, async ({path, suffix, with: attributes}) => {
    if (suffix || attributes.type) return undefined
    const {code = '', errors, warnings, files, missingFiles} = await compileMail(path, options)
    return {
      contents: code,
      loader: 'js',
      resolveDir: dirname(path),
      errors: errors.map(messageOf),
      warnings: warnings.map(messageOf),
      watchFiles: [...files, ...missingFiles]
    }
  })
}

function messageOf({reason, ruleId, path, line, column, lineText}: Problem): PartialMessage {
  // esbuild counts columns in bytes, from 0.
  const before = lineText === undefined ? column - 1 : Buffer.byteLength(lineText.slice(0, column - 1))
  return {text: ruleId ? `${reason} [${ruleId}]` : reason, location: {file: path, line, column: before, lineText}}
}
