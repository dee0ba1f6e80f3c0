import type {Point, Position} from 'unist'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {limitOf, type Limits} from '../language/limits.js'
import {inclusionOf, originOf} from '../tree/origins.js'
import {catalogue, type Facts, type RuleId} from './catalogue.js'
import {MailcodeError} from './error.js'
import {applyRules, fatalOf, levelOf, levelUnder, type Rules} from './levels.js'
import {keyOf, messageAt, ownPlaceOf} from './places.js'
import {code, type Level, type Rule} from './rule.js'

interface Extras {
  actual?: string
  /** A likely fix, which the message offers too. */
  suggestion?: string
  /** What would fit, where that is no guess. */
  expected?: string[]
  /** Overrides the rule's own level. */
  level?: Level
}

export interface Report {
  <Id extends RuleId>(id: Id, place: Position | undefined, facts: Facts<Id> & Extras): void
  /** The file has as many messages as it may; further work is wasted. */
  full: boolean
}

/** Adds messages to a file, each once, up to the limit. A rule gives at most one note, and notes do not count. */
export function createReport(
  file: VFile,
  options: {limits?: Limits | undefined; rules?: Rules | undefined} = {}
): Report {
  const limit = limitOf(options, 'messages')
  const rules = applyRules(file, options.rules)
  const seen = new Set<string>()
  const noted = new Set<string | undefined>()
  for (const known of file.messages) {
    if (levelOf(known) === 'note') noted.add(known.ruleId)
    else seen.add(keyOf(known))
  }

  function add<Id extends RuleId>(id: Id, place: Position | undefined, facts: Facts<Id> & Extras): void {
    const rule = catalogue[id] as Rule<Facts<Id>>
    const level = levelUnder(rules, id, facts.level ?? rule.level)
    if (report.full || level === 'off' || (level === 'note' && noted.has(id))) return
    const reason = rule.message(facts) + (facts.suggestion ? `. Did you mean ${code(facts.suggestion)}?` : '')
    const written = originOf(place, file.data.mailcodeOrigins)
    const path = inclusionOf(written)?.path ?? file.path ?? ''
    const {line, column} = written?.start ?? {}
    if (level === 'note') noted.add(id)
    else if (!admit(keyOf({file: path, line, column, ruleId: id, reason}), place)) return

    const message = messageAt(file, reason, written, id)
    file.messages.push(message)
    message.fatal = fatalOf(level)
    message.actual = facts.actual
    message.expected = facts.suggestion ? [facts.suggestion] : facts.expected
  }

  function admit(key: string, place: Position | undefined): boolean {
    if (seen.has(key)) return false
    if (seen.size < limit) return Boolean(seen.add(key))
    seen.clear()
    add('limit-exceeded', place, {what: 'messages for one file', limit, option: 'messages'})
    report.full = true
    return false
  }

  const report = Object.assign(add, {full: seen.size > limit})
  return report
}

/** By place, with the notes last, so that the first message is one that matters. */
export function sortMessages(file: VFile): void {
  const rank = (message: VFileMessage): number => Number(levelOf(message) === 'note')
  const compare = (a: Partial<Point> = {}, b: Partial<Point> = {}): number =>
    (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
  file.messages.sort(
    (a, b) => rank(a) - rank(b) || compare(ownPlaceOf(a)?.start, ownPlaceOf(b)?.start) || compare(a, b)
  )
}

export function hasErrors(file: VFile): boolean {
  return file.messages.some((message) => message.fatal)
}

/** Ends the work on a file that has errors, so that nothing is produced from it. */
export function stopOnErrors(file: VFile): void {
  sortMessages(file)
  if (hasErrors(file)) throw new MailcodeError(file.messages)
}
