import {MailcodeError} from 'mailcode'
import * as assert from 'uvu/assert'

/** Beside an error, a test is not about the notes. */
export function loudest(messages) {
  return messages.some(({fatal}) => fatal) ? messages.filter(({fatal}) => fatal !== undefined) : messages
}

/** Each message as its rule, the text that it underlines and, if there is just one, the fix that it offers. */
export function underlined(source, {messages}) {
  return loudest(messages).map(({ruleId, place, expected}) => [
    ruleId,
    source.slice(place.start.offset, place.end.offset),
    ...(expected?.length === 1 ? expected : [])
  ])
}

/** The `MailcodeError` that a function must throw. */
export function refusal(work) {
  try {
    work()
  } catch (error) {
    if (error instanceof MailcodeError) return error
    throw error
  }
  assert.unreachable('expected a MailcodeError')
}

export const rulesOf = ({messages}) => loudest(messages).map(({ruleId}) => ruleId)
