import {listVariables, type Root} from '../index.js'
import {isRecord} from '../language/json.js'
import {isVariableName} from '../language/names.js'
import type {JsonObject} from './json.js'

/** The template's variables, and then those that the data offers. */
export function variableNames(tree: Root, data: JsonObject = {}): string[] {
  const used = listVariables(tree).map(({name}) => name)
  const offered = Object.entries(data).flatMap(([root, value]) =>
    isRecord(value) ? Object.keys(value).map((key) => `$${root}.${key}`) : `$${root}`
  )
  return [...new Set([...used, ...offered])].filter((name) => isVariableName(name))
}
