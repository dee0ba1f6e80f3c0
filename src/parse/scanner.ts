import type {Position} from 'unist'
import {finder} from '../context/finder.js'
import {followStyleElements, type StyleElements} from '../context/styles.js'
import type {Locate} from '../tree/locate.js'
import type {Expression} from '../tree/nodes.js'
import {operation, type Step} from './actions.js'
import {endOfRun, lowerCaseWord, quoteKind, type CharacterSet, type QuoteKind} from './characters.js'
import type {Clause, Fault, Piece, Plain, RawTag} from './tokens.js'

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

/** The state of one parse, with the searches behind grammar/scanning.peggy and the helpers that actions call. */
export class Scanner {
  /** The parser's position. */
  offset = 0
  /** In an action, where its match starts. */
  start = 0
  /** Where a string ends: at a quote of the `matched` kind, at any kind if `mixed`, and before any brace if `short`. */
  quoting: 'matched' | 'mixed' | 'short' = 'matched'
  /** How many more characters the searches for the ends of strings and comments may pass before they stop at braces. */
  budget: number
  /** What stood between the quotes of the last string. */
  stringSource = ''
  lacksCodeEnd = false
  readonly styles: StyleElements

  private readonly findBrace: (from: number) => number
  private readonly findEscape: ((from: number) => number) | undefined
  private readonly stringStop = /\\(?:["{}]|&(?:quot|#0*34|#[xX]0*22);)|["“”„{}]|&#?\w+;/g
  private nextOpeningBrace = -1
  private depth = 0
  private tooDeep: Position | undefined

  constructor(
    readonly source: string,
    private readonly maxDepth: number,
    private readonly locate: Locate,
    readonly emit: (piece: Piece) => void
  ) {
    this.budget = 8 * source.length + 1000
    this.styles = followStyleElements(source)
    this.findBrace = finder(source, /[{}]/g)
    this.findEscape = source.includes('\\') ? finder(source, /\\[{}]/g) : undefined
  }

  skip(set: CharacterSet): true {
    this.offset = endOfRun(this.source, this.offset, set)
    return true
  }

  /** Moves to the next opening brace or escape, or to the end. */
  skipText(): true {
    const from = this.offset
    if (this.nextOpeningBrace < from) {
      const found = this.source.indexOf('{', from)
      this.nextOpeningBrace = found < 0 ? this.source.length : found
    }
    this.offset = this.findEscape ? Math.min(this.nextOpeningBrace, this.findEscape(from)) : this.nextOpeningBrace
    return true
  }

  nextBrace(): string | undefined {
    return this.source[this.findBrace(this.offset)]
  }

  closingBraceIsNext(): boolean {
    return this.nextBrace() === '}'
  }

  /** Moves past a string's closing quote, if there is one, and leaves its content in `stringSource`. */
  skipString(opening: QuoteKind): boolean {
    const {source, offset: from, stringStop, quoting} = this
    const stopsAtBrace = quoting === 'short' || this.budget < 0
    stringStop.lastIndex = from
    for (let stop = stringStop.exec(source); stop; stop = stringStop.exec(source)) {
      const found = stop[0]
      if (found === '{' || found === '}') {
        if (stopsAtBrace) return false
      } else if (found[0] !== '\\') {
        const closing = quoteKind(found)
        if (closing && (closing === opening || quoting === 'mixed')) {
          this.budget -= stop.index - from
          this.stringSource = source.slice(from, stop.index)
          this.offset = stringStop.lastIndex
          return true
        }
      }
    }
    this.budget -= source.length - from
    return false
  }

  /** Enters a level of an expression. At the limit it refuses, and the next tag gets the fault. */
  descend(): boolean {
    if (this.depth < this.maxDepth) {
      this.depth++
      return true
    }
    this.tooDeep ??= this.locate(this.offset - 1, this.offset)
    return false
  }

  ascend(): void {
    this.depth--
  }

  here(): Position {
    return this.locate(this.start, this.offset)
  }

  text(): string {
    return this.source.slice(this.start, this.offset)
  }

  /** A single operand stands for itself. */
  chain(head: Expression, tail: readonly Step[]): Expression {
    return tail.length === 0 ? head : operation(head, tail, this.here())
  }

  word(value = lowerCaseWord(this.source, this.start, this.offset)): Plain<'word'> {
    return new Lexeme('word', value, this.start, this.offset, this.locate)
  }

  operator(sign: string): Plain<'operator'> {
    return new Lexeme('operator', sign, this.start, this.offset, this.locate)
  }

  makeTag(name: Plain<'word'>, clauses: Clause[], fault?: Fault): RawTag {
    if (this.tooDeep) fault = {type: 'too-deep', position: this.tooDeep}
    this.tooDeep = undefined
    return {type: 'tag', name, clauses, fault, body: undefined, position: this.here()}
  }
}
