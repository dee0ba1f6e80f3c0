import {nearest} from '../language/suggest.js'
import type {Snippets} from '../options/types.js'
import type {ShowSnippet} from '../tree/nodes.js'
import {hasFlag} from '../tree/query.js'

/** The text of a `showsnippet` before it is encoded, or nothing where there is no such snippet. */
export function snippetText(node: ShowSnippet, snippets: Snippets = {}): string | undefined {
  const own = (record: unknown, key: string): unknown =>
    typeof record === 'object' && Object.hasOwn(record!, key) ? (record as Record<string, unknown>)[key] : undefined
  const text = own(node.namespace?.value ? own(snippets, node.namespace.value) : snippets, node.variable.name.slice(1))
  if (typeof text !== 'string') return undefined
  return text.replace(/\r\n?|\n/g, hasFlag(node, 'nohtml') ? '\n' : '<br/>')
}

export function describeSnippet({variable, namespace}: ShowSnippet): string {
  return `the snippet \`${variable.name.slice(1)}\`${namespace?.value ? ` of \`${namespace.value}\`` : ''}`
}

export function nearestSnippet({variable, namespace}: ShowSnippet, snippets: Snippets = {}): string | undefined {
  const texts = namespace?.value ? snippets[namespace.value] : snippets
  const name = typeof texts === 'object' ? nearest(variable.name.slice(1), Object.keys(texts)) : undefined
  return name && name !== variable.name.slice(1) ? `$${name}` : undefined
}
