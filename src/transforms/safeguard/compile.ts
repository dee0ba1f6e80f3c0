import type {Position} from 'unist'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {messageAt, ownReason} from '../../messages/places.js'
import {createReport} from '../../messages/report.js'
import {parseFile} from '../../parse/index.js'
import {toFile} from '../../parse/input.js'
import {segmentsOf} from '../../print/segments.js'
import {compilerOf, type CompileOptions} from '../../targets/index.js'
import {lastAtOrBefore, rangeOf} from '../../tree/locate.js'
import type {Root} from '../../tree/nodes.js'
import {originOf} from '../../tree/origins.js'
import {isTag, type Placeholder} from './placeholders.js'
import {addNewMessages} from './warnings.js'

/** Compiles a restored text, which holds the commands of `placed` in that order. Its messages point into `file`. */
export function compileRestored(
  restored: string,
  placed: readonly Placeholder[],
  file: VFile,
  options: CompileOptions
): string {
  const compiler = compilerOf(options.target, createReport(file, options))
  if (!compiler) return ''
  const {mailcodeOrigins, ...data} = file.data
  // MJML has run by now, if it was to.
  data.mailcodeRules = {...data.mailcodeRules, 'command-between-components': 'off'}
  const result = toFile({value: restored, path: file.path})
  const original = toFile({value: String(file), path: file.path})
  result.data = data
  original.data = {...data, ...(mailcodeOrigins && {mailcodeOrigins})}
  const tree = parseFile(result, options)
  const compiled = compiler(tree, result, options)

  // Places in the restored text mean nothing to the author, so the template's own are used where it has the same message.
  compiler(parseFile(original, {...options, isLiteral: () => true}), original, {
    ...options,
    trackingId: undefined
  })
  const reasons = new Set(result.messages.map(({reason}) => reason))
  const located = original.messages.filter((message) => !message.fatal || reasons.has(ownReason(message)))
  for (const message of located) reasons.delete(ownReason(message))
  const others = result.messages.filter(({reason}) => reasons.has(reason))
  const placeOf = others.length > 0 ? commandPlaces(tree, placed) : undefined

  addNewMessages(file.messages, [
    ...located,
    ...others.map((message) => {
      const place = placeOf!(message)
      return place
        ? moved(message, originOf(place, mailcodeOrigins), file)
        : Object.assign(message, {note: 'The place is in the restored text.'})
    })
  ])
  return compiled
}

/** Gives the place in the template of the command that a message about the restored text is on. */
function commandPlaces(tree: Root, placed: readonly Placeholder[]): (message: VFileMessage) => Position | undefined {
  const isCommand = ({node}: Pick<Placeholder, 'node'>): boolean => node.type !== 'escape'
  const tags = segmentsOf(tree, true).filter(isTag).filter(isCommand)
  const written = placed.filter(isCommand)
  // A tool has added commands of its own.
  if (tags.length !== written.length) return () => undefined
  const starts = tags.map(({position}) => rangeOf(position)[0])
  return ({place}) => {
    const offset = place && 'start' in place ? place.start.offset! : -1
    const index = lastAtOrBefore(starts, offset)
    return index >= 0 && offset < rangeOf(tags[index]!.position)[1] ? written[index]!.position : undefined
  }
}

function moved(message: VFileMessage, place: Position | undefined, file: VFile): VFileMessage {
  const {reason, ruleId, fatal, actual, expected} = message
  return Object.assign(messageAt(file, reason, place, ruleId!), {fatal, actual, expected})
}
