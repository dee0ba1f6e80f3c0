const directives = 'if|elseif|else|end|set|foreach|break|stop|macro|define|parse|include|evaluate|literal'

/** What an author may have meant as Velocity. */
export const velocityTag = new RegExp(
  `\\$!?\\{[A-Za-z_][\\w.]*\\}?|\\$!?[A-Za-z_][\\w.]*\\w?|#\\{?(?:${directives})\\b\\}?`
)

const hazards = new RegExp(
  [
    // A reference, also a quiet one. Velocity drops the `!` of `$!` even where no name follows.
    '\\$(?=[A-Za-z_!{$])',
    // A comment, an unparsed block or a block macro.
    '#(?=[#*@]|\\[\\[)',
    // A directive, also one in braces.
    `#(?=\\{|(?:${directives})(?![A-Za-z0-9_]))`,
    // A call of a macro. Where none is defined, its arguments are still parsed.
    '#(?=[A-Za-z_][\\w-]*\\s*\\()',
    // The end of a comment or an unparsed block stops Velocity 1.7.
    '(?<=\\*|\\]\\])#',
    // Before a backslash or the other sign, the lexer loses track of a sign and drops it.
    '[$#](?=[\\\\$#])'
  ].join('|'),
  'g'
)

const tools: Readonly<Record<string, string>> = {$: '${esc.d}', '#': '${esc.h}', '\\': '${esc.b}'}

/** Only before a reference is a last `$` or `#` safe, as in `$${price}`; otherwise it joins what follows or is lost. */
export function escapeText(text: string, beforeReference: boolean): string {
  let escaped = text
  if (text.includes('$') || text.includes('#')) {
    escaped = text.replace(hazards, (sign) => tools[sign]!)
    let last = escaped.length - 1
    while (escaped[last] === ' ' || escaped[last] === '\t') last--
    const sign = escaped[last]
    if ((sign === '$' || sign === '#') && !beforeReference)
      escaped = escaped.slice(0, last) + tools[sign] + escaped.slice(last + 1)
  }
  return escaped.includes('\\') ? escapeBackslashes(escaped) : escaped
}

/** Backslashes escape a following reference or directive, and are halved before one. */
function escapeBackslashes(text: string): string {
  return text.replace(/(\\+)([$#]|$)?/g, (run, slashes: string, after?: string) =>
    after === undefined ? run : tools['\\']!.repeat(slashes.length) + after
  )
}

/** A string literal. In double quotes Velocity evaluates references and directives, and decodes `\u`. */
export function quote(text: string): string {
  const evaluated = /[$#]/.test(text) && (text.search(hazards) >= 0 || /\\[$#]|.[$#]$/s.test(text))
  return evaluated || text.includes('\\u') ? `'${text.replaceAll("'", "''")}'` : `"${text.replaceAll('"', '""')}"`
}

/** Keeps Velocity from swallowing white space next to a directive. */
export const spacer = '#**#'
