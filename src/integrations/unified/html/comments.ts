import {placeholderPattern, type Placeholder} from '../placeholders.js'

// The label tells these from a comment that the author put round a command.
const label = 'mailcode:'
export const commentPattern = `<!--${label}${placeholderPattern}-->`
const written = new RegExp(`<!--${label}(${placeholderPattern})-->`, 'g')
const content = new RegExp(`^${label}(${placeholderPattern})$`)

/** A parser leaves a comment where it stands. */
export function toComment({text}: Placeholder): string {
  return `<!--${label}${text}-->`
}

/** The placeholder that a comment with this value stands for. */
export function placeholderOfComment(value: string): string | undefined {
  return content.exec(value)?.[1]
}

export function unwrapComments(html: string): string {
  return html.replace(written, '$1')
}
