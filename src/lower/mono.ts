import {escapeHtml} from '../language/escape.js'
import type {Mono} from '../tree/nodes.js'
import {hasFlag} from '../tree/query.js'

export function monoTags(node: Mono): [open: string, close: string] {
  const name = hasFlag(node, 'multiline') ? 'pre' : 'code'
  const classes = [...new Set(node.classes.flatMap(({value}) => value.split(/\s+/)).filter(Boolean))].join(' ')
  return [classes ? `<${name} class="${escapeHtml(classes)}">` : `<${name}>`, `</${name}>`]
}
