import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {MailcodeError} from '../../index.js'
import {levelOf} from '../../messages/levels.js'
import type {Output, Problem} from '../protocol.js'

export function toProblem({place, fatal, reason, ruleId}: VFileMessage): Problem {
  const {start, end} = place && 'start' in place ? place : {start: place, end: place}
  const document = ruleId === 'invalid-option' ? 'options' : 'template'
  return {document, from: start?.offset ?? 0, to: end?.offset ?? 0, level: levelOf({fatal}), reason, ruleId}
}

/** Runs a function of the API, and gives what it says whether it fails or not. */
export function attempt(produce: () => VFile): Output {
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
