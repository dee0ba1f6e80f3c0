import type {VFile} from 'vfile'
import type {Report} from '../messages/report.js'
import type {IncludeOptions} from '../options/types.js'
import type {Nodes, Root} from '../tree/nodes.js'
import {childrenOf} from '../tree/query.js'
import {expand} from './expand.js'
import {load} from './load.js'

export interface Included {
  /** A copy with the content of each `include` and `layout` in its place. */
  tree: Root
  /** The variables that stand for parameters, without their `$`. */
  locals: ReadonlySet<string>
}

export function hasIncludes(node: Nodes): boolean {
  const {type} = node
  return type === 'include' || type === 'layout' || type === 'slot' || childrenOf(node).some(hasIncludes)
}

/** Gives nothing, after reporting why, where the template cannot be expanded. */
export function expandIncludes(
  tree: Nodes,
  file: VFile,
  options: IncludeOptions,
  report: Report
): Included | undefined {
  const size = new TextEncoder().encode(String(file)).length
  const loaded = load({path: file.path, tree, size}, options, report)
  const expanded = loaded && expand(loaded, options, report)
  if (!expanded) return undefined
  const root = tree.type === 'root' ? tree : {type: 'root' as const, position: tree.position}
  return {tree: {...root, children: expanded.content}, locals: expanded.locals}
}
