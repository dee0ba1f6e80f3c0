import type {Nodes, Root, RootContent} from 'hast'
import {createReport, stopOnErrors} from '../../messages/report.js'
import {parseFile} from '../../parse/index.js'
import {applyEdits, dropBom, type Edit} from '../edits.js'
import type {Read} from '../host.js'
import {findMasks, maskPattern, maskTemplate} from '../masks.js'
import {walk} from '../walk.js'
import {findOverhangs} from './balance.js'
import {bundleAttributes} from './bundles.js'
import {maskOfComment, toComment, unwrapComments} from './comments.js'
import {gatherBlocks} from './implied.js'
import {findPlaces, isFrame} from './places.js'
import {tokenize} from './tokens.js'

export const readHtml: Read = (file, parser, options) => {
  const template = maskTemplate(parseFile(file, options), file, options)
  const {source} = template
  const masked = applyEdits(source, [
    ...dropBom(source),
    ...template.masks.map(({start, end, text}) => ({start, end, value: text}))
  ])
  const {text} = masked
  // Unlike `{`, a mask's first letter would make a tag of `<`, as in `Ann <{showvar: $EMAIL}>`.
  const tokens = tokenize(text.replace(new RegExp(`<(?=${maskPattern})`, 'g'), '('))
  const places = findPlaces(text, tokens, template, createReport(file, options))
  stopOnErrors(file)

  const bundles: Record<string, string> = {}
  const edits: Edit[] = bundleAttributes(text, tokens, template, bundles)
  for (const {mask, at} of findMasks(text, template)) {
    const place = places.get(mask)
    if (place === 'frame' || (place && (mask.silent || text[at - 1] === '<')))
      edits.push({start: at, end: at + mask.text.length, value: toComment(mask)})
  }
  const edited = applyEdits(text, edits)
  const tree = parser.parse({
    text: edited.text,
    toSource: (offset, side) => masked.toSource(edited.toSource(offset, side), side)
  }) as Root

  gatherBlocks(tree, template)
  commentsToText(tree)
  return {tree, state: {source, bundles, carriers: {}, overhangs: findOverhangs(text, tokens, template), portable: []}}
}

/** Plugins drop comments, and merge the spaces on their two sides, so masks are text again wherever text may stand. */
function commentsToText(tree: Root): void {
  const isDocument = tree.children.some((node) => node.type === 'element' && node.tagName === 'html')
  walk<Nodes>(tree, (node) => {
    if (node.type === 'text') node.value = unwrapComments(node.value)
    if (!('children' in node) || (node.type === 'element' ? isFrame(node.tagName) : isDocument)) return
    const children: RootContent[] = []
    for (const child of node.children) {
      const mask = child.type === 'comment' && maskOfComment(child.value)
      const next: RootContent = mask ? {type: 'text', value: mask, position: child.position} : child
      const previous = children.at(-1)
      if (next.type === 'text' && previous?.type === 'text') {
        previous.value += next.value
        if (previous.position && next.position) previous.position.end = next.position.end
      } else children.push(next)
    }
    node.children = children as typeof node.children
  })
}
