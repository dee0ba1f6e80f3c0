import type {MailParts} from '../../project/types.js'
import {print} from '../streams.js'
import {formatAddresses, type Address} from './addresses.js'

export interface Finished extends Omit<MailParts, 'to'> {
  line: number
  to: Address[] | undefined
}

export interface Output {
  write(mail: Finished): Promise<void>
  flush?(): Promise<void>
}

const bufferSize = 65_536

/** Prints a line of JSON for each mail, many in one write. */
export function jsonLinesOutput(): Output {
  let buffer = ''
  async function flush(): Promise<void> {
    if (buffer) await print(buffer)
    buffer = ''
  }
  return {
    flush,
    async write({line, to, subject, html, text}) {
      buffer += `${JSON.stringify({line, to: to && formatAddresses(to), subject, html, text})}\n`
      if (buffer.length >= bufferSize) await flush()
    }
  }
}
