import type {Position} from 'unist'
import {commands, type CommandName} from '../language/commands.js'
import {nearest} from '../language/suggest.js'
import {rangeOf} from '../tree/locate.js'
import type {Command, If, Invalid} from '../tree/nodes.js'
import {bind, type Draft, type Reading} from './bind.js'
import type {RawTag, Token} from './tokens.js'

export function invalid(position: Position | undefined, {source}: Reading): Invalid {
  return {type: 'invalid', value: source.slice(...rangeOf(position)), position}
}

/** Reads any tag but the conditions of `if` and `elseif`. A block comes back without its body. */
export function readCommand(name: CommandName, tag: RawTag, reading: Reading): Exclude<Command, If> | Invalid {
  const draft: Draft = {type: name, flags: [], position: tag.position}
  const tokens = argumentsOf(name, tag, reading)
  const read = name === 'comment' ? readComment : name === 'setvar' ? readSetVar : readArguments
  if (!tokens || !read(draft, name, tokens, tag, reading)) return invalid(tag.position, reading)

  return (name === 'for' ? withoutKeyword(draft) : draft) as unknown as Exclude<Command, If>
}

/** A loop keeps only how its `in` was written. It is copied, as `delete` would make it slow to read. */
function withoutKeyword(draft: Draft): Draft {
  const loop: Draft = {type: draft.type, flags: draft.flags, position: draft.position}
  for (const field in draft) if (field !== 'in') loop[field] = draft[field]
  if ((draft.in as Token).type === 'word') loop.bareIn = true
  return loop
}

function argumentsOf(name: CommandName, tag: RawTag, {report}: Reading): Token[] | undefined {
  const {subtype, tokens = []} = tag.clauses[0] ?? {}
  if (!subtype) return tokens
  if (name === 'mono' && subtype.value === 'multiline') {
    return [{type: 'flag', name: subtype.value, position: subtype.position}, ...tokens]
  }
  const flag = nearest(subtype.value, commands[name].flags ?? [])
  const suggestion = name === 'else' ? 'elseif' : flag && `${name}: ${flag}:`
  report('unknown-subtype', subtype.position, {actual: subtype.value, command: name, takesAny: false, suggestion})
  return undefined
}

type Read = (draft: Draft, name: CommandName, tokens: Token[], tag: RawTag, reading: Reading) => boolean

function lacks(name: CommandName, needs: string, place: Position, {report}: Reading): false {
  report('missing-argument', place, {command: name, needs, example: commands[name].example})
  return false
}

const readArguments: Read = (draft, name, tokens, tag, reading) => {
  // Without any argument, the opening tag would print as the closing one.
  if (name === 'showurl' && tokens.length === 0) {
    return lacks(name, 'a tracking ID, or `""` for an automatic one', tag.position, reading)
  }
  return bind(draft, name, commands[name], tokens, tag.position, reading)
}

const readComment: Read = (draft, name, [token], tag, reading) => {
  if (token?.type !== 'string' && token?.type !== 'verbatim') return lacks(name, 'a text', tag.position, reading)
  draft.value = token.value
  if (token.type === 'verbatim') draft.bare = true
  return true
}

const readSetVar: Read = (draft, name, tokens, tag, reading) => {
  const [first] = tokens
  const second = tokens.find(({type}, index) => index > 0 && type !== 'flag' && type !== 'parameter')
  if (first?.type === 'parameter' && first.name.value !== 'count') {
    const actual = reading.source.slice(...rangeOf(first.name.position))
    reading.report('unexpected-token', first.name.position, {actual, wanted: 'a variable', suggestion: `$${actual}`})
    return false
  }

  const hasEquals = second?.type === 'operator' && second.value === '='
  const rest = hasEquals ? tokens.filter((token) => token !== second) : tokens
  // The grammar took all that it could read as a sum, so a sign that is left over is out of place.
  const stray = rest.find((token) => token.type === 'operator')
  if (stray && first?.type === 'variable' && !rest.some((token) => /^(?:word|junk|bad-variable)$/.test(token.type))) {
    const wanted = 'a value, or a complete sum of values with `+ - * /` and parentheses'
    const suggestion = stray === second && stray.value === '==' ? '=' : undefined
    reading.report('unexpected-token', stray.position, {actual: stray.value, wanted, suggestion})
    return false
  }

  const values = rest.filter((token) => token.type !== 'operator')
  if (!bind(draft, name, commands[name], values, tag.position, reading)) return false
  if (draft.value && !hasEquals) draft.impliedEquals = true
  if (draft.value || draft.count) return true
  return !draft.unused?.some(({type}) => type === 'invalid') && lacks(name, 'a value', tag.position, reading)
}
