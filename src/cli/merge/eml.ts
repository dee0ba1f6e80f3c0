import {join, parse} from 'node:path'
import MailComposer from 'nodemailer/lib/mail-composer'
import {encodeWord, foldLines} from 'nodemailer/lib/mime-funcs'
import {writeWhole} from '../../files/write.js'
import type {Mail} from '../../project/types.js'
import {guardFolder} from '../outputs.js'
import type {Settings} from '../settings.js'
import type {Address} from './addresses.js'
import type {Output} from './output.js'

/** A guard remembers each name, so a new one takes over after so many. */
const namesPerGuard = 10_000

/** Writes a file for each mail. Its name comes from the mail and the line, never from the data. */
export function emlOutput(folder: string, mail: Mail, now: Date | string, settings: Settings): Output {
  const newGuard = (): ((name: string) => void) => guardFolder(folder, [mail.path, ...mail.files], settings)
  let reserve = newGuard()
  let count = 0
  return {
    async write({line, to, subject, html, text}) {
      const name = `${parse(mail.path).name}-${line}.eml`
      if (++count % namesPerGuard === 0) reserve = newGuard()
      reserve(name)
      const literal = literalHeaders(to, subject)
      const composer = new MailComposer({
        to: literal.to ? undefined : to,
        subject: literal.subject ? undefined : subject,
        html,
        text,
        date: new Date(now),
        // Mail clients open it as a draft, to which they add the sender.
        headers: {'X-Unsent': '1'},
        newline: 'windows',
        disableFileAccess: true,
        disableUrlAccess: true
      })
      const message = await composer.compile().build()
      writeWhole(join(folder, name), Buffer.concat([Buffer.from(literal.to + literal.subject), message]))
    }
  }
}

/** The composer passes on a text such as `=?utf-8?Q?…?=`, which a mail client would decode. Encoded, it stays that text. */
function literalHeaders(to: readonly Address[] = [], subject = ''): {to: string; subject: string} {
  const encode = (text: string): string => (text ? encodeWord(text, 'B', 52) : '')
  const header = (name: string, value: string): string => `${foldLines(`${name}: ${value}`, 76)}\r\n`
  const mailboxes = (): string => to.map(({name, address}) => `${encode(name)} <${address}>`).join(', ')
  return {
    to: to.some(({name}) => name.includes('=?')) ? header('To', mailboxes()) : '',
    subject: subject.includes('=?') ? header('Subject', encode(subject)) : ''
  }
}
