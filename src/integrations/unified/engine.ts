import type {VFile} from 'vfile'
import {MailcodeError} from '../../messages/error.js'

/** Whether unified-engine runs the processor, as it does for remark-cli and rehype-cli. */
export function isInEngine({data}: VFile): boolean {
  return 'unifiedEngineGiven' in data
}

/** The engine prints a stack trace for all that is thrown, except for one of the file's own messages. */
export function errorFor(file: VFile, thrown: unknown): unknown {
  if (!(thrown instanceof MailcodeError) || !isInEngine(file)) return thrown
  return file.messages.find(({fatal}) => fatal) ?? thrown
}
