import {VFileMessage} from 'vfile-message'
import {MailcodeError} from '../messages/error.js'

/** Where a command stands in its template: `file:line:column`, or as much of that as is known. */
export type Place = string

/** The error that the renderer gives, for a module that has no catalogue of messages. */
export function failure(ruleId: string, reason: string, place: Place = ''): MailcodeError {
  const [, file = place, line, column] = /^(?:([^]*):)?(\d+):(\d+)$/.exec(place) ?? []
  const point = line === undefined ? undefined : {line: Number(line), column: Number(column)}
  const message = new VFileMessage(reason, {place: point, ruleId, source: 'mailcode'})
  return new MailcodeError([Object.assign(message, {fatal: true, file: point && file === place ? '' : file})])
}
