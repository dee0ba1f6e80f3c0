// Where the author wrote a variable, and how. Expanding an include has put each argument in its parameter's place.
import type {Position} from 'unist'
import {isVariableName} from '../language/names.js'
import {quoteString} from '../language/strings.js'
import {sourceFinder, Source} from '../include/sources.js'
import type {IncludeOptions} from '../options/types.js'
import {decode} from '../parse/decode.js'
import {parseFile} from '../parse/index.js'
import {toFile} from '../parse/input.js'
import {createLocator, rangeOf, type Locate} from '../tree/locate.js'
import type {Include, Layout, StringLiteral, Variable} from '../tree/nodes.js'
import {includedAt, inclusionOf, type Inclusion} from '../tree/origins.js'
import {pathOf, rootOf} from '../tree/query.js'

/** A variable as it was written. */
export interface Spelling {
  name: string
  position: Position | undefined
  /** The position holds more than this, so it is no place for a fix. */
  vague?: boolean
}

/** Gives the text of an included file, or without one that of the template. */
export type TextOf = (inclusion: Inclusion | undefined) => string | undefined

/** A name without the number that an expansion adds to keep it apart from others. */
const unnumbered = (name: string): string => name.replace(/^(\$\w+?)(?:_\d+)+(?=\.|$)/, '$1')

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
    const text = this.textAt(position)
    if (isVariableName(text)) return {name: text, position}
    // After Markdown or front matter has changed a command's length, all in it has the position of the whole.
    const found = [...text.matchAll(/\$\w+(?:\.\w+)*(?![\w.]|\s*=(?!=))/g)].find(([written]) =>
      [written, this.bound(written, position)].map(unnumbered).includes(unnumbered(name))
    )
    if (!found) return {name, position, vague: /[{\s]/.test(text)}
    return {name: found[0], position: this.inside(position, found.index, found[0].length)}
  }

  /** The place of a string, with its quotes. */
  ofString({value, position}: StringLiteral): Omit<Spelling, 'name'> {
    const text = this.textAt(position)
    if (/[{$]/.test(text)) {
      const quoted = quoteString(value)
      const at = text.indexOf(quoted)
      return at < 0 ? {position, vague: true} : {position: this.inside(position, at, quoted.length)}
    }
    return {position}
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

  /** Where an `include` round a place names a parameter that none of the files from there to the place mentions. */
  unusedArgumentAt(position: Position | undefined, parameter: string): Spelling | undefined {
    const mention = new RegExp(`\\$${parameter}\\b(?!=[^=])`)
    for (let inclusion = inclusionOf(position); inclusion; inclusion = inclusionOf(inclusion.position)) {
      if (mention.test(this.fileOf(inclusion).text)) return undefined
      const parameters = parseInclude(this.textAt(inclusion.position))?.parameters
      const variable = parameters?.find((given) => rootOf(given.variable) === parameter)?.variable
      if (!variable) continue
      const [from, to] = rangeOf(variable.position)
      return {name: variable.name, position: this.inside(inclusion.position, from, to - from)}
    }
    return undefined
  }

  /** A written name with the arguments in the place of its parameter. */
  private bound(name: string, position: Position | undefined): string {
    const root = rootOf({name})
    const argument = this.parametersAt(position).get(root)
    return argument ? this.bound(argument.name, argument.position) + name.slice(root.length + 1) : name
  }

  private textAt(position: Position | undefined): string {
    return this.fileOf(inclusionOf(position)).text.slice(...rangeOf(position))
  }

  private inside(position: Position | undefined, offset: number, length: number): Position | undefined {
    const inclusion = inclusionOf(position)
    const start = rangeOf(position)[0] + offset
    return includedAt(this.fileOf(inclusion).locate(start, start + length), inclusion)
  }

  private fileOf(inclusion: Inclusion | undefined): {text: string; locate: Locate} {
    if (!this.files.has(inclusion?.path)) {
      const text = this.textOf(inclusion) ?? ''
      this.files.set(inclusion?.path, {text, locate: createLocator(text)})
    }
    return this.files.get(inclusion?.path)!
  }
}
