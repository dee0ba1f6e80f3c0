// What the renderer and compiled JavaScript cannot run, or need an option for.
import {epochUnitOf, namesWholeDate} from '../language/date-format.js'
import {toLinearPattern} from '../language/regex.js'
import type {Report} from '../messages/report.js'
import type {Snippets} from '../options/types.js'
import {isTrackable} from '../runtime/links.js'
import type {ShowSnippet} from '../tree/nodes.js'
import type {Finish, ResolvedShowDate, ResolvedShowUrl} from './nodes.js'
import type {Predicate, Search} from './predicates.js'
import {describeSnippet, nearestSnippet, snippetText} from './snippets.js'
import {finisherOf} from './texts.js'

export function refuseOpaque({expression}: Extract<Predicate, {type: 'opaque'}>, target: string, report: Report): void {
  const instead = 'use only variables, literals, arithmetic, comparisons, `&& || !` and parentheses'
  report('target-unsupported', expression.position, {target, what: 'run this condition', instead})
}

/** A search's pattern for RE2, or nothing after an error. */
export function linearPatternOf({term, foldCase, position}: Search, report: Report): string | undefined {
  const {source, problem} = toLinearPattern(term, foldCase)
  if (problem) report('invalid-regex', position, {why: problem, actual: term})
  return problem ? undefined : source
}

export function checkInputFormat({variable, inputFormat, position}: ResolvedShowDate, report: Report): void {
  if (!variable || epochUnitOf(inputFormat) || namesWholeDate(inputFormat)) return
  report('invalid-option', position, {option: 'dateInputFormat', why: 'expected `yyyy`, `MM` and `dd` in the pattern'})
}

export function finishedSnippet(node: ShowSnippet & Finish, snippets: Snippets | undefined, report: Report): string {
  const text = snippetText(node, snippets)
  if (text === undefined) {
    const suggestion = nearestSnippet(node, snippets)
    report('missing-option', node.position, {what: describeSnippet(node), option: 'snippets', suggestion})
  }
  return finisherOf(node)(text ?? '')
}

/** Whether a link can be one that is tracked or shortened, as far as its start tells. */
export function mayBeTracked({children: [first]}: ResolvedShowUrl): boolean {
  return first !== undefined && (first.type !== 'text' || isTrackable(first.value))
}
