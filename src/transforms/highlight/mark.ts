import type {Plugin} from 'unified'
import {spellOutUrlEncoding} from '../../context/values.js'
import {isShow} from '../../language/commands.js'
import {createReport, hasErrors, stopOnErrors, type Report} from '../../messages/report.js'
import {checkOptions} from '../../options/check.js'
import {segmentsOf} from '../../print/segments.js'
import type {Content, Nodes, Root} from '../../tree/nodes.js'
import {replaceContent} from '../../tree/query.js'
import {contextsOf} from './paint.js'
import {markStyle} from './styles.js'

export interface MarkOptions {
  /** Use a `style` attribute instead of a class, as most mail clients need. */
  inline?: boolean | undefined
  /** Markup of your own, with `%s` where the command goes. */
  template?: string | undefined
  /** Tags in which, at any depth, nothing is marked. */
  excludeTags?: readonly string[] | undefined
}

/** Puts markup round each command that shows a variable, so that its place can be seen in the finished mail. */
export const mailcodeMarkVariables: Plugin<[MarkOptions?], Root> = function (options = {}) {
  return (tree, file) => {
    const report = createReport(file)
    checkOptions(options, report)
    const marks = marksOf(options, report)
    if (!marks || hasErrors(file)) return stopOnErrors(file)
    if (tree.type !== 'root') return
    // Markup ends a URL, after which its values would no longer be encoded.
    tree.children = spellOutUrlEncoding(tree.children, true)
    const segments = segmentsOf(tree, true)
    const contexts = contextsOf(segments, options.excludeTags)
    const marked = new Set(
      segments.filter(({node}, index) => isMarkable(node) && contexts[index] === 'text').map(({node}) => node)
    )
    const mark = (node: Content): Content[] =>
      marked.delete(node) ? [{type: 'text', value: marks[0]}, node, {type: 'text', value: marks[1]}] : [node]
    replaceContent(tree, mark)
  }
}

export function isMarkable(node: Nodes): boolean {
  return isShow(node) && 'variable' in node
}

export function marksOf(options: true | MarkOptions, report: Report): [before: string, after: string] | undefined {
  const {inline, template} = options === true ? {} : options
  const attribute = inline ? `style="${markStyle}"` : 'class="mailcode-marked-variable"'
  const pieces = String(template ?? `<span ${attribute}>%s</span>`).split('%s')
  if (pieces.length === 2) return pieces as [string, string]
  report('invalid-option', undefined, {option: 'template', why: 'expected markup that holds `%s` once'})
  return undefined
}
