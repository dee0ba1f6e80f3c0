import type {VFileMessage} from 'vfile-message'

/** What a function throws instead of producing output from an invalid template. */
export class MailcodeError extends Error {
  override name = 'MailcodeError'
  /** Every message for the file, warnings and notes too. */
  readonly messages: VFileMessage[]

  constructor(messages: VFileMessage[]) {
    const errors = messages.filter((message) => message.fatal)
    const first = errors[0]
    const place = [first?.file, first?.line, first?.column].filter(Boolean).join(':')
    const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : ''
    super(`${place ? `${place}: ` : ''}${first?.reason}${more}`)
    this.messages = [...messages]
  }
}
