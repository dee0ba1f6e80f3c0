import type {Condition, StringLiteral, Variable} from '../tree/nodes.js'
import type {Resolved, ResolvedIf, ResolvedShow} from './nodes.js'
import {finisherOf} from './texts.js'

interface LoweredDefault extends ResolvedIf {
  fromDefault: true
}

/** A command with `default=`, as an `if empty` with the finished text. */
export function lowerDefault(node: ResolvedShow, variable: Variable, written: StringLiteral): LoweredDefault {
  const {position} = node
  const isEmpty: Condition = {type: 'condition', subtype: 'empty', variable, flags: [], position}
  const text = finisherOf(node)(written.value)
  return {
    type: 'if',
    fromDefault: true,
    children: [
      {type: 'branch', conditions: [isEmpty], children: bodyOf(text, written), opener: position, position},
      {type: 'branch', conditions: [], children: [node], opener: position, position}
    ],
    position
  }
}

/** What could pass for a target's tag stays a literal: as text, it would get a warning, and `rawText` would run it. */
function bodyOf(value: string, {position}: StringLiteral): Resolved[] {
  if (/[$#{]/.test(value)) return [{type: 'showencoded', text: {type: 'string', value}, flags: [], position}]
  return value ? [{type: 'text', value, position}] : []
}

/** Whether a node comes from `lowerDefault`, so that the author sees a value there, and no block. */
export function isLoweredDefault(node: Resolved | undefined): boolean {
  return node?.type === 'if' && 'fromDefault' in node
}
