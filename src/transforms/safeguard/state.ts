import {stopOnErrors} from '../../messages/report.js'
import type {ParseOptions} from '../../options/types.js'
import {parseFile} from '../../parse/index.js'
import {toFile} from '../../parse/input.js'
import {segmentsOf} from '../../print/segments.js'
import {requireValid} from '../../validate/index.js'
import {assemble, type Safeguard, type SafeguardState} from './index.js'
import {isTag} from './placeholders.js'

/** Opens a stored safeguard, as JSON text or parsed. */
export function loadSafeguard(state: SafeguardState | string, options: ParseOptions = {}): Safeguard {
  const stored = readState(state)
  const file = toFile({value: stored?.source ?? '', path: stored?.path})
  const tree = parseFile(file, options)
  const report = requireValid(tree, file, options)
  const tags = segmentsOf(tree, true).filter(isTag)
  const fits = (entry: SafeguardState['placeholders'][0] | undefined, index: number): boolean =>
    entry?.offset === tags[index]!.position?.start.offset &&
    /^([\w.-]{2,})\d{10}\1$/.test(String(entry?.text)) &&
    [undefined, 'before', 'after', 'both'].includes(entry?.padding)
  if (stored?.placeholders.length !== tags.length || !stored.placeholders.every(fits)) {
    report('invalid-tree', undefined, {why: 'it is not the state of a safeguard in version 1'})
    stopOnErrors(file)
  }
  return assemble(tree, file, (index) => ({
    text: stored!.placeholders[index]!.text,
    comment: stored!.placeholders[index]!.comment === true,
    padding: stored!.placeholders[index]!.padding
  }))
}

function readState(state: SafeguardState | string): SafeguardState | undefined {
  try {
    const stored = (typeof state === 'string' ? JSON.parse(state) : state) as SafeguardState
    return stored.version === 1 && typeof stored.source === 'string' && Array.isArray(stored.placeholders)
      ? stored
      : undefined
  } catch {
    return undefined
  }
}
