import type {Plugin} from 'unified'
import {monoTags} from '../lower/mono.js'
import type {IncludeOptions} from '../options/types.js'
import type {Content, Root} from '../tree/nodes.js'
import {replaceContent} from '../tree/query.js'
import {requireExpanded} from './expand.js'

/** Expands includes and layouts, and turns each `mono` into `<code>` or, with `multiline:`, `<pre>`. */
export const mailcodePreprocess: Plugin<[IncludeOptions?], Root> = function (options = {}) {
  return (tree, file) => {
    tree.children = requireExpanded(tree, file, options).children
    replaceContent(tree, expand)
  }
}

function expand(node: Content): Content[] {
  if (node.type !== 'mono') return [node]
  const [open, close] = monoTags(node)
  return [
    {type: 'text', value: open, position: node.opener},
    ...node.children.flatMap(expand),
    {type: 'text', value: close, position: node.closer}
  ]
}
