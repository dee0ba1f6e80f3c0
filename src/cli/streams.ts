import {fstatSync, writeFileSync} from 'node:fs'
import {fileFailure} from '../files/failure.js'

type Stream = typeof process.stdout | typeof process.stderr

/**
 * Writes to a stream that leads to a file, and gives whether it does. The stream itself would take a write that a full
 * disk cut short for a whole one.
 */
export function writeIfFile(stream: Stream, content: string | Uint8Array): boolean {
  const stats = fstatSync(stream.fd)
  if (stream.isTTY || !(stats.isFile() || stats.isCharacterDevice())) return false
  writeFileSync(stream.fd, content)
  return true
}

/** Waits where the reader is slower, so that output does not pile up in memory. */
export async function print(content: string | Uint8Array): Promise<void> {
  try {
    if (writeIfFile(process.stdout, content)) return
    await new Promise<void>((resolve, reject) => {
      process.stdout.write(content, (error) => (error ? reject(error) : resolve()))
    })
  } catch (error) {
    // A reader that has seen enough, such as `head`, is no fault.
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') process.exit()
    // A `Failure` would end the work on one template only, but no other could be written either.
    throw new Error(fileFailure('write', 'to standard output', error).message, {cause: error})
  }
}
