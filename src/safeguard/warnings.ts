import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {spellOutUrlEncoding} from '../language/urls.js'
import {resolve} from '../lower/resolve.js'
import {createReport} from '../messages/report.js'
import {isTag} from './placeholders.js'
import {segmentsOf, type Segment} from '../stringify/segments.js'
import type {Root} from '../tree/nodes.js'

/** The tags with `urlencode:` written out, except where that would silence a warning about the guess. */
export function encodedTags(tree: Root): Segment[] {
  const encoded = {...tree, children: spellOutUrlEncoding(tree.children)}
  const [tags, plain] = [encoded, tree].map((root) => segmentsOf(root, true).filter(isTag)) as [Segment[], Segment[]]
  if (tags.every(({node}, index) => node === plain[index]!.node)) return tags

  const kept = new Set(warningsOf(encoded).map(keyOf))
  const silenced = warningsOf(tree).filter((message) => !kept.has(keyOf(message)))
  const offsets = silenced.map(({place}) => (place && 'start' in place ? place.start.offset! : -1))
  return tags.map((tag, index) => {
    const {start, end} = tag.position!
    return offsets.some((offset) => offset >= start.offset! && offset < end.offset!) ? plain[index]! : tag
  })
}

const keyOf = ({line, column, reason}: VFileMessage): string => `${line}:${column} ${reason}`

function warningsOf({children}: Root): VFileMessage[] {
  const file = new VFile()
  resolve(children, {options: {}, report: createReport(file), language: undefined})
  return file.messages.filter(({fatal}) => fatal === false)
}

/** Adds the messages that a list does not have yet. */
export function addNewMessages(list: VFileMessage[], messages: readonly VFileMessage[]): void {
  const known = new Set(list.map(keyOf))
  for (const message of messages) if (!known.has(keyOf(message))) list.push(message)
}
