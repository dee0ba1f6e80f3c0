import {createConnection} from 'vscode-languageserver/node'
import {catchStrayErrors, claimOutput} from './process.js'
import {serve} from './server.js'

/** Runs the language server on standard input and output, until the editor ends the process. */
export function startServer(): void {
  const connection = createConnection(process.stdin, claimOutput())
  const log = (error: unknown): void => {
    process.stderr.write(`${error instanceof Error ? (error.stack ?? error.message) : String(error)}\n`)
  }
  // A fault in writing the log cannot be logged.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})
  catchStrayErrors(log)
  serve(connection, log)
  connection.listen()
}
