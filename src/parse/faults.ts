import {commands, isCommandName, isSubtype, subtypeNames, type CommandName} from '../language/commands.js'
import {nearest, nearestCommand} from '../language/suggest.js'
import type {Report} from '../messages/report.js'
import type {RawTag} from './tokens.js'

/** What `{else if}` and `{end for}` are meant to be. */
const wholeNames: Partial<Record<CommandName, string>> = {else: 'elseif', end: '{end}'}

/** Reports a tag that is damaged or unknown, and gives the command that the author most likely meant. */
export function reportDamage(tag: RawTag, report: Report, maxDepth: number): CommandName | undefined {
  const name = tag.name.value
  if (!isCommandName(name)) {
    const suggestion = nearestCommand(name)
    report('unknown-command', tag.name.position, {actual: name, suggestion, expected: ['\\{']})
    return suggestion ?? (isSubtype(tag.clauses[0]?.subtype?.value ?? '') ? 'if' : undefined)
  }

  const {type, position, value = ''} = tag.fault!
  const {example} = commands[name]
  if (type === 'unclosed') report('unclosed-command', position, {name, expected: ['}']})
  else if (type === 'unclosed-string') report('unclosed-string', position, {expected: ['"']})
  else if (type === 'markup') report('html-in-command', position, {actual: value})
  else if (type === 'invisible') report('unexpected-token', position, {actual: value, wanted: 'no invisible character'})
  else if (type === 'missing-colon') report('missing-colon', position, {example, expected: [':']})
  else if (type === 'too-deep')
    report('limit-exceeded', position, {what: 'levels of parentheses', limit: maxDepth, option: 'depth'})
  else {
    const takesAny = name === 'if' || name === 'elseif'
    const suggestion = takesAny ? nearest(value.replaceAll(' ', '-'), subtypeNames) : wholeNames[name]
    report('unknown-subtype', position, {actual: value, command: name, takesAny, suggestion})
  }
  return name
}
