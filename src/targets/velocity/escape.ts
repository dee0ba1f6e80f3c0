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
  'y'
)

const tools: Readonly<Record<string, string>> = {$: '${esc.d}', '#': '${esc.h}', '\\': '${esc.b}'}

/** Mails are full of harmless `#`, so this jumps from sign to sign instead of searching with the pattern. */
function escapeSigns(text: string): string {
  let escaped = ''
  let done = 0
  let dollar = text.indexOf('$')
  let hash = text.indexOf('#')
  while (dollar >= 0 || hash >= 0) {
    const at = dollar < 0 || (hash >= 0 && hash < dollar) ? hash : dollar
    if (at === hash) hash = text.indexOf('#', at + 1)
    else dollar = text.indexOf('$', at + 1)
    hazards.lastIndex = at
    if (!hazards.test(text)) continue
    escaped += text.slice(done, at) + tools[text[at]!]
    done = at + 1
  }
  return done === 0 ? text : escaped + text.slice(done)
}

/** Where the last character is that is no space or tab, or -1. */
export function lastVisible(text: string): number {
  let last = text.length - 1
  while (last >= 0 && (text[last] === ' ' || text[last] === '\t')) last--
  return last
}

/** A last `$` or `#` joins what follows it or is lost, unless `keeps` says that such an ending is safe. */
export function escapeText(text: string, keeps: (ending: string) => boolean): string {
  let escaped = escapeSigns(text)
  const last = lastVisible(escaped)
  const sign = escaped.charAt(last)
  if ((sign === '$' || sign === '#') && !keeps(escaped.slice(last)))
    escaped = escaped.slice(0, last) + tools[sign] + escaped.slice(last + 1)
  return escaped.includes('\\') ? escapeBackslashes(escaped) : escaped
}

/** Backslashes escape a following reference or directive, and are halved before one. */
function escapeBackslashes(text: string): string {
  return text.replace(/\\+/g, (run, at: number) =>
    /^[$#]?$/.test(text.charAt(at + run.length)) ? tools['\\']!.repeat(run.length) : run
  )
}

/** A string literal. In double quotes Velocity evaluates references and directives, and decodes `\u`. */
export function quote(text: string): string {
  const evaluated = /[$#]/.test(text) && (escapeSigns(text) !== text || /\\[$#]|.[$#]$/s.test(text))
  return evaluated || text.includes('\\u') ? `'${text.replaceAll("'", "''")}'` : `"${text.replaceAll('"', '""')}"`
}

/** Keeps Velocity from swallowing white space next to a directive. */
export const spacer = '#**#'
