import type {Position} from 'unist'

export type Color = (code: number, text: string) => string

const margin = 60

/** The line of a message, with its place underlined. Of a long line, only the part round the place. */
export function codeFrame(source: string, {start, end}: Position, color: Color, code: number): string {
  const from = start.offset ?? 0
  const before = /[^\r\n]*$/.exec(source.slice(Math.max(0, from - margin), from))![0]
  const rest = /^[^\r\n]*/.exec(source.slice(from, from + 2 * margin))![0]
  const lead = (start.column - 1 > before.length ? '…' : '') + printable(before)
  const marked = printable(rest.slice(0, (end.offset ?? from) - from))

  const gutter = String(start.line)
  const line = `${color(2, ` ${gutter} |`)} ${lead}${printable(rest)}${rest.length === 2 * margin ? '…' : ''}`
  const underline = ' '.repeat(widthOf(lead)) + color(code, '^'.repeat(Math.max(1, widthOf(marked))))
  return `${line}\n${color(2, ` ${' '.repeat(gutter.length)} |`)} ${underline}\n`
}

/** A template must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replaceAll('\t', '  ').replace(/\p{Cc}/gu, '\uFFFD')
}

function widthOf(text: string): number {
  return [...text.replace(/\p{Mn}|\p{Cf}/gu, '').replace(/[\u2E80-\uD7A3\uFF01-\uFF60]|\p{Emoji_Presentation}/gu, '  ')]
    .length
}
