import {maskPattern, type Mask} from '../masks.js'

// The label tells these from a comment that the author put round a command.
const label = 'mailcode:'
export const commentPattern = `<!--${label}${maskPattern}-->`
const written = new RegExp(`<!--${label}(${maskPattern})-->`, 'g')
const content = new RegExp(`^${label}(${maskPattern})$`)

/** A parser leaves a comment where it stands. */
export function toComment({text}: Mask): string {
  return `<!--${label}${text}-->`
}

/** The mask that a comment with this value stands for. */
export function maskOfComment(value: string): string | undefined {
  return content.exec(value)?.[1]
}

export function unwrapComments(html: string): string {
  return html.replace(written, '$1')
}
