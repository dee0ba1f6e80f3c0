import type {Node} from 'unist'
import type {VFile} from 'vfile'

/** The node that a logic line is while other plugins run: a paragraph (`flow`), a list item or a table row. */
export type LineKind = 'flow' | 'item' | 'row'

/** The tags that a body closes without opening them, and opens without closing them. */
export interface UnpairedTags {
  closes: string[]
  opens: string[]
}

/** What reading a template leaves for writing it. A placeholder is given by its text. */
export interface State {
  source: string
  /** Attributes with commands between them, by the name of the one attribute that stands for them. */
  attributeGroups: Record<string, string>
  /** By placeholder. */
  logicLines: Record<string, LineKind>
  /** The author's own, by the placeholder that starts the body; the key of the document is `root`. */
  unpairedTags: Record<string, UnpairedTags>
  /** Placeholders in link definitions, which show wherever the link is used. */
  portable: string[]
  /** The placeholder that starts a body with a footnote, whose text HTML would show outside it. */
  footnoteBody?: string | undefined
  /** The placeholders that start bodies with a definition, whose condition HTML would ignore. */
  definitionBodies?: string[] | undefined
}

/** The state as JSON in `data.mailcode` of a tree or a file. Users store trees, so these names can never change. */
interface StoredState {
  source: string
  bundles: State['attributeGroups']
  carriers: State['logicLines']
  overhangs: State['unpairedTags']
  portable: string[]
  footnoted?: string
  defining?: string[]
}

export function stateOf({data}: Node | VFile): State | undefined {
  const stored = (data as {mailcode?: StoredState} | undefined)?.mailcode
  if (!stored) return undefined
  return {
    source: stored.source,
    attributeGroups: stored.bundles,
    logicLines: stored.carriers,
    unpairedTags: stored.overhangs,
    portable: stored.portable,
    footnoteBody: stored.footnoted,
    definitionBodies: stored.defining
  }
}

export function keepState(holder: Node | VFile, state: State): void {
  const stored: StoredState = {
    source: state.source,
    bundles: state.attributeGroups,
    carriers: state.logicLines,
    overhangs: state.unpairedTags,
    portable: state.portable,
    ...(state.footnoteBody && {footnoted: state.footnoteBody}),
    ...(state.definitionBodies && {defining: state.definitionBodies})
  }
  Object.assign((holder.data ??= {}), {mailcode: stored})
}
