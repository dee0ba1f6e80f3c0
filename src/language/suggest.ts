import {distance} from 'fastest-levenshtein'
import {commandNames, type CommandName} from './commands.js'

/** The candidate that `word` is most likely a slip for, if any is close enough. */
export function nearest<Name extends string>(word: string, candidates: Iterable<Name>): Name | undefined {
  const lower = word.toLowerCase()
  let best: Name | undefined
  let bestDistance = Math.min(3, Math.max(1, Math.floor(word.length / 3))) + 1
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue
    const other = candidate.toLowerCase()
    const edits = distance(lower, other)
    // Two swapped letters are one slip, but count as two edits.
    const slips = edits === 2 && sortLetters(lower) === sortLetters(other) ? 1 : edits
    if (slips < bestDistance) [best, bestDistance] = [candidate, slips]
  }
  return best
}

function sortLetters(word: string): string {
  return [...word].sort().join('')
}

// What other template languages call the same thing.
const foreignNames: ReadonlyMap<string, CommandName> = new Map([
  ['endif', 'end'],
  ['endfor', 'end'],
  ['endforeach', 'end'],
  ['endmono', 'end'],
  ['elif', 'elseif'],
  ['elsif', 'elseif'],
  ['foreach', 'for'],
  ['each', 'for'],
  ['set', 'setvar'],
  ['assign', 'setvar'],
  ['show', 'showvar'],
  ['var', 'showvar']
])

export function nearestCommand(name: string): CommandName | undefined {
  return foreignNames.get(name) ?? nearest(name, commandNames)
}
