/** The pattern that a `regex:` term stands for: authors may double their backslashes. */
export function patternOf(term: string): string {
  return term.replaceAll('\\\\', '\\')
}

/** A pattern that matches just this text, in Java and in RE2. */
export function literalPattern(term: string): string {
  return term.replace(/[\\^$.|?*+()[\]{}]/g, '\\$&')
}

// One step of a Java pattern: a quotation, an escape, a class, a group's start, a quantifier, or any other character.
const step =
  /\\Q[^]*?(?:\\E|$)|\\[pPxN]\{[^{}]*\}|\\k<\w+>|\\[^]?|\[\^?\]?|\(\?[a-zA-Z-]*[:)]|\(\?(?:<[a-zA-Z]\w*>|<?[=!]|>)|(?:[*+?]|\{\d+(?:,\d*)?\})[?+]?|[^]/gu

const javaClass =
  /^(?:[A-Z][a-zCD1]?|(?:Is|In|java).+|.+=.+|Lower|Upper|ASCII|Alpha|X?Digit|Alnum|Punct|Graph|Print|Blank|Cntrl|Space)$/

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
    if (/^\\[pP]\{/.test(token) && !javaClass.test(token.slice(3, -1))) return `Java knows no \`${token}\``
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

// Java's own classes.
const javaOnly = /^\\[GhHRvVXN]|^\\[pP]\{(?![A-Z][a-z]?\})/
// What needs backtracking, flags other than `ims`, and counts above 1000.
const javaOnlyOutsideClass = /^(?:\(\?(?:<?[=!]|>|[ims-]*[dxuU])|\\[1-9k]|[*+?{].*\+$|\{(?:\d*,)?(?!1000\b)\d{4})/

/** The pattern for RE2, which the renderer and HubL use, anchored to the whole value. `problem` names a part that it lacks. */
export function toLinearPattern(pattern: string, foldCase: boolean): {source: string; problem?: string} {
  let problem: string | undefined
  let inClass = false
  const body = pattern
    .replace(/\\u([\da-f]{4})/gi, '\\x{$1}')
    .replace(step, (token: string, offset: number, whole: string) => {
      const nested = inClass && (token[0] === '[' || whole.startsWith('&&', offset))
      if (nested || javaOnly.test(token) || (!inClass && javaOnlyOutsideClass.test(token))) {
        problem ??= `the linear-time engine, RE2, has no \`${token}\``
      }
      if (token[0] === '[' || token === ']') inClass = token !== ']'
      if (token.startsWith('\\Q') && !token.endsWith('\\E')) return `${token}\\E`
      // As the whole value must match, no line break can follow.
      return token === '\\Z' ? '\\z' : token.replace(/^\(\?<(?=[a-z])/i, '(?P<')
    })
  return {source: `(?${foldCase ? 'is' : 's'})\\A(?:${body})\\z`, problem}
}
