import type {VFile} from 'vfile'
import type {Report} from '../messages/report.js'
import {lastAtOrBefore, rangeOf} from '../tree/locate.js'
import type {Content, Nodes} from '../tree/nodes.js'
import {tagPosition} from '../tree/query.js'

/**
 * The content that a back end can work on. In a file with errors that is all but the faulty commands, so that one run still
 * finds the back end's problems in the rest. Nothing is usable after an error that cannot be pinned to a command.
 */
export function usableContent(tree: Nodes, file: VFile, report: Report): Content[] | undefined {
  if (tree.type === 'branch')
    return void report('invalid-tree', tree.opener, {why: 'a branch has a meaning only in its `if`'})
  const content = tree.type === 'root' ? tree.children : [tree]
  const errors = file.messages.filter((message) => message.fatal)
  if (errors.length === 0) return content

  const offsets = errors.map(({place, ruleId, ancestors}) =>
    ruleId !== 'invalid-tree' && !ancestors && !file.data.mailcodeOrigins && place && 'start' in place
      ? place.start.offset
      : undefined
  )
  if (offsets.includes(undefined)) return undefined
  const sorted = (offsets as number[]).sort((a, b) => a - b)

  function isFaulty(node: Nodes): boolean {
    const [start, end] = rangeOf(tagPosition(node))
    return node.type === 'invalid' || !node.position || (sorted[lastAtOrBefore(sorted, end - 1)] ?? -1) >= start
  }

  function prune(nodes: readonly Content[]): Content[] {
    return nodes.flatMap((node): Content[] => {
      if (node.type === 'text') return [node]
      if (node.type === 'if') {
        const children = node.children.map((branch) => ({...branch, children: prune(branch.children)}))
        return children.some(isFaulty) ? children.flatMap((branch) => branch.children) : [{...node, children}]
      }
      if (!('children' in node)) return isFaulty(node) ? [] : [node]
      const children = prune(node.children ?? [])
      return isFaulty(node) ? children : [{...node, children}]
    })
  }

  return prune(content)
}
