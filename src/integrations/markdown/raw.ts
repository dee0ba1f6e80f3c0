import type {Html, Nodes, Parents, Root, RootContent, Text} from 'mdast'
import type {Report} from '../../messages/report.js'
import {applyEdits} from '../edits.js'
import type {HostState} from '../host.js'
import {findOverhangs} from '../html/balance.js'
import {bundleAttributes} from '../html/bundles.js'
import {toComment} from '../html/comments.js'
import {findPlaces} from '../html/places.js'
import {tokenize} from '../html/tokens.js'
import {findMasks, replaceMasks, type Template} from '../masks.js'
import {walk} from '../walk.js'

/** Gives the commands in raw HTML the form in which they survive an HTML parser, should rehype-raw follow. */
export function protectRawHtml(
  tree: Root,
  template: Template,
  report: Report
): Pick<HostState, 'bundles' | 'overhangs'> {
  const nodes: Html[] = []
  let skeleton = ''
  walk<Nodes>(tree, (node) => {
    if (node.type === 'html') nodes.push(node)
    if (node.type === 'html') skeleton += node.value
    else if (node.type === 'text') skeleton += node.value.replaceAll('<', '(')
  })
  const bundles: Record<string, string> = {}
  if (nodes.length === 0) return {bundles, overhangs: {}}

  const tokens = tokenize(skeleton)
  const places = findPlaces(skeleton, tokens, template, report)
  for (const node of nodes) {
    const {text} = applyEdits(node.value, bundleAttributes(node.value, tokenize(node.value), template, bundles))
    node.value = replaceMasks(text, template, (mask) => {
      const place = places.get(mask)
      return place === 'frame' || (place && mask.silent) ? toComment(mask) : mask.text
    })
  }

  /** Markdown's own text may stand between the tags of a table too. */
  function asHtml(node: RootContent): RootContent {
    const only = node.type === 'paragraph' && node.children.length === 1 ? node.children[0]! : node
    if (only.type !== 'text' || !isFramed(only)) return node
    return {type: 'html', value: replaceMasks(only.value, template, toComment), position: node.position}
  }

  function isFramed({value}: Text): boolean {
    const found = findMasks(value, template)
    const isAlone = (): boolean => replaceMasks(value, template, () => '').trim() === ''
    return found.length > 0 && found.every(({mask}) => places.get(mask) === 'frame') && isAlone()
  }

  walk<Parents>(tree, (node) => {
    node.children &&= node.children.map(asHtml) as typeof node.children
  })
  return {bundles, overhangs: findOverhangs(skeleton, tokens, template)}
}
