import type {Plugin} from 'unified'
import {escapeHtml} from '../html/escape.js'
import type {Content, Mono, Root} from '../tree/nodes.js'
import {hasFlag, replaceContent} from '../tree/query.js'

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

export function monoTags(node: Mono): [open: string, close: string] {
  const name = hasFlag(node, 'multiline') ? 'pre' : 'code'
  const classes = [...new Set(node.classes.flatMap(({value}) => value.split(/\s+/)).filter(Boolean))].join(' ')
  return [classes ? `<${name} class="${escapeHtml(classes)}">` : `<${name}>`, `</${name}>`]
}
