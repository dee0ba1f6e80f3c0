import type {Plugin} from 'vite'
import type {BundlerOptions} from './options.js'
import {plugin} from './plugin.js'

export type {BundlerOptions}

/** Lets Vite import a `.mail.html`, `.mail.md`, `.mail.mjml` or `.mail.txt` file as a function. */
export default function mailcode(options: BundlerOptions = {}): Plugin {
  return plugin.vite(options)
}
