import type {Position} from 'unist'
import {finder} from '../context/finder.js'
import {followStyleElements, type StyleElements} from '../context/styles.js'
import type {Locate} from '../tree/locate.js'
import {lowerCaseWord, quoteKind, type QuoteKind} from './characters.js'
import type {Clause, Fault, Plain, RawTag} from './tokens.js'

/** A word or an operator. It does not end up in the tree, so its position is worked out only for a message. */
class Lexeme<Type extends string> implements Plain<Type> {
  declare readonly type: Type
  declare readonly value: string
  declare private readonly start: number
  declare private readonly end: number
  declare private readonly locate: Locate

  constructor(type: Type, value: string, start: number, end: number, locate: Locate) {
    this.type = type
    this.value = value
    this.start = start
    this.end = end
    this.locate = locate
  }

  get position(): Position {
    return this.locate(this.start, this.end)
  }
}

/** The state of one parse, and the searches behind grammar/scanning.peggy. */
export class Scanner {
  /** Where a string ends: at a quote of the `matched` kind, at any kind if `mixed`, and before any brace if `short`. */
  quoting: 'matched' | 'mixed' | 'short' = 'matched'
  /** How many more characters the searches for the ends of strings and comments may pass before they stop at braces. */
  budget: number
  /** What stood between the quotes of the last string. */
  stringSource = ''
  lacksCodeEnd = false
  readonly styles: StyleElements
  readonly nextBrace: (from: number) => number

  private readonly nextEscape: ((from: number) => number) | undefined
  private readonly stringStop = /\\(?:["{}]|&(?:quot|#0*34|#[xX]0*22);)|["“”„{}]|&#?\w+;/g
  private nextOpeningBrace = -1
  private depth = 0
  private tooDeep: Position | undefined

  constructor(
    private readonly source: string,
    private readonly maxDepth: number,
    readonly locate: Locate
  ) {
    this.budget = 8 * source.length + 1000
    this.styles = followStyleElements(source)
    this.nextBrace = finder(source, /[{}]/g)
    this.nextEscape = source.includes('\\') ? finder(source, /\\[{}]/g) : undefined
  }

  /** The offset of the next opening brace or escape, or of the end. */
  endOfText(from: number): number {
    if (this.nextOpeningBrace < from) {
      const found = this.source.indexOf('{', from)
      this.nextOpeningBrace = found < 0 ? this.source.length : found
    }
    return this.nextEscape ? Math.min(this.nextOpeningBrace, this.nextEscape(from)) : this.nextOpeningBrace
  }

  closingBraceIsNext(from: number): boolean {
    return this.source[this.nextBrace(from)] === '}'
  }

  /** Gives the offset after a string's closing quote, or -1, and leaves its content in `stringSource`. */
  readString(from: number, opening: QuoteKind): number {
    const {source, stringStop, quoting} = this
    const stopsAtBrace = quoting === 'short' || this.budget < 0
    stringStop.lastIndex = from
    for (let stop = stringStop.exec(source); stop; stop = stringStop.exec(source)) {
      const found = stop[0]
      if (found === '{' || found === '}') {
        if (stopsAtBrace) return -1
      } else if (found[0] !== '\\') {
        const closing = quoteKind(found)
        if (closing && (closing === opening || quoting === 'mixed')) {
          this.budget -= stop.index - from
          this.stringSource = source.slice(from, stop.index)
          return stringStop.lastIndex
        }
      }
    }
    this.budget -= source.length - from
    return -1
  }

  /** Enters a level of an expression. At the limit it refuses, and the next tag gets the fault. */
  descend(offset: number): boolean {
    if (this.depth < this.maxDepth) {
      this.depth++
      return true
    }
    this.tooDeep ??= this.locate(offset - 1, offset)
    return false
  }

  ascend(): void {
    this.depth--
  }

  word(start: number, end: number, value = lowerCaseWord(this.source, start, end)): Plain<'word'> {
    return new Lexeme('word', value, start, end, this.locate)
  }

  operator(start: number, end: number, sign: string): Plain<'operator'> {
    return new Lexeme('operator', sign, start, end, this.locate)
  }

  tag(name: Plain<'word'>, clauses: Clause[], fault: Fault | undefined, position: Position): RawTag {
    if (this.tooDeep) fault = {type: 'too-deep', position: this.tooDeep}
    this.tooDeep = undefined
    return {type: 'tag', name, clauses, fault, body: undefined, position}
  }
}
