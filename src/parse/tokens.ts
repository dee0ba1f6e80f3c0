// What the generated parser hands over.
import type {Position} from 'unist'
import type {Assignment, Expression, Opaque, Verbatim} from '../tree/nodes.js'

export interface Plain<Type extends string> {
  type: Type
  value: string
  position: Position
}

export interface RawFlag {
  type: 'flag'
  name: string
  position: Position
}

export interface RawParameter {
  type: 'parameter'
  name: Plain<'word'>
  value?: Token
  position: Position
}

export type Token =
  | Expression
  | Assignment
  | Opaque
  | Verbatim
  | RawFlag
  | RawParameter
  | Plain<'word'>
  | Plain<'operator'>
  | Plain<'junk'>
  | Plain<'bad-variable'>

/** A colon and the arguments after it. Only `if` and `elseif` have more than one. */
export interface Clause {
  join?: Plain<'word'>
  subtype?: Plain<'word'> | null
  tokens: Token[]
  position?: Position
}

export interface Fault {
  type: 'unclosed' | 'unclosed-string' | 'markup' | 'invisible' | 'missing-colon' | 'split-subtype' | 'too-deep'
  value?: string
  position: Position
}

export interface RawTag {
  type: 'tag'
  name: Plain<'word'>
  clauses: Clause[]
  fault?: Fault
  /** For `code`: what follows, up to its closing tag. */
  body?: {value: string; closer: Position}
  position: Position
}

/** `inert` is a command inside a style element. */
export type Piece =
  RawTag | {type: 'escape'; value: '{' | '}'; position: Position} | {type: 'inert'; position: Position}
