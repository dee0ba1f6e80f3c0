import type {Surroundings} from '../../context/surroundings.js'
import type {Report} from '../../messages/report.js'
import {isMarkable, marksOf} from '../highlight/mark.js'
import {isLogic, type Occurrence, type Placeholder} from './placeholders.js'
import type {RestoreOptions} from './types.js'

/** Gives what goes before and after a command. */
export type Formatter = (
  placeholder: Placeholder,
  at: Occurrence,
  around: Surroundings
) => [before: string, after: string] | undefined

export function formattersOf(text: string, options: RestoreOptions, report: Report): Formatter[] {
  const marks = options.markVariables && marksOf(options.markVariables, report)
  return [...(marks ? [markVariables(marks)] : []), ...(options.logicLines ? [logicOnOwnLines(text)] : [])]
}

function markVariables(marks: [string, string]): Formatter {
  return ({node}, _, {context}) => (isMarkable(node) && context === 'text' ? marks : undefined)
}

/** Leaves commands in a tag or a URL alone, which a line break would damage. */
function logicOnOwnLines(text: string): Formatter {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n'
  let brokenAt = -1

  return ({node}, {start, end}, {context, url}) => {
    if (!isLogic(node) || context === 'tag' || url.kind === 'web' || url.kind === 'mail') return undefined
    let [from, to] = [start, end]
    while (text[from - 1] === ' ' || text[from - 1] === '\t') from--
    while (text[to] === ' ' || text[to] === '\t') to++
    const breaksBefore = from > 0 && from !== brokenAt && !'\r\n'.includes(text[from - 1]!)
    brokenAt = end
    return [breaksBefore ? lineEnd : '', to < text.length && !'\r\n'.includes(text[to]!) ? lineEnd : '']
  }
}
