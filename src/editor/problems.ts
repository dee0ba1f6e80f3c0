import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {check, MailcodeError, type CheckOptions, type Input} from '../index.js'
import {levelOf} from '../messages/levels.js'
import {ownPlaceOf} from '../messages/places.js'
import type {Level} from '../messages/rule.js'
import {rangeOf} from '../tree/locate.js'

/** A message as plain data. One without a place stands at the start. */
export interface Problem {
  from: number
  to: number
  level: Level
  reason: string
  ruleId?: string
}

export interface Attempt {
  /** Missing where an error stopped the work. */
  text?: string
  problems: Problem[]
}

export function findProblems(input: Input, options?: CheckOptions): Problem[] {
  return check(input, options).messages.map(toProblem)
}

/** A problem in an included file is shown at the command that leads to it. */
function toProblem(message: VFileMessage): Problem {
  const {reason, ruleId, ancestors, name} = message
  const [from, to] = rangeOf(ownPlaceOf(message))
  return {from, to, level: levelOf(message), reason: ancestors ? `${name}: ${reason}` : reason, ruleId}
}

/** Runs a function of the API, and gives what it says whether it fails or not. */
export function attempt(produce: () => VFile): Attempt {
  try {
    const file = produce()
    return {text: String(file), problems: file.messages.map(toProblem)}
  } catch (error) {
    if (!(error instanceof MailcodeError)) throw error
    return {problems: error.messages.map(toProblem)}
  }
}

export function hasErrors(problems: readonly Problem[]): boolean {
  return problems.some(({level}) => level === 'error')
}

/** Leaves out what is known. A rule gives one note, wherever that stands. */
export function without(problems: readonly Problem[], known: readonly Problem[]): Problem[] {
  const keyOf = ({level, ruleId, from, reason}: Problem): string =>
    level === 'note' ? `${ruleId}` : `${from} ${reason}`
  const keys = new Set(known.map(keyOf))
  return problems.filter((problem) => !keys.has(keyOf(problem)))
}
