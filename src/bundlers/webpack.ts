import type {WebpackPluginInstance} from 'webpack'
import type {BundlerOptions} from './options.js'
import {plugin} from './plugin.js'

export type {BundlerOptions}

/** Lets webpack import a `.mail.html`, `.mail.md`, `.mail.mjml` or `.mail.txt` file as a function. */
export default function mailcode(options: BundlerOptions = {}): WebpackPluginInstance {
  return plugin.webpack(options)
}
