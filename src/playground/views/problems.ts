import type {Level} from '../../messages/rule.js'
import type {DocumentProblem} from '../protocol.js'
import {button, element, prose} from './dom.js'

export interface Places {
  describe: (problem: DocumentProblem) => string
  jump: (problem: DocumentProblem) => void
}

interface Levelled {
  level: Level
}

/** More would slow typing down, and nobody reads them; the editor underlines them all. */
const most = 100
const worstFirst: readonly Level[] = ['error', 'warning', 'note']

export function listProblems(list: HTMLElement, problems: readonly DocumentProblem[], places: Places): void {
  const rows = rowsOf(problems, (problem) => {
    const parts = [
      element('span', `severity ${problem.level}`, problem.level),
      element('span', 'place', places.describe(problem)),
      prose(problem.reason),
      element('span', 'rule', problem.ruleId ?? '')
    ]
    return button('problem', () => places.jump(problem), ...parts)
  })
  list.replaceChildren(...rows)
}

/** The items of a list of problems, the worst first. */
export function rowsOf<Problem extends Levelled>(
  problems: readonly Problem[],
  describe: (problem: Problem) => HTMLElement
): HTMLElement[] {
  const sorted = problems.toSorted((a, b) => worstFirst.indexOf(a.level) - worstFirst.indexOf(b.level))
  const rows = sorted.slice(0, most).map((problem) => element('li', '', describe(problem)))
  if (problems.length > most) rows.push(element('li', 'more', `and ${problems.length - most} more`))
  return rows
}

export function summarise(problems: readonly Levelled[]): string {
  const counts = worstFirst.flatMap((level) => {
    const count = problems.filter((problem) => problem.level === level).length
    return count > 0 ? `${count} ${level}${count > 1 ? 's' : ''}` : []
  })
  return counts.join(', ') || 'No problems'
}

export function worstOf(problems: readonly Levelled[]): Level | 'fine' {
  return worstFirst.find((level) => problems.some((problem) => problem.level === level)) ?? 'fine'
}

/** Puts the number of problems on a tab. */
export function badge(tab: HTMLElement, problems: readonly Levelled[]): void {
  tab.querySelector('.badge')?.remove()
  tab.title = problems.length > 0 ? summarise(problems) : ''
  if (problems.length > 0) tab.append(element('span', `badge ${worstOf(problems)}`, String(problems.length)))
}
