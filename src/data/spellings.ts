// Where the author wrote a variable, and how. Expanding an include has put each argument in its parameter's place.
import type {Position} from 'unist'
import {isVariableName} from '../language/names.js'
import {sourceFinder, Source} from '../include/sources.js'
import type {IncludeOptions} from '../options/types.js'
import {decode} from '../parse/decode.js'
import {parseFile} from '../parse/index.js'
import {toFile} from '../parse/input.js'
import {createLocator, rangeOf, type Locate} from '../tree/locate.js'
import type {Include, Layout, Variable} from '../tree/nodes.js'
import {includedAt, inclusionOf, type Inclusion} from '../tree/origins.js'
import {pathOf, rootOf} from '../tree/query.js'

/** A variable as it was written. */
export interface Spelling {
  name: string
  position: Position | undefined
}

/** Gives the text of an included file, or without one that of the template. */
export type TextOf = (inclusion: Inclusion | undefined) => string | undefined

function parseInclude(text: string): Include | Layout | undefined {
  const [node] = parseFile(toFile(text), {}).children
  return node?.type === 'include' || node?.type === 'layout' ? node : undefined
}

/** Asks the option `includes` for the files again, which only a message needs. */
export function textsBy(options: IncludeOptions, path: string | undefined, own: string | undefined): TextOf {
  const find = sourceFinder(options)
  return (inclusion) => {
    if (!inclusion) return own
    const name = parseInclude(inclusion.command)?.name.value
    const source = name === undefined ? undefined : find(name, inclusionOf(inclusion.position)?.path ?? path)
    if (!(source instanceof Source)) return undefined
    return typeof source.value === 'string' ? source.value : decode(source.value).text
  }
}

export class Spellings {
  private readonly files = new Map<string | undefined, {text: string; locate: Locate}>()

  constructor(private readonly textOf: TextOf) {}

  of({name, position}: Variable): Spelling {
    const inclusion = inclusionOf(position)
    const {text, locate} = this.fileOf(inclusion)
    const [start, end] = rangeOf(position)
    const written = text.slice(start, end)
    if (isVariableName(written)) return {name: inclusion ? written : name, position}
    // Where front matter has escapes, a variable's position is that of the whole entry.
    const found = [...written.matchAll(/\$\w+(?:\.\w+)*/g)].find(([other]) => other === name)
    if (!found) return {name, position}
    return {name, position: includedAt(locate(start + found.index, start + found.index + name.length), inclusion)}
  }

  /** The spelling that holds one part of a variable's name, which has `after` more parts behind it, and its index there. */
  ofPart(variable: Variable, after: number): Spelling & {index: number} {
    let spelling = this.of(variable)
    let index = pathOf(spelling).length - 1 - after
    while (index <= 0) {
      const argument = this.parametersAt(spelling.position).get(rootOf(spelling))
      if (!argument) break
      index += pathOf(argument).length - 1
      spelling = argument
    }
    return {...spelling, index}
  }

  /** The parameters that hold at a place, each with its argument where that is a variable. */
  parametersAt(position: Position | undefined): Map<string, Spelling | undefined> {
    const parameters = new Map<string, Spelling | undefined>()
    for (let inclusion = inclusionOf(position); inclusion; inclusion = inclusionOf(inclusion.position)) {
      const outer = inclusionOf(inclusion.position)
      const {text, locate} = this.fileOf(outer)
      const [start, end] = rangeOf(inclusion.position)
      for (const {variable, value} of parseInclude(text.slice(start, end))?.parameters ?? []) {
        if (parameters.has(rootOf(variable))) continue
        const [from, to] = rangeOf(value.position)
        const position = includedAt(locate(start + from, start + to), outer)
        parameters.set(rootOf(variable), value.type === 'variable' ? {name: value.name, position} : undefined)
      }
    }
    return parameters
  }

  private fileOf(inclusion: Inclusion | undefined): {text: string; locate: Locate} {
    if (!this.files.has(inclusion?.path)) {
      const text = this.textOf(inclusion) ?? ''
      this.files.set(inclusion?.path, {text, locate: createLocator(text)})
    }
    return this.files.get(inclusion?.path)!
  }
}
