import {isLoweredDefault} from '../../lower/defaults.js'
import {elseOf, type Resolved, type ResolvedText} from '../../lower/nodes.js'
import {lastVisible, spacer} from './escape.js'
import type {Velocity} from './generator.js'

const isDirective = (type: string | undefined): boolean =>
  type === 'if' || type === 'for' || type === 'setvar' || type === 'break'

function followsDirective({previous, ancestors}: Velocity): boolean {
  return previous ? isDirective(previous.type) : ancestors.length > 0
}

function precedesDirective({next, ancestors}: Velocity): boolean {
  return next ? isDirective(next.type) || next.type === 'showurl' : ancestors.length > 0
}

/** Whether no white space may go on the side of this neighbour. With `trimLines`, all that should go is gone. */
function keepsSpace(neighbour: Resolved | undefined, {options, ancestors}: Velocity): boolean {
  return Boolean(options.exact || options.trimLines) || isLoweredDefault(neighbour ?? ancestors.at(-1))
}

/**
 * Velocity swallows the line break after a directive, and version 2 the indentation before one. That is welcome where the
 * directive has a line to itself; elsewhere it would join two lines, so a comment goes in between.
 */
export function protectSpace({value}: ResolvedText, escaped: string, velocity: Velocity): string {
  const last = lastVisible(value)
  const endsInIndent = last < 0 || value[last] === '\n' || value[last] === '\r'
  const before = /[\s(]/.test(value[0]!) && losesStart(value, velocity) ? spacer : ''
  const after = last < value.length - 1 && losesEnd(value, last, endsInIndent, velocity) ? spacer : ''
  velocity.lineHasContent = !endsInIndent || (last < 0 && velocity.lineHasContent)
  return before + escaped + after
}

function losesStart(value: string, velocity: Velocity): boolean {
  if (!followsDirective(velocity)) return false
  // A bracket after `#{else}` or `#{break}` would be read as its arguments.
  if (/^\s*\(/.test(value) && !isSafeBeforeBracket(velocity)) return true
  const endsMail = !velocity.next && velocity.ancestors.length === 0 && value.trim() === ''
  return (
    /^[ \t]*[\r\n]/.test(value) && (keepsSpace(velocity.previous, velocity) || (velocity.lineHasContent && !endsMail))
  )
}

function losesEnd(value: string, last: number, endsInIndent: boolean, velocity: Velocity): boolean {
  if (!precedesDirective(velocity)) return false
  // Velocity 1.7 also drops the space before `#set`, where it follows a reference or a sign.
  const beforeSet = velocity.next?.type === 'setvar'
  if (!endsInIndent) return beforeSet && /[$#\\]\S*$/.test(value.slice(Math.max(0, last - 40), last + 1))
  return (
    keepsSpace(velocity.next, velocity) || (last < 0 && velocity.lineHasContent && (!velocity.previous || beforeSet))
  )
}

function isSafeBeforeBracket(velocity: Velocity): boolean {
  if (velocity.previous) return velocity.previous.type !== 'break'
  const parent = velocity.ancestors.at(-1)
  return parent?.type !== 'if' || elseOf(parent)?.children[0] !== velocity.sibling(0)
}
