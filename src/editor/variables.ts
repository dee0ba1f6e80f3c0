import {listVariables, type Root} from '../index.js'
import {isRecord} from '../language/json.js'
import {isVariableName} from '../language/names.js'
import type {JsonObject} from './json.js'

/** The template's variables, and then those that the data offers. */
export function variableNames(tree: Root, data: JsonObject = {}): string[] {
  const used = listVariables(tree).map(({name}) => name)
  return [...new Set([...used, ...namesIn(data, '$', 1)])].filter((name) => isVariableName(name))
}

/** Data may be nested without end, and no one picks a longer name from a list. */
const mostSteps = 12

function namesIn(record: object, prefix: string, steps: number): string[] {
  return Object.entries(record).flatMap(([key, value]: [string, unknown]) =>
    isRecord(value) && steps < mostSteps ? namesIn(value, `${prefix}${key}.`, steps + 1) : prefix + key
  )
}
