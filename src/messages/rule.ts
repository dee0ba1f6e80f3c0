export interface Example {
  template: string
  /** The template is these bytes, written as Latin-1. */
  bytes?: boolean
  /** The name of the template's file. */
  path?: string
  options?: Record<string, unknown>
  /** Render with this data. */
  data?: Record<string, unknown>
  /** Build the template as a mail of a project, beside these files. */
  project?: Record<string, string>
  /** Safeguard the template, and restore from this text; `%1` is the first placeholder. */
  restore?: string
}

/** An error leaves no right mail to write, a warning says that the mail can be wrong, and a note is worth knowing. */
export type Level = 'error' | 'warning' | 'note'

export interface Rule<Facts> {
  level: Level
  /** Some of this error's messages are only warnings, and the option `rules` applies to those. */
  mayWarn?: boolean
  summary: string
  message: (facts: Facts) => string
  wrong: string | Example
  right: string | Example
}

export function rule<Facts extends object = object>(definition: Rule<Facts>): Rule<Facts> {
  return definition
}

/** Quotes a piece of a template in a message: short, and on one line. */
export function code(text: string): string {
  const shown = text.length > 60 ? `${text.slice(0, 57)}...` : text
  return `\`${shown.replace(/[\s\p{Cc}]/gu, ' ').replace(/\p{Cf}/gu, codePoint)}\``
}

function codePoint(invisible: string): string {
  return `<U+${invisible.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}>`
}
