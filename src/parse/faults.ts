import {commands, isCommandName, isSubtype, subtypeNames, type CommandName} from '../language/commands.js'
import {nearest, nearestCommand} from '../language/suggest.js'
import {rangeOf} from '../tree/locate.js'
import type {Reading} from './bind.js'
import type {RawTag} from './tokens.js'

/** What `{else if}` and `{end for}` are meant to be. */
const wholeNames: Partial<Record<CommandName, string>> = {else: 'elseif', end: '{end}'}

/** Reports a tag that is damaged or unknown, and gives the command that the author most likely meant. */
export function reportDamage(tag: RawTag, {source, report}: Reading, maxDepth: number): CommandName | undefined {
  const name = tag.name.value
  if (!isCommandName(name)) {
    const meant = nearestCommand(name)
    // `${name}` is how many other systems show a value.
    const isValue = tag.clauses.length === 0 && source[rangeOf(tag.position)[0] - 1] === '$'
    const suggestion = meant ?? (isValue ? `{showvar: $${source.slice(...rangeOf(tag.name.position))}}` : undefined)
    report('unknown-command', tag.name.position, {actual: name, suggestion, expected: ['\\{']})
    return meant ?? (isSubtype(tag.clauses[0]?.subtype?.value ?? '') ? 'if' : undefined)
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
