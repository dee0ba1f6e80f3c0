// A configuration script runs in the server's process, and must neither garble the protocol nor end the server.
import {Writable} from 'node:stream'

/** Gives the only way to standard output. What others write there goes to standard error. */
export function claimOutput(): Writable {
  const write = process.stdout.write.bind(process.stdout)
  process.stdout.write = process.stderr.write.bind(process.stderr)
  return new Writable({write: (chunk: Buffer, _, done) => void write(chunk, done)})
}

/** Takes what a script throws later, from a timer or a promise. */
export function catchStrayErrors(log: (error: unknown) => void): void {
  process.on('uncaughtException', log)
  process.on('unhandledRejection', log)
}

/** Makes `process.exit` an error until some work is done. */
export async function withoutExit<Result>(work: () => Promise<Result>): Promise<Result> {
  const {exit} = process
  if ('isGuard' in exit) return work()
  const refuse = (): never => {
    throw new Error('it calls `process.exit`')
  }
  // The end of the input is the editor's word that the server should go.
  const guardedExit: typeof exit = (code) => (process.stdin.readableEnded ? exit(code) : refuse())
  process.exit = Object.assign(guardedExit, {isGuard: true})
  try {
    return await work()
  } finally {
    process.exit = exit
  }
}
