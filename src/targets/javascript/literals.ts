// The only ways in which anything from a template enters a module.

const named: Readonly<Record<string, string>> = {'\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t'}

/**
 * What an editor, a change of encoding or of line ends would alter, what reads differently from how it runs, and what
 * tools look for without parsing: the end of a script, an HTML comment in one, and the address of a source map.
 */
const fragile = /[\\\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]|<(?=\/script|!--)|=(?<=source(?:Mapping)?URL=)/giu

function escapeOf(sign: string): string {
  return named[sign] ?? `\\u{${sign.codePointAt(0)!.toString(16)}}`
}

export function quote(text: string): string {
  return `'${text.replace(fragile, escapeOf).replaceAll("'", "\\'")}'`
}

/** A text between backticks, where its lines stay lines. */
export function quotePart(text: string): string {
  const escaped = text.replace(fragile, (sign) => (sign === '\n' || sign === '\t' ? sign : escapeOf(sign)))
  return escaped.replace(/`|\$(?=\{|$)|^\{/g, '\\$&')
}

/** Plain data of the compiler's own, such as the layout of a price. */
export function literalOf(value: unknown): string {
  if (typeof value === 'string') return quote(value)
  if (Array.isArray(value)) return `[${value.map(literalOf).join(', ')}]`
  if (typeof value !== 'object' || value === null) return String(value)
  const entries = Object.entries(value).map(([key, inner]) => `${key}: ${literalOf(inner)}`)
  return `{${entries.join(', ')}}`
}

/** A variable's name in JavaScript. No name of the runtime or of the language starts with `$`. */
export function identifierOf(root: string): string {
  return `$${root.replace(/\W/g, (sign) => `$${sign.charCodeAt(0)}$`)}`
}
