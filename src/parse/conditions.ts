import {commands, isSubtype, subtypeNames, subtypes} from '../language/commands.js'
import {nearest} from '../language/suggest.js'
import type {Branch, Condition, Invalid} from '../tree/nodes.js'
import {bind, type Draft, type Reading} from './bind.js'
import {invalid} from './commands.js'
import type {Clause, RawTag} from './tokens.js'

/** Reads an `if` or `elseif` tag. */
export function readConditions(tag: RawTag, reading: Reading): Pick<Branch, 'conditions' | 'join'> {
  const clauses = tag.clauses.length > 0 ? tag.clauses : [{tokens: []}]
  const conditions = clauses.map((clause) => readCondition(clause, tag, reading))
  const join = clauses[1]?.join?.value as Branch['join']
  if (!join) return {conditions}

  const other = clauses.find((clause) => clause.join && clause.join.value !== join)?.join
  if (other) {
    reading.report('mixed-logic', other.position, {actual: other.value, expected: [join]})
    conditions.push(invalid(other.position, reading))
  }
  return {conditions, join}
}

function readCondition({subtype, tokens, position}: Clause, tag: RawTag, reading: Reading): Condition | Invalid {
  const place = position ?? tag.position
  const draft: Draft = {type: 'condition', subtype: subtype?.value ?? 'freeform', flags: [], position}
  const command = tag.name.value

  if (!subtype) {
    draft.expression = tokens[0]
    if (draft.expression) return draft as unknown as Condition
    reading.report('missing-argument', place, {command, needs: 'a condition', example: commands.if.example})
  } else if (isSubtype(subtype.value)) {
    if (bind(draft, subtype.value, subtypes[subtype.value], tokens, place, reading))
      return draft as unknown as Condition
  } else {
    const suggestion = nearest(subtype.value, subtypeNames)
    const facts = {actual: subtype.value, command, takesAny: true, suggestion, expected: [...subtypeNames]}
    reading.report('unknown-subtype', subtype.position, facts)
  }
  return invalid(place, reading)
}
