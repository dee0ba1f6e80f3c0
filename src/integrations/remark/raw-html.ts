import type {Html, Nodes, Parents, Root, RootContent, Text} from 'mdast'
import type {Report} from '../../messages/report.js'
import {applyEdits} from '../unified/edits.js'
import {groupAttributes} from '../unified/html/attribute-groups.js'
import {findUnpairedTags} from '../unified/html/balance.js'
import {findBetweenTags} from '../unified/html/between-tags.js'
import {toComment} from '../unified/html/comments.js'
import {tokenize} from '../unified/html/tokens.js'
import {
  hasOnlyPlaceholders,
  placeholdersIn,
  replacePlaceholders,
  type GuardedTemplate
} from '../unified/placeholders.js'
import type {State} from '../unified/state.js'
import {walk} from '../unified/walk.js'

/** Gives the commands in raw HTML the form in which they survive an HTML parser, should rehype-raw follow. */
export function protectRawHtml(
  tree: Root,
  template: GuardedTemplate,
  report: Report
): Pick<State, 'attributeGroups' | 'unpairedTags'> {
  const nodes: Html[] = []
  let skeleton = ''
  walk<Nodes>(tree, (node) => {
    if (node.type === 'html') nodes.push(node)
    if (node.type === 'html') skeleton += node.value
    else if (node.type === 'text') skeleton += node.value.replaceAll('<', '(')
  })
  const attributeGroups: Record<string, string> = {}
  if (nodes.length === 0) return {attributeGroups, unpairedTags: {}}

  const tokens = tokenize(skeleton)
  const betweenTags = findBetweenTags(skeleton, tokens, template, report)
  for (const node of nodes) {
    const {text} = applyEdits(node.value, groupAttributes(node.value, tokenize(node.value), template, attributeGroups))
    node.value = replacePlaceholders(text, template, (placeholder) => {
      const allows = betweenTags.get(placeholder)
      return allows === 'comment' || (allows && placeholder.silent) ? toComment(placeholder) : placeholder.text
    })
  }

  /** Markdown's own text may stand between the tags of a table too. */
  function asHtml(node: RootContent): RootContent {
    const only = node.type === 'paragraph' && node.children.length === 1 ? node.children[0]! : node
    if (only.type !== 'text' || !needsComments(only)) return node
    return {type: 'html', value: replacePlaceholders(only.value, template, toComment), position: node.position}
  }

  function needsComments({value}: Text): boolean {
    const found = placeholdersIn(value, template)
    return (
      found.length > 0 &&
      found.every(({placeholder}) => betweenTags.get(placeholder) === 'comment') &&
      hasOnlyPlaceholders(value, template)
    )
  }

  walk<Parents>(tree, (node) => {
    node.children &&= node.children.map(asHtml) as typeof node.children
  })
  return {attributeGroups, unpairedTags: findUnpairedTags(skeleton, tokens, template)}
}
