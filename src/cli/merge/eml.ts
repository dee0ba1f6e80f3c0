import {join, parse} from 'node:path'
import MailComposer from 'nodemailer/lib/mail-composer'
import {encodeWord} from 'nodemailer/lib/mime-funcs'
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
        to: literal.To ? undefined : to,
        subject: literal.Subject ? undefined : subject,
        html,
        text,
        date: new Date(now),
        // Mail clients open it as a draft, to which they add the sender.
        headers: {'X-Unsent': '1', ...literal},
        newline: 'windows',
        disableFileAccess: true,
        disableUrlAccess: true
      })
      writeWhole(join(folder, name), await composer.compile().build())
    }
  }
}

interface PreparedHeader {
  prepared: true
  foldLines: true
  value: string
}

/** The composer passes on a text such as `=?utf-8?Q?…?=`, which a mail client would decode. Encoded, it stays that text. */
function literalHeaders(to: readonly Address[] = [], subject = ''): Record<string, PreparedHeader> {
  const encode = (text: string): string => (text ? encodeWord(text, 'B', 52) : '')
  const header = (value: string): PreparedHeader => ({prepared: true, foldLines: true, value})
  return {
    ...(to.some(({name}) => name.includes('=?')) && {
      To: header(to.map(({name, address}) => `${encode(name)} <${address}>`).join(', '))
    }),
    ...(subject.includes('=?') && {Subject: header(encode(subject))})
  }
}
