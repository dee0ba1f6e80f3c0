import type {Plugin} from 'unified'
import {VFile} from 'vfile'
import {resolve, withDefaultEscape} from '../lower/resolve.js'
import {createReport, stopOnErrors} from '../messages/report.js'
import {checkData, member} from '../runtime/data.js'
import type {Nodes, Root} from '../tree/nodes.js'
import {validateForBackend} from '../validate/index.js'
import {Abort, Preparation, type RenderOptions, type Run} from './context.js'
import {prepareBody} from './steps.js'

export type {RenderOptions}

/** A recipient's values by name, as JSON has them. */
export type Data = object

/** Renders one mail. Messages about its data go to `file`; without one, only errors are looked for. */
export type Prepared = (data: Data, file?: VFile) => string

export function prepare(tree: Nodes, source: VFile, options: RenderOptions): Prepared {
  const escaping = withDefaultEscape(options, source)
  const {report, standings, content: usable} = validateForBackend(tree, source, escaping)
  const content = resolve(usable ?? [], {
    options: escaping,
    report,
    standings,
    language: undefined
  })
  const preparation = new Preparation(options, report)
  const body = prepareBody(content, preparation)
  stopOnErrors(source)

  const {roots} = preparation
  const {path} = source
  const newFile = (): VFile => new VFile(path ? {path} : {})
  const mayFail = options.strict || Object.values(options.rules ?? {}).includes('error')
  return (data, file = mayFail ? newFile() : undefined) => {
    checkData(data)
    const slots = roots.map((root) => (root === undefined ? undefined : member(data, root)))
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
