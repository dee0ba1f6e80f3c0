import type {ResolvedText} from '../../lower/nodes.js'
import {spacer} from './escape.js'
import type {Velocity} from './generator.js'

const isDirective = (type: string | undefined): boolean =>
  type === 'if' || type === 'for' || type === 'setvar' || type === 'break'

function followsDirective({previous, ancestors}: Velocity): boolean {
  return previous ? isDirective(previous.type) : ancestors.length > 0
}

function precedesDirective({next, ancestors}: Velocity): boolean {
  return next ? isDirective(next.type) || next.type === 'showurl' : ancestors.length > 0
}

/**
 * Velocity swallows the line break after a directive, and version 2 the indentation before one. That is welcome where the
 * directive has a line to itself; elsewhere it would join two lines, so a comment goes in between.
 */
export function protectSpace(node: ResolvedText, escaped: string, velocity: Velocity): string {
  const {value} = node
  const {exact} = velocity.options
  const afterDirective = followsDirective(velocity)
  const isLast = !velocity.next && velocity.ancestors.length === 0
  const joinsLines =
    afterDirective &&
    /^[ \t]*[\r\n]/.test(value) &&
    (exact || (velocity.lineHasContent && !(isLast && value.trim() === '')))
  // A bracket after `#{else}` or `#{break}` would be read as its arguments.
  const opensArguments = afterDirective && /^\s*\(/.test(value)
  const lineStart = Math.max(value.lastIndexOf('\n'), value.lastIndexOf('\r')) + 1
  const indents = value.slice(lineStart).trim() === ''
  const beforeSet = velocity.next?.type === 'setvar'
  // Velocity 1.7 also drops the space before `#set`, where it follows a reference or a sign.
  const joinsWords = lineStart === 0 && velocity.lineHasContent && (!velocity.previous || beforeSet)
  const losesSpace = indents
    ? lineStart < value.length && (exact || joinsWords)
    : beforeSet && /\s$/.test(value) && /[$#\\]\S*$/.test(value.trimEnd().slice(-40))

  velocity.lineHasContent = !indents || (lineStart === 0 && velocity.lineHasContent)
  const before = joinsLines || (opensArguments && !isSafeBeforeBracket(velocity)) ? spacer : ''
  return before + escaped + (losesSpace && precedesDirective(velocity) ? spacer : '')
}

function isSafeBeforeBracket({previous, opener}: Velocity): boolean {
  return previous ? previous.type !== 'break' : opener !== 'else'
}
