import type {Plugin} from 'unified'
import {monoTags} from '../lower/mono.js'
import type {Content, Root} from '../tree/nodes.js'
import {replaceContent} from '../tree/query.js'

/** Turns each `mono` into `<code>` or, with `multiline:`, `<pre>`. */
export const mailcodePreprocess: Plugin<[], Root> = function () {
  return (tree) => replaceContent(tree, expand)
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
