import type {Report} from './report.js'

const mostPerRule = 100

/** Passes on only the first messages of each rule, so that a habit does not take a valid template to the limit of messages. */
export function sparing(report: Report): Report {
  const counts = new Map<string, number>()
  const add: (...message: Parameters<Report>) => void = (id, place, facts) => {
    const count = counts.get(id) ?? 0
    counts.set(id, count + 1)
    if (count < mostPerRule) report(id, place, facts)
  }
  return Object.assign(add, {full: false}) as Report
}
