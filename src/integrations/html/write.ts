import type {Element, Nodes, Root, RootContent} from 'hast'
import type {HostState} from '../host.js'
import {findMasks, type Template} from '../masks.js'
import {walk, type HostNode} from '../walk.js'
import {maskOfComment, unwrapComments} from './comments.js'
import {gatherBlocks} from './implied.js'

/** Leaves bare masks in place of the comments, paragraphs, items and rows that held them. */
export function prepareHtml(tree: Root, template: Template, {carriers}: HostState): Root {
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
      const mask = maskOfComment(node.value)
      if (mask) replaced.set(node, mask)
    } else if (node.type === 'text') {
      for (const {mask} of findMasks(node.value, template)) {
        const kind = carriers[mask.text]
        // A tight list item has no paragraphs, and a plugin may have given them another name.
        const isParagraph = parent?.type === 'element' && parent.tagName !== 'li' && parent.children.length === 1
        const carrier =
          kind === 'flow'
            ? isParagraph && node.value.trim() === mask.text && parent
            : kind && closest(parent, kind === 'item' ? 'li' : 'tr')
        if (carrier) replaced.set(carrier, mask.text)
      }
    }
  })

  walk(tree, (node: HostNode) => {
    if (node.type === 'raw' || node.type === 'text') node.value = unwrapComments(node.value ?? '')
    node.children &&= (node.children as RootContent[]).map((child) =>
      replaced.has(child) ? {type: 'text', value: replaced.get(child)!} : child
    )
  })
  return tree
}
