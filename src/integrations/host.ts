import type {Node} from 'unist'
import type {VFile} from 'vfile'
import type {RestoreOptions} from '../transforms/safeguard/restore.js'
import type {Edited} from './edits.js'

/** Those of `restore`: `target` compiles the result, and without it commands come out as Mailcode. */
export type HostOptions = RestoreOptions

/** What holds a logic line while other plugins run: a paragraph, a list item or a table row. */
export type Carrier = 'flow' | 'item' | 'row'

/** The tags that a body closes without opening them, and opens without closing them. */
export interface Overhang {
  closes: string[]
  opens: string[]
}

/** All that is needed to write a document. It is plain JSON, and travels with the tree and the file. */
export interface HostState {
  source: string
  /** Attributes with commands between them, by the name of the one attribute that stands for them. */
  bundles: Record<string, string>
  /** By mask. */
  carriers: Record<string, Carrier>
  /** The author's own unbalanced HTML, by the mask that starts the body; the key of the document is `root`. */
  overhangs: Record<string, Overhang>
  /** Masks in link definitions, which show wherever the link is used. */
  portable: string[]
  /** The mask that starts a body with a footnote, whose text HTML would show outside it. */
  footnoted?: string
  /** The masks that start bodies with a definition, whose condition HTML would ignore. */
  defining?: string[]
}

export interface HostParser {
  /** Parses a changed source. Positions, in the tree and in the parser's messages, refer to the real one. */
  parse(edited: Edited): Node
  /** Parses a text only to look at it. */
  probe(text: string): Node
}

/** Makes a host's tree, with masks for commands, of the template in `file`, and reports to that file. */
export type Read = (file: VFile, parser: HostParser, options: HostOptions) => {tree: Node; state: HostState}
