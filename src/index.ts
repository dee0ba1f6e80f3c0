export type {CaseOptions, SearchOptions} from './api/build/conditions.js'
export {build, type Test} from './api/build/index.js'
export type {Body, Name} from './api/build/parts.js'
export {
  check,
  compile,
  format,
  listVariables,
  parse,
  preprocess,
  type CheckOptions,
  type ListVariablesOptions
} from './api/functions.js'
export {highlight} from './api/highlight.js'
export {mailcode} from './api/processor.js'
export {createRenderer, render} from './api/render.js'
export type {VariableRole} from './language/commands.js'
export {listDateFormatCharacters, validateDateFormat, type DateFormatCharacter} from './language/date-format.js'
export type {Limits} from './language/limits.js'
export {listPhoneCountries, type PhoneCountry} from './language/phones.js'
export type {VariableUse} from './language/variables.js'
export type {Resolved} from './lower/nodes.js'
export type {RuleId} from './messages/catalogue.js'
export {MailcodeError} from './messages/error.js'
export type {IncludeOptions, MailOptions, ParseOptions, Snippets, TargetOptions} from './options/types.js'
export {mailcodeParse} from './parse/index.js'
export type {Input} from './options/types.js'
export {findRelations, type Relations, type Tag} from './print/relations.js'
export {mailcodeRender, type Data, type RenderOptions} from './render/index.js'
export {mailcodeCompile, mailcodeHubl, mailcodeLiquid, mailcodeVelocity, type CompileOptions} from './targets/index.js'
export type {TargetName} from './targets/names.js'
export type {Handlers, Target, TargetContext} from './targets/target.js'
export {mailcodeHighlight, type HighlightOptions} from './transforms/highlight/index.js'
export {mailcodeMarkVariables, type MarkOptions} from './transforms/highlight/mark.js'
export {stylesheet, type Stylesheet, type StylesheetOptions} from './transforms/highlight/styles.js'
export {mailcodePreprocess} from './transforms/preprocess.js'
export {safeguard, type Safeguard, type SafeguardOptions, type SafeguardState} from './transforms/safeguard/index.js'
export {loadSafeguard} from './transforms/safeguard/state.js'
export {mailcodeSafeguard} from './transforms/safeguard/plugin.js'
export type {Placeholder} from './transforms/safeguard/placeholders.js'
export type {RestoreOptions} from './transforms/safeguard/restore.js'
export {mailcodeStringify} from './transforms/stringify/index.js'
export type {
  ArithmeticOperator,
  Assignment,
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
  Include,
  Invalid,
  Layout,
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
  Slot,
  StringLiteral,
  Text,
  Unary,
  Unused,
  Variable,
  VariableCondition,
  Verbatim
} from './tree/nodes.js'
export {mailcodeValidate} from './validate/index.js'
