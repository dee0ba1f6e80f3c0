import type {Plugin} from 'unified'
import {VFile} from 'vfile'
import {isRecord} from '../language/json.js'
import {resolve} from '../lower/resolve.js'
import {findWrites} from '../lower/writes.js'
import {createReport, stopOnErrors} from '../messages/report.js'
import type {Nodes, Root} from '../tree/nodes.js'
import {rootOf} from '../tree/query.js'
import {validateForBackend} from '../validate/index.js'
import {Abort, Preparation, type RenderOptions, type Run} from './context.js'
import {member} from './data.js'
import {prepareBody} from './steps.js'

export type {RenderOptions}

/** A recipient's values by name, as JSON has them. */
export type Data = object

/** Renders one mail. Messages about its data go to `file`; without one, only errors are looked for. */
export type Prepared = (data: Data, file?: VFile) => string

export function prepare(tree: Nodes, source: VFile, options: RenderOptions): Prepared {
  const escape = options.escape ?? (source.extname?.toLowerCase() === '.txt' ? 'none' : 'html')
  const escaping = {...options, escape}
  const {report, standings, content: usable} = validateForBackend(tree, source, escaping)
  const content = resolve(usable ?? [], {
    options: escaping,
    report,
    standings,
    language: undefined
  })
  const preparation = new Preparation(options, report)
  const setRoots = [...new Set([...findWrites(content).values()].map(({variable}) => rootOf(variable)))]
  for (const root of setRoots) preparation.bind(root)
  const body = prepareBody(content, preparation)
  stopOnErrors(source)

  const {path} = source
  const newFile = (): VFile => new VFile(path ? {path} : {})
  const mayFail = options.strict || Object.values(options.rules ?? {}).includes('error')
  return (data, file = mayFail ? newFile() : undefined) => {
    if (!isRecord(data)) throw new TypeError('Expected the data as an object')
    const slots = setRoots.map((root) => member(data, root))
    const state: Run = {data, slots, output: '', turns: 0, report: file && createReport(file, options)}
    try {
      body(state)
    } catch (error) {
      if (!(error instanceof Abort)) throw error
      error.explain(createReport((file ??= newFile()), options))
    }
    if (file) stopOnErrors(file)
    return state.output
  }
}

/** Writes the mail that `data` gives; without that option, the data is `file.data.recipient`. */
export const mailcodeRender: Plugin<[(RenderOptions & {data?: Data | undefined})?], Root, string> = function (
  options = {}
) {
  this.compiler = (tree, file) => prepare(tree as Nodes, file, options)(options.data ?? file.data.recipient ?? {}, file)
}

declare module 'vfile' {
  interface DataMap {
    /** The data for `mailcodeRender`. */
    recipient: Data
  }
}
