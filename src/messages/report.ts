import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {limitOf, type ParseOptions} from '../language/options.js'
import {catalogue, type Facts, type RuleId} from './catalogue.js'
import {MailcodeError} from './error.js'
import {code, type Rule} from './rule.js'

interface Extras {
  actual?: string
  /** A likely fix, which the message offers too. */
  suggestion?: string
  /** What would fit, where that is no guess. */
  expected?: string[]
  /** Overrides the rule's severity. */
  fatal?: boolean
}

export interface Report {
  <Id extends RuleId>(id: Id, place: Position | undefined, facts: Facts<Id> & Extras): void
  /** The file has as many messages as it may; further work is wasted. */
  full: boolean
}

const keyOf = (id: string | undefined, place: {start?: {offset?: number}} | undefined, reason: string): string =>
  `${id} ${place?.start?.offset} ${reason}`

/** Adds messages to a file, each once, up to the limit. */
export function createReport(file: VFile, options: ParseOptions = {}): Report {
  const limit = limitOf(options, 'messages')
  const seen = new Set(file.messages.map((known) => keyOf(known.ruleId, known.place as Position, known.reason)))

  function add<Id extends RuleId>(id: Id, place: Position | undefined, facts: Facts<Id> & Extras): void {
    if (report.full) return
    const rule = catalogue[id] as Rule<Facts<Id>>
    const reason = rule.message(facts) + (facts.suggestion ? `. Did you mean ${code(facts.suggestion)}?` : '')
    const key = keyOf(id, place, reason)
    if (seen.has(key)) return
    if (seen.size >= limit) {
      seen.clear()
      add('limit-exceeded', place, {what: 'messages for one file', limit, option: 'messages'})
      report.full = true
      return
    }
    seen.add(key)

    const message = file.message(reason, {place, ruleId: id, source: 'mailcode'})
    message.fatal = facts.fatal ?? rule.severity === 'error'
    message.actual = facts.actual
    message.expected = facts.suggestion ? [facts.suggestion] : facts.expected
  }

  const report = Object.assign(add, {full: seen.size > limit})
  return report
}

export function sortMessages(file: VFile): void {
  file.messages.sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0))
}

export function hasErrors(file: VFile): boolean {
  return file.messages.some((message) => message.fatal)
}

/** Ends the work on a file that has errors, so that nothing is produced from it. */
export function stopOnErrors(file: VFile): void {
  sortMessages(file)
  if (hasErrors(file)) throw new MailcodeError(file.messages)
}
