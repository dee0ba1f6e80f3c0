import type {Element, Nodes, Root, RootContent} from 'hast'
import {placeholdersIn, type GuardedTemplate} from '../placeholders.js'
import type {State} from '../state.js'
import {walk, type AnyNode} from '../walk.js'
import {placeholderOfComment, unwrapComments} from './comments.js'
import {gatherBlocks} from './implied.js'

/** Leaves bare placeholders in place of the comments, paragraphs, items and rows that held them. */
export function prepareHtml(tree: Root, template: GuardedTemplate, {logicLines}: State): Root {
  // rehype-raw has parsed the HTML in Markdown only now.
  gatherBlocks(tree, template)

  const parents = new Map<Nodes, Nodes | undefined>()
  const replaced = new Map<Nodes, string>()
  function closest(node: Nodes | undefined, name: string): Element | undefined {
    while (node && !(node.type === 'element' && node.tagName === name)) node = parents.get(node)
    return node as Element | undefined
  }

  walk<Nodes>(tree, (node, parent) => {
    parents.set(node, parent)
    if (node.type === 'comment') {
      const placeholder = placeholderOfComment(node.value)
      if (placeholder) replaced.set(node, placeholder)
    } else if (node.type === 'text') {
      for (const {placeholder} of placeholdersIn(node.value, template)) {
        const kind = logicLines[placeholder.text]
        // A tight list item has no paragraphs, and a plugin may have given them another name.
        const isParagraph = parent?.type === 'element' && parent.tagName !== 'li' && parent.children.length === 1
        const lineNode =
          kind === 'flow'
            ? isParagraph && node.value.trim() === placeholder.text && parent
            : kind && closest(parent, kind === 'item' ? 'li' : 'tr')
        if (lineNode) replaced.set(lineNode, placeholder.text)
      }
    }
  })

  walk(tree, (node: AnyNode) => {
    if (node.type === 'raw' || node.type === 'text') node.value = unwrapComments(node.value ?? '')
    node.children &&= (node.children as RootContent[]).map((child) =>
      replaced.has(child) ? {type: 'text', value: replaced.get(child)!} : child
    )
  })
  return tree
}
