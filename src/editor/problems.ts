import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {check, MailcodeError, type CheckOptions, type Input} from '../index.js'
import {levelOf} from '../messages/levels.js'
import type {Level} from '../messages/rule.js'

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

function toProblem({place, fatal, reason, ruleId}: VFileMessage): Problem {
  const {start, end} = place && 'start' in place ? place : {start: place, end: place}
  return {from: start?.offset ?? 0, to: end?.offset ?? 0, level: levelOf({fatal}), reason, ruleId}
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
