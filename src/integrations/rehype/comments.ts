import type {Nodes, Root, RootContent} from 'hast'
import type {Edit} from '../unified/edits.js'
import {holdsNoText, type Allowed} from '../unified/html/between-tags.js'
import {placeholderOfComment, toComment, unwrapComments} from '../unified/html/comments.js'
import {placeholdersIn, type GuardedTemplate, type Placeholder} from '../unified/placeholders.js'
import {walk} from '../unified/walk.js'

/** Makes comments of the placeholders that a parser would move, or take for the name of a tag. */
export function textToComments(
  text: string,
  template: GuardedTemplate,
  betweenTags: ReadonlyMap<Placeholder, Allowed>
): Edit[] {
  return placeholdersIn(text, template).flatMap(({placeholder, at}) => {
    const allows = betweenTags.get(placeholder)
    const needsComment = allows === 'comment' || (allows && (placeholder.silent || text[at - 1] === '<'))
    return needsComment ? [{start: at, end: at + placeholder.text.length, value: toComment(placeholder)}] : []
  })
}

/**
 * Plugins drop comments, and merge the spaces on their two sides, so placeholders are text again wherever text may
 * stand.
 */
export function commentsToText(tree: Root): void {
  const isDocument = tree.children.some((node) => node.type === 'element' && node.tagName === 'html')
  walk<Nodes>(tree, (node) => {
    if (node.type === 'text') node.value = unwrapComments(node.value)
    if (!('children' in node) || (node.type === 'element' ? holdsNoText(node.tagName) : isDocument)) return
    const children: RootContent[] = []
    for (const child of node.children) {
      const placeholder = child.type === 'comment' && placeholderOfComment(child.value)
      const next: RootContent = placeholder ? {type: 'text', value: placeholder, position: child.position} : child
      const previous = children.at(-1)
      if (next.type === 'text' && previous?.type === 'text') {
        previous.value += next.value
        if (previous.position && next.position) previous.position.end = next.position.end
      } else children.push(next)
    }
    node.children = children as typeof node.children
  })
}
