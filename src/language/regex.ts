/** The pattern that a `regex:` term stands for: authors may double their backslashes. */
export function patternOf(term: string): string {
  return term.replaceAll('\\\\', '\\')
}

// One step of a Java pattern: a quotation, an escape, a class, a group's start, a quantifier, or any other character.
const step =
  /\\Q[^]*?(?:\\E|$)|\\[pPxN]\{[^{}]*\}|\\k<\w+>|\\[^]?|\[\^?\]?|\(\?[a-zA-Z-]*[:)]|\(\?(?:<[a-zA-Z]\w*>|<?[=!]|>)|(?:[*+?]|\{\d+(?:,\d*)?\})[?+]?|[^]/gu

/** Says why Java would refuse a pattern, or nothing where it finds no fault. */
export function regexProblem(pattern: string): string | undefined {
  let groups = 0
  let classes = 0
  let repeatable = false
  let previous = ''
  let rangeStart = ''

  for (const [token] of pattern.matchAll(step)) {
    if (token === '\\') return 'it ends in a backslash'
    if (/^\\[gijlmoqyCEFIJKLMOTUY]$/.test(token)) return `\`${token}\` is no escape`
    if (token[0] === '[') classes++
    else if (classes > 0) {
      if (token === ']') classes--
      else if (previous === '-' && token.length === 1 && token < rangeStart) {
        return `the range \`${rangeStart}-${token}\` runs backwards`
      }
      rangeStart = token === '-' && previous.length === 1 && previous !== '[' ? previous : ''
    } else if (token[0] === '(') groups += token.endsWith(')') ? 0 : 1
    else if (token === ')' && --groups < 0) return 'a `)` has no `(`'
    else if (token === '{') return 'a `{` starts no quantifier; write `[{]` for the brace itself'
    else if (/^[*+?{]/.test(token)) {
      if (!repeatable) return `\`${token}\` has nothing to repeat`
      const [, least, most] = /(\d+),(\d+)/.exec(token) ?? []
      if (Number(least) > Number(most)) return `\`${token}\` counts backwards`
    }
    repeatable = !/^[(|*+?{]/.test(token)
    previous = token
  }

  if (classes > 0) return 'a `[` is never closed'
  return groups > 0 ? 'a `(` is never closed' : undefined
}

/**
 * The pattern for RE2, which the renderer and HubL use, anchored to the whole value. RE2 runs in linear time, so it lacks
 * whatever needs backtracking; `problem` names the first such part.
 */
export function toLinearPattern(pattern: string, foldCase: boolean): {source: string; problem?: string} {
  let problem: string | undefined
  let inClass = false
  const body = pattern
    .replace(/\\u([\da-f]{4})/gi, '\\x{$1}')
    .replace(step, (token: string, offset: number, whole: string) => {
      const nested = inClass && (token[0] === '[' || whole.startsWith('&&', offset))
      const backtracks = !inClass && /^(?:\(\?(?:<?[=!]|>)|\\[1-9k]|[*+?{].*\+$)/.test(token)
      if (
        nested ||
        backtracks ||
        /^\\[GhHRvVXN]|^\\[pP]\{(?:Is|In|java|[A-Z][a-z]{2}(?:ha|um|er|it|ct|ce)\})/.test(token)
      ) {
        problem ??= `\`${token}\` is beyond a linear-time engine`
      }
      if (token[0] === '[' || token === ']') inClass = token !== ']'
      if (token.startsWith('\\Q') && !token.endsWith('\\E')) return `${token}\\E`
      // As the whole value must match, no line break can follow.
      return token === '\\Z' ? '\\z' : token.replace(/^\(\?<(?=[a-z])/i, '(?P<')
    })
  return {source: `(?${foldCase ? 'is' : 's'})\\A(?:${body})\\z`, problem}
}
