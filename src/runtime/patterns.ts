import {RE2JS} from 're2js'

/** Gives the test for a pattern in RE2's syntax, which takes linear time. A missing text matches nothing. */
export function matcherOf(source: string): (text: string | undefined) => boolean {
  const pattern = RE2JS.compile(source)
  return (text) => text !== undefined && pattern.matches(text)
}
