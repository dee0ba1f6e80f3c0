import type {VFile} from 'vfile'
import {catalogue, type RuleId} from './catalogue.js'
import type {Level} from './rule.js'

/** The level that each named warning or note has instead of its own. */
export type Rules = Readonly<Partial<Record<RuleId, Level | 'off' | undefined>>>

export const ruleSettings: readonly unknown[] = ['off', 'note', 'warning', 'error']

export function levelOf({fatal}: {fatal?: boolean | null | undefined}): Level {
  return fatal ? 'error' : fatal === false ? 'warning' : 'note'
}

export function fatalOf(level: Level): boolean | undefined {
  return level === 'note' ? undefined : level === 'error'
}

export function isRuleId(id: string): id is RuleId {
  return Object.hasOwn(catalogue, id)
}

/** Whether `rules` may name a rule. An error means that there is no right mail to write, so no option can hide it. */
export function isAdjustable(id: RuleId): boolean {
  return catalogue[id].level !== 'error' || catalogue[id].mayWarn === true
}

/** The level of a message that would have the level `own` without `rules`. */
export function levelUnder(rules: Rules | undefined, id: RuleId, own: Level): Level | 'off' {
  const setting = rules?.[id]
  // A bad setting is reported with the other options; until then it counts for nothing.
  if (!ruleSettings.includes(setting) || (own === 'error' && catalogue[id].level === 'error')) return own
  return setting!
}

/**
 * Makes rules hold for a whole file, whichever plugin was given them: for the messages that it has, and for later ones.
 * Gives all the rules that hold for it.
 */
export function applyRules(file: VFile, given: Rules | undefined): Rules | undefined {
  if (!given) return file.data.mailcodeRules
  const rules = (file.data.mailcodeRules = {...file.data.mailcodeRules, ...given})
  const noted = new Set<string>()
  file.messages = file.messages.filter((message) => {
    const {source, ruleId = ''} = message
    if (source !== 'mailcode' || !isRuleId(ruleId)) return true
    const level = levelUnder(rules, ruleId, levelOf(message))
    if (level === 'off' || (level === 'note' && noted.has(ruleId))) return false
    if (level === 'note') noted.add(ruleId)
    message.fatal = fatalOf(level)
    return true
  })
  return rules
}

declare module 'vfile' {
  interface DataMap {
    /** The option `rules`, as the plugins so far were given it. */
    mailcodeRules: Rules
  }
}
