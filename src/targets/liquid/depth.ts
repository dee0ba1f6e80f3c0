import type {Resolved} from '../../lower/nodes.js'

/** Ruby Liquid refuses blocks that are nested deeper. */
export const mostLevels = 100

/** The blocks that our own markup for one command can add. */
const ownLevels = 10

/** Whether the source of a node passes Ruby's limit, inside the blocks round it. */
export function isTooDeep(source: string, ancestors: readonly Resolved[]): boolean {
  if (ancestors.length < mostLevels - ownLevels) return false
  let blocks = ancestors.length
  // Each loop also takes a scope, and the template itself has one.
  let scopes = 1 + ancestors.filter(({type}) => type === 'for').length
  for (const [, end, name] of source.matchAll(/\{% (end)?(if|unless|for|capture)\b/g)) {
    blocks += end ? -1 : 1
    if (name === 'for') scopes += end ? -1 : 1
    if (Math.max(blocks, scopes) > mostLevels) return true
  }
  return false
}
