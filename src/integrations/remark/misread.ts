import type {Nodes, Root} from 'mdast'
import type {Report} from '../../messages/report.js'
import {code} from '../../messages/rule.js'
import {rangeOf} from '../../tree/locate.js'
import {hasFlag} from '../../tree/query.js'
import type {PluginOptions} from '../unified/options.js'
import {placeholdersIn, type GuardedTemplate, type Placeholder} from '../unified/placeholders.js'
import {walk} from '../unified/walk.js'
import {createBodyFinder} from './bodies.js'
import type {LogicGroup} from './logic-groups.js'

/** Warns where Markdown reads a body otherwise than its author is likely to. `tree` has no logic lines yet. */
export function warnOfMisreadings(
  tree: Root,
  template: GuardedTemplate,
  groups: readonly LogicGroup[],
  removed: readonly Placeholder[],
  options: PluginOptions,
  report: Report
): void {
  const {source} = template
  const bodyOf = createBodyFinder(template)
  const inText = new Set<Placeholder>()

  function warn({source: actual}: Placeholder, place: Nodes['position'], reads: string, instead: string): void {
    report('blocks-changed', place, {actual, reads, instead, level: 'warning'})
  }

  walk<Nodes>(tree, (node) => {
    if (node.type === 'text') for (const {placeholder} of placeholdersIn(node.value, template)) inText.add(placeholder)
    if (node.type !== 'code') return
    const [start] = rangeOf(node.position)
    const body = bodyOf(node)
    if (!body || source.startsWith('```', start) || source.startsWith('~~~', start)) return
    warn(body, node.position, 'indented lines as code', 'remove the indentation, or use a fence')
  })

  const marker = /[ \t]*((?:[-+*]|\d{1,9}[.)]|#{1,6})(?=[ \t])|>)/y
  const startsLine = new Set<Placeholder>()
  for (const {placeholders, first, end} of groups) {
    // A branch takes the place of its opener in the mail.
    if (!first && !placeholders.some(({part, block}) => part === 'branch' && startsLine.has(block[0]!))) continue
    for (const placeholder of placeholders) startsLine.add(placeholder)
    const last = placeholders.at(-1)!
    marker.lastIndex = end
    const sign = inText.has(last) && last.node.type !== 'mono' && marker.exec(source)?.[1]
    const body = last.part === 'opener' || last.part === 'branch'
    if (sign && body) warn(last, last.position, `${code(sign)} as text`, 'give each command a line of its own')
  }

  // A target drops `mono` unless it preprocesses; Mailcode output may be preprocessed later.
  if (options.target !== undefined && !options.preprocess) return
  const inMarkdown = new Set([...inText, ...removed])
  for (const placeholder of template.placeholders) {
    const {part, node, block, position} = placeholder
    if (part !== 'opener' || node.type !== 'mono' || !hasFlag(node, 'multiline')) continue
    if (block.some((tag) => inMarkdown.has(tag)))
      warn(placeholder, position, 'the lines as prose, not as preformatted text', 'use a fence instead')
  }
}
