import type {Plugin} from 'esbuild'
import type {BundlerOptions} from './options.js'
import {plugin} from './plugin.js'

export type {BundlerOptions}

/** Lets esbuild import a `.mail.html`, `.mail.md`, `.mail.mjml` or `.mail.txt` file as a function. */
export default function mailcode(options: BundlerOptions = {}): Plugin {
  return plugin.esbuild(options)
}
