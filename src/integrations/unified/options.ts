import type {RestoreOptions} from '../../transforms/safeguard/restore.js'

/** Those of `restore`: `target` compiles the result, and without it commands come out as Mailcode. */
export type PluginOptions = RestoreOptions
