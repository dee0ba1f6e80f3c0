import {RE2JS} from 're2js'
import {failure, type Place} from './failure.js'

/** Gives the test for a pattern in RE2's syntax, which takes linear time. A missing text matches nothing. */
export function matcherOf(source: string, place?: Place): (text: string | undefined) => boolean {
  let pattern: RE2JS
  try {
    pattern = RE2JS.compile(source)
  } catch (error) {
    // The compiler is too small to hold RE2, so a few faults show only when the module loads.
    if (place === undefined) throw error
    throw failure('invalid-regex', `Cannot use this regular expression: ${(error as Error).message}`, place)
  }
  return (text) => text !== undefined && pattern.matches(text)
}
