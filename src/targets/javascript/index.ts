import type {VFile} from 'vfile'
import {checkVariables} from '../../data/check.js'
import {limitOf} from '../../language/limits.js'
import {resolve, withDefaultEscape} from '../../lower/resolve.js'
import {findWrites} from '../../lower/writes.js'
import {sparing} from '../../messages/sparing.js'
import type {TargetOptions} from '../../options/types.js'
import {isoTextOf, type SendOptions} from '../../runtime/options.js'
import type {Content, Nodes} from '../../tree/nodes.js'
import {rootOf} from '../../tree/query.js'
import {validateForBackend} from '../../validate/index.js'
import {checkMjml} from '../../validate/mjml.js'
import {writeDeclarations} from './declarations.js'
import {quote} from './literals.js'
import {Module} from './module.js'
import {Scope} from './scope.js'
import {Block, writeBody} from './statements.js'

export interface Written {
  /** A function of `data` and `options`, from its parameters on. */
  code: string
  /** The template with its includes in their places. */
  content: Content[]
}

/** Reports what the renderer would, and gives the function, which is of use only if there was no error. */
export function writeFunction(tree: Nodes, file: VFile, module: Module, given: TargetOptions, parsed = false): Written {
  const options = withDefaultEscape(given, file)
  const {report, standings, content, tree: expanded} = validateForBackend(tree, file, options, {parsed})
  checkVariables([{tree: expanded, content}], file, options, report)
  if (!content) return {code: '', content: []}
  if (file.extname?.toLowerCase() === '.mjml') checkMjml(expanded, sparing(report))
  const resolved = resolve(content, {options, report, standings, language: undefined})
  const setRoots = new Set([...findWrites(resolved).values()].map(({variable}) => rootOf(variable)))
  const scope = new Scope(module, file, options, report, setRoots)
  const body = new Block([], 1, 'mail')
  writeBody(resolved, body, scope)

  const limits = module.call('Limits', String(limitOf(options, 'outputSize')), String(limitOf(options, 'loopTurns')))
  const head = [module.call('checkData', 'data'), `const limits = new ${limits}`, ...scope.declarations.values()]
  const lines = [
    '(data, options = {}) {',
    ...[...head, "let mail = ''"].map((line) => `  ${line}`),
    ...body.lines,
    `  return ${scope.fit('mail', undefined)}`,
    '}'
  ]
  return {code: lines.join('\n'), content}
}

/** An ES module, whose types go to `file.data.declarations`. */
export function javascript(tree: Nodes, file: VFile, options: TargetOptions, parsed = false): string {
  const module = new Module()
  const {code, content} = writeFunction(tree, file, module, options, parsed)
  file.data.declarations = writeDeclarations([content], 'string', options)
  return module.write([`export default function render${code}`])
}

/** A module whose default export gives all parts of a mail, and its types. */
export function writeMailModule(
  module: Module,
  parts: ReadonlyArray<readonly [name: string, written: Written]>,
  options: TargetOptions & SendOptions
): {code: string; types: string} {
  const fixedNow = isoTextOf(options.now)
  const now = fixedNow ? quote(fixedNow) : 'new Date()'
  const mail = [
    'export default function render(data, options = {}) {',
    // All parts have one time of sending, which as in `merge` is the project's or else the clock's.
    ...(module.uses('nowOption') ? [`  options = {...options, now: options?.now ?? ${now}}`] : []),
    `  return {${parts.map(([name]) => `${name}: ${name}(data, options)`).join(', ')}}`,
    '}'
  ]
  const contents = parts.map(([, {content}]) => content)
  return {
    code: module.write([mail.join('\n'), ...parts.map(([name, {code}]) => `function ${name}${code}`)]),
    types: writeDeclarations(contents, `{${parts.map(([name]) => `${name}: string`).join('; ')}}`, options)
  }
}

declare module 'vfile' {
  interface DataMap {
    /** After compiling to JavaScript: the text of the module's `.d.ts` file. */
    declarations: string
  }
}
