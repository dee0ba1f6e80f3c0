export type {CaseOptions, SearchOptions} from './build/conditions.js'
export {build, type Test} from './build/index.js'
export type {Body, Name} from './build/parts.js'
export {
  check,
  compile,
  format,
  listVariables,
  parse,
  preprocess,
  type CheckOptions,
  type ListVariablesOptions
} from './compile.js'
export {highlight, mailcodeHighlight, type HighlightOptions} from './highlight/index.js'
export {mailcodeMarkVariables, type MarkOptions} from './highlight/mark.js'
export {stylesheet, type Stylesheet, type StylesheetOptions} from './highlight/styles.js'
export {listDateFormatCharacters, validateDateFormat, type DateFormatCharacter} from './language/date-format.js'
export type {Limits, MailOptions, ParseOptions, Snippets, TargetOptions} from './language/options.js'
export {listPhoneCountries, type PhoneCountry} from './language/phones.js'
export type {Resolved} from './lower/nodes.js'
export type {RuleId} from './messages/catalogue.js'
export {MailcodeError} from './messages/error.js'
export {mailcodeParse} from './parse/index.js'
export {mailcodePreprocess} from './preprocess/index.js'
export {mailcode, type Input} from './process.js'
export {createRenderer, mailcodeRender, render, type Data, type RenderOptions} from './render/index.js'
export {
  loadSafeguard,
  mailcodeSafeguard,
  safeguard,
  type Safeguard,
  type SafeguardOptions,
  type SafeguardState
} from './safeguard/index.js'
export type {Placeholder} from './safeguard/placeholders.js'
export type {RestoreOptions} from './safeguard/restore.js'
export {mailcodeStringify} from './stringify/index.js'
export {findRelations, type Relations, type Tag} from './stringify/relations.js'
export {mailcodeCompile, mailcodeHubl, mailcodeLiquid, mailcodeVelocity, type CompileOptions} from './targets/index.js'
export type {TargetName} from './targets/names.js'
export type {Handlers, Target, TargetContext} from './targets/target.js'
export type {
  ArithmeticOperator,
  Block,
  BooleanLiteral,
  Branch,
  Break,
  Code,
  Command,
  Comment,
  Comparator,
  Condition,
  Content,
  EmptyCondition,
  Encoding,
  Escape,
  Expression,
  Flag,
  FlagName,
  For,
  FreeformCondition,
  Group,
  If,
  Invalid,
  Mono,
  Nodes,
  NumberCondition,
  NumberLiteral,
  Opaque,
  Operation,
  Operator,
  Root,
  SearchCondition,
  SetVar,
  Show,
  ShowDate,
  ShowEncoded,
  ShowNumber,
  ShowPhone,
  ShowPrice,
  ShowSnippet,
  ShowUrl,
  ShowVar,
  StringLiteral,
  Text,
  Unary,
  Unused,
  Variable,
  VariableCondition,
  Verbatim
} from './tree/nodes.js'
export type {VariableRole, VariableUse} from './tree/variables.js'
export {mailcodeValidate} from './validate/index.js'
