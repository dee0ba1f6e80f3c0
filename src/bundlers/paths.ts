import {fileURLToPath} from 'node:url'

/** The files that are imported as mails. */
export const mailPattern = /\.mail\.(?:html|md|mjml|txt)$/

export const runtimeName = 'mailcode/runtime'

/** The path of one of our built files, given from this folder. */
export function ownPath(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url))
}

/** For a mail from whose folder the bundler cannot find the package. */
export const runtimePath = ownPath('../runtime/index.js')
