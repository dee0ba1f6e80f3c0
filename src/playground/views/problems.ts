import type {Problem} from '../protocol.js'
import {button, element, prose} from './dom.js'

export interface Places {
  describe: (problem: Problem) => string
  jump: (problem: Problem) => void
}

/** More would slow typing down, and nobody reads them; the editor underlines them all. */
const most = 100

export function listProblems(list: HTMLElement, problems: readonly Problem[], places: Places): void {
  const errorsFirst = problems.toSorted((a, b) => Number(b.fatal) - Number(a.fatal))
  const rows = errorsFirst.slice(0, most).map((problem) => {
    const severity = problem.fatal ? 'error' : 'warning'
    const parts = [
      element('span', `severity ${severity}`, severity),
      element('span', 'place', places.describe(problem)),
      prose(problem.reason),
      element('span', 'rule', problem.ruleId ?? '')
    ]
    const row = button('problem', () => places.jump(problem), ...parts)
    return element('li', '', row)
  })
  if (problems.length > most) rows.push(element('li', 'more', `and ${problems.length - most} more`))
  list.replaceChildren(...rows)
}

export function summarise(problems: readonly Problem[]): string {
  const errors = problems.filter(({fatal}) => fatal).length
  const counts = Object.entries({error: errors, warning: problems.length - errors}).filter(([, count]) => count > 0)
  return counts.map(([noun, count]) => `${count} ${noun}${count > 1 ? 's' : ''}`).join(', ') || 'No problems'
}

export function worstOf(problems: readonly Problem[]): 'error' | 'warning' | 'fine' {
  return problems.some(({fatal}) => fatal) ? 'error' : problems.length > 0 ? 'warning' : 'fine'
}

/** Puts the number of problems on a tab. */
export function badge(tab: HTMLElement, problems: readonly Problem[]): void {
  tab.querySelector('.badge')?.remove()
  tab.title = problems.length > 0 ? summarise(problems) : ''
  if (problems.length > 0) tab.append(element('span', `badge ${worstOf(problems)}`, String(problems.length)))
}
