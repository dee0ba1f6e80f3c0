import type {TargetOptions} from '../../options/types.js'
import type {CompileOptions} from '../../targets/index.js'
import type {Root} from '../../tree/nodes.js'
import type {MarkOptions} from '../highlight/mark.js'
import type {Placeholder} from './placeholders.js'

export interface RestoreOptions extends TargetOptions {
  /**
   * What each command becomes: `mailcode` in normal form, its `original` text, `highlight` for coloured HTML, or
   * `none`. Default: `mailcode`.
   */
  output?: 'mailcode' | 'original' | 'highlight' | 'none' | undefined
  /** Compile the result for this target. */
  target?: CompileOptions['target'] | undefined
  /** Allow commands, and the content of blocks, to be lost. */
  partial?: boolean | undefined
  /** Puts markup round the commands that show a variable. It may be an object with `inline` or `template`. */
  markVariables?: boolean | MarkOptions | undefined
  /** Put logic commands on lines of their own. */
  logicLines?: boolean | undefined
  /** Tags in which, at any depth, no command is highlighted or marked. */
  excludeTags?: readonly string[] | undefined
}

export interface Guarded {
  tree: Root
  /** What the tool was given. */
  text: string
  placeholders: readonly Placeholder[]
  /** The texts of placeholders that may show in any block. */
  portable?: ReadonlySet<string>
}
