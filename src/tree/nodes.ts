import type {Node, Position} from 'unist'

/** `$NAME`, or a path such as `$ORDER.ADDRESS.CITY`. */
export interface Variable extends Node {
  type: 'variable'
  /** With its dollar sign: `$ORDER.DATE`. */
  name: string
}

export interface StringLiteral extends Node {
  type: 'string'
  /** The text itself, with escapes and entities decoded. */
  value: string
}

export interface NumberLiteral extends Node {
  type: 'number'
  /** The digits as written (`19.90`, `1,5`), so that no precision is lost. */
  value: string
}

export interface BooleanLiteral extends Node {
  type: 'boolean'
  value: boolean
}

export type Encoding = 'urlencode' | 'urldecode' | 'idnencode' | 'idndecode'

export type FlagName =
  | Encoding
  | 'absolute'
  | 'currency-name'
  | 'in'
  | 'insensitive'
  | 'linebreaks'
  | 'multiline'
  | 'no-tracking'
  | 'nohtml'
  | 'raw'
  | 'regex'
  | 'shorten'

/** A switch such as `insensitive:`. */
export interface Flag extends Node {
  type: 'flag'
  name: FlagName
}

/** An argument that its command has no use for, kept so that formatting loses nothing. */
export interface Unused extends Node {
  type: 'unused'
  /** Mailcode source, in normal form. */
  value: string
}

/** Source that could not be read. A tree that holds one gives no output. */
export interface Invalid extends Node {
  type: 'invalid'
  value: string
  /** The body, where the source opens a block. */
  children?: Content[]
}

export type Comparator = '==' | '!=' | '<' | '>' | '<=' | '>='
export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%'
export type Operator = Comparator | ArithmeticOperator | '&&' | '||'

/** A run of operators of one precedence, applied from the left: `1 + 2 - 3`. */
export interface Operation extends Node {
  type: 'operation'
  operands: Expression[]
  /** One fewer than the operands. */
  operators: Operator[]
  /** For each operator, whether the author wrote it as `and` or `or`. */
  words?: boolean[]
}

export interface Unary extends Node {
  type: 'unary'
  operator: '!' | '-'
  operand: Expression
  /** The author wrote `not`. */
  word?: boolean
}

/** Parentheses that the author wrote. */
export interface Group extends Node {
  type: 'group'
  expression: Expression
}

export type Expression = Variable | StringLiteral | NumberLiteral | BooleanLiteral | Operation | Unary | Group

export interface Verbatim extends Node {
  type: 'verbatim'
  value: string
}

/** A freeform condition that is not an expression we know: it is passed through to the target. */
export interface Opaque extends Node {
  type: 'opaque'
  parts: Array<Variable | StringLiteral | Verbatim>
}

/** What every command and condition has. */
export interface WithArguments extends Node {
  /** In the order written, which is the order in which encodings apply. */
  flags: Flag[]
  unused?: Array<Unused | Invalid>
}

export interface VariableCondition extends WithArguments {
  type: 'condition'
  subtype: 'variable'
  variable: Variable
  operator: Comparator
  value: Variable | StringLiteral | NumberLiteral
}

export interface EmptyCondition extends WithArguments {
  type: 'condition'
  subtype: 'empty' | 'not-empty'
  variable: Variable
}

export interface SearchCondition extends WithArguments {
  type: 'condition'
  subtype:
    | 'contains'
    | 'not-contains'
    | 'begins-with'
    | 'ends-with'
    | 'list-contains'
    | 'list-not-contains'
    | 'list-equals'
    | 'list-begins-with'
    | 'list-ends-with'
  variable: Variable
  terms: StringLiteral[]
}

export interface NumberCondition extends WithArguments {
  type: 'condition'
  subtype: 'bigger-than' | 'smaller-than' | 'equals-number'
  variable: Variable
  value: StringLiteral | NumberLiteral
}

export interface FreeformCondition extends WithArguments {
  type: 'condition'
  subtype: 'freeform'
  expression: Expression | Opaque
}

export type Condition = VariableCondition | EmptyCondition | SearchCondition | NumberCondition | FreeformCondition

export interface Text extends Node {
  type: 'text'
  value: string
}

/** `\{` or `\}`. */
export interface Escape extends Node {
  type: 'escape'
  value: '{' | '}'
}

/** A command that shows a variable. */
export interface WithDefault extends WithArguments {
  /** The text for a value that is missing, null or `""`. */
  default?: StringLiteral
}

export interface ShowVar extends WithDefault {
  type: 'showvar'
  variable: Variable
  /** The name of the key; an empty one means the default key. */
  decrypt?: StringLiteral
}

export interface ShowDate extends WithDefault {
  type: 'showdate'
  /** Without one, the time of sending. */
  variable?: Variable
  format?: StringLiteral
  timezone?: StringLiteral | Variable
  /** The language of the names of months and days. */
  locale?: StringLiteral
}

export interface ShowNumber extends WithDefault {
  type: 'shownumber'
  variable: Variable
  format?: StringLiteral
}

export interface ShowPrice extends WithDefault {
  type: 'showprice'
  variable: Variable
  currency?: StringLiteral | Variable
  region?: StringLiteral | Variable
}

export interface ShowPhone extends WithDefault {
  type: 'showphone'
  variable: Variable
  country: StringLiteral
}

export interface ShowSnippet extends WithArguments {
  type: 'showsnippet'
  variable: Variable
  namespace?: StringLiteral
}

export interface ShowEncoded extends WithArguments {
  type: 'showencoded'
  text: StringLiteral
}

export interface SetVar extends WithArguments {
  type: 'setvar'
  variable: Variable
  /** There is either a value or a count. */
  value?: Expression
  count?: Variable
  /** The author left out the `=`. */
  impliedEquals?: boolean
}

export interface Break extends WithArguments {
  type: 'break'
}

export interface Comment extends WithArguments {
  type: 'comment'
  value: string
  /** The author wrote no quotes. */
  bare?: boolean
}

/** `$NAME=value`, in `include` and `layout`. */
export interface Assignment extends Node {
  type: 'assignment'
  variable: Variable
  value: Variable | StringLiteral | NumberLiteral
}

export interface Include extends WithArguments {
  type: 'include'
  name: StringLiteral
  parameters: Assignment[]
}

export interface Layout extends Omit<Include, 'type'> {
  type: 'layout'
}

export interface Slot extends WithArguments {
  type: 'slot'
}

export interface WithOpener extends Node {
  /** Where the opening tag stands; `position` spans the body too. */
  opener?: Position
}

export interface WithCloser extends Node {
  closer?: Position
  closerUnused?: Array<Unused | Invalid>
}

/** One part of an `if`: the first is `{if}`, one without conditions is `{else}`, the others are `{elseif}`. */
export interface Branch extends WithOpener {
  type: 'branch'
  conditions: Array<Condition | Invalid>
  /** How several conditions combine. Default: `and`. */
  join?: 'and' | 'or'
  unused?: Array<Unused | Invalid>
  children: Content[]
}

export interface If extends WithCloser {
  type: 'if'
  children: Branch[]
}

export interface For extends WithArguments, WithOpener, WithCloser {
  type: 'for'
  item: Variable
  list: Variable
  breakAt?: NumberLiteral | Variable
  /** The author wrote `in` without a colon. */
  bareIn?: boolean
  children: Content[]
}

export interface ShowUrl extends WithArguments, WithOpener, WithCloser {
  type: 'showurl'
  trackingId?: StringLiteral
  /** Each is `name=value`. */
  query: StringLiteral[]
  children: Content[]
}

export interface Mono extends WithArguments, WithOpener, WithCloser {
  type: 'mono'
  classes: StringLiteral[]
  children: Content[]
}

export interface Code extends WithArguments, WithOpener, WithCloser {
  type: 'code'
  language: StringLiteral
  /** The body, which is not parsed. */
  value: string
}

/** The commands that print a value and take encodings. */
export type Show = ShowVar | ShowDate | ShowNumber | ShowPrice | ShowPhone | ShowSnippet | ShowEncoded
export type Block = If | For | ShowUrl | Mono | Code
export type Command = Show | SetVar | Break | Comment | Include | Layout | Slot | Block
export type Content = Command | Text | Escape | Invalid

export interface Root extends Node {
  type: 'root'
  /** The source was a string that starts with a byte-order mark. */
  bom?: boolean
  children: Content[]
}

/** Every node that `unist-util-visit` reaches. */
export type Nodes = Root | Content | Branch
