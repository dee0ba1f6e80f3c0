import type {Node, Position} from 'unist'
import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {inclusionOf, withoutInclusion, type Origin} from '../tree/origins.js'
import {code} from './rule.js'

const includedBy = / \(included by `[^]*\)$/

/** A message at a place. In an included file it has that file's path, and its `ancestors` are the commands that led there. */
export function messageAt(file: VFile, reason: string, place: Position | undefined, ruleId: string): VFileMessage {
  const inclusion = inclusionOf(place)
  const path = inclusion?.path ?? file.path
  let ancestors: Node[] | undefined
  for (let step = inclusion; step; step = inclusionOf(step.position)) {
    ;(ancestors ??= []).unshift({type: 'include', position: step.position && withoutInclusion(step.position)})
  }
  if (inclusion) {
    const {command, position} = inclusion
    const where = [inclusionOf(position)?.path ?? file.path, position?.start.line, position?.start.column].filter(
      Boolean
    )
    reason += ` (included by ${code(command)}${where.length > 0 ? ` at ${where.join(':')}` : ''})`
  }
  const message = new VFileMessage(reason, {
    place: place && inclusion ? withoutInclusion(place) : place,
    ruleId,
    source: 'mailcode'
  })
  if (ancestors) message.ancestors = ancestors
  return path ? Object.assign(message, {file: path, name: `${path}:${message.name}`}) : message
}

/** Equal for one fault, however often its file is included. */
export function keyOf({
  file,
  line,
  column,
  ruleId,
  reason
}: Partial<Pick<VFileMessage, 'file' | 'line' | 'column' | 'ruleId'>> & {reason: string}): string {
  return `${file ?? ''} ${line}:${column} ${ruleId} ${ownReason({reason})}`
}

/** A reason without the command that included its file. */
export function ownReason({reason}: {reason: string}): string {
  return reason.replace(includedBy, '')
}

/** Where in the template's own file a message belongs: its place, or the `include` that leads to it. */
export function ownPlaceOf({ancestors, place, source}: VFileMessage): Position | undefined {
  if (ancestors && source === 'mailcode') return ancestors[0]!.position
  return place && ('start' in place ? place : {start: place, end: place})
}

declare module 'vfile' {
  interface DataMap {
    /** The file's text was printed from other files. Messages point to where each stretch was written. */
    mailcodeOrigins: readonly Origin[]
  }
}
