import type {Node} from 'unist'
import type {Condition, FlagName, Show} from '../tree/nodes.js'
import {camelCase} from './names.js'

export type ValueKind = 'variable' | 'string' | 'number' | 'expression' | 'comparator' | 'in' | 'query' | 'assignment'

/**
 * What a command does with a variable. `read` is a value that it works with but does not show: a zone, a limit, a term
 * of a sum. `unused` is an argument that it ignores.
 */
export type VariableRole = 'shown' | 'tested' | 'list' | 'set' | 'loop-item' | 'snippet' | 'read' | 'unused'

/** An argument without a name. It takes the first token of a kind that it accepts. */
export interface Slot {
  /** The node's property. */
  field: string
  accepts: readonly ValueKind[]
  /** Of the variables in it. Default: `read`. */
  role?: VariableRole
  /** What a message calls it where it is missing; a slot without this is optional. */
  needs?: string
  /** The field is a list, of at most this many. */
  most?: number
}

export type Parameter = Pick<Slot, 'field' | 'accepts' | 'role'>

export interface Signature {
  summary: string
  example: string
  /** It prints one value, which encodings and escaping apply to. */
  shows?: boolean
  slots: readonly Slot[]
  /** The slots fill in order, as in a sentence. */
  ordered?: boolean
  parameters?: ReadonlyMap<string, Parameter>
  flags?: readonly FlagName[]
}

export type Subtype = Exclude<Condition['subtype'], 'freeform'>

const variable = (role: VariableRole): Slot => ({field: 'variable', accepts: ['variable'], role, needs: 'a variable'})
const format: Slot = {field: 'format', accepts: ['string']}
const urlFlags = ['urlencode', 'urldecode'] as const
const encodingFlags = [...urlFlags, 'idnencode', 'idndecode'] as const

function named(parameters: Record<string, readonly ValueKind[]>, role?: VariableRole): ReadonlyMap<string, Parameter> {
  return new Map(Object.entries(parameters).map(([name, accepts]) => [name, {field: camelCase(name), accepts, role}]))
}

const inclusion: readonly Slot[] = [
  {field: 'name', accepts: ['string'], needs: 'the name of a file in quotes'},
  {field: 'parameters', accepts: ['assignment'], most: Infinity}
]

const commandTable = {
  showvar: {
    summary: 'Shows a value.',
    example: '{showvar: $USER.NAME}',
    shows: true,
    slots: [variable('shown')],
    parameters: named({decrypt: ['string'], default: ['string']}),
    flags: [...encodingFlags, 'raw', 'linebreaks']
  },
  showdate: {
    summary: 'Shows a date, or the time of sending.',
    example: '{showdate: $ORDER.DATE "d.m.Y"}',
    shows: true,
    slots: [{field: 'variable', accepts: ['variable'], role: 'shown'}, format],
    parameters: named({timezone: ['string', 'variable'], locale: ['string'], default: ['string']}),
    flags: urlFlags
  },
  shownumber: {
    summary: 'Shows a number, formatted like the sample of 1000.',
    example: '{shownumber: $ORDER.WEIGHT "1,000.00"}',
    shows: true,
    slots: [variable('shown'), format],
    parameters: named({default: ['string']}),
    flags: ['absolute', ...urlFlags]
  },
  showprice: {
    summary: 'Shows an amount of money.',
    example: '{showprice: $ORDER.TOTAL}',
    shows: true,
    slots: [variable('shown')],
    parameters: named({currency: ['string', 'variable'], region: ['string', 'variable'], default: ['string']}),
    flags: ['absolute', 'currency-name', ...urlFlags]
  },
  showphone: {
    summary: 'Shows a phone number in E.164 form, for a tel: link.',
    example: '{showphone: $USER.PHONE "DE"}',
    shows: true,
    slots: [variable('shown'), {field: 'country', accepts: ['string'], needs: 'a country code in quotes'}],
    parameters: named({default: ['string']}),
    flags: urlFlags
  },
  showsnippet: {
    summary: 'Shows a stored piece of text.',
    example: '{showsnippet: $footer}',
    shows: true,
    slots: [variable('snippet')],
    parameters: named({namespace: ['string']}),
    flags: ['nohtml', ...urlFlags]
  },
  showencoded: {
    summary: 'Shows a fixed text, encoded.',
    example: '{showencoded: "a & b" urlencode:}',
    shows: true,
    slots: [{field: 'text', accepts: ['string'], needs: 'a text in quotes'}],
    flags: encodingFlags
  },
  showurl: {
    summary: 'Shows a link, with tracking and query parameters.',
    example: '{showurl: "hero"}https://example.org{showurl}',
    slots: [
      {field: 'trackingId', accepts: ['string']},
      {field: 'query', accepts: ['query'], most: Infinity}
    ],
    flags: ['no-tracking', 'shorten']
  },
  setvar: {
    summary: 'Gives a variable a value.',
    example: '{setvar: $TOTAL = $PRICE * 2}',
    slots: [variable('set'), {field: 'value', accepts: ['expression', 'variable', 'string', 'number']}],
    ordered: true,
    parameters: named({count: ['variable']}, 'list')
  },
  if: {summary: 'Shows its body where a condition holds.', example: '{if not-empty: $USER.NAME}', slots: []},
  elseif: {summary: 'Tries another condition.', example: '{elseif empty: $USER.NAME}', slots: []},
  else: {summary: 'Shows its body where no condition held.', example: '{else}', slots: []},
  end: {summary: 'Closes an if, for or mono block.', example: '{end}', slots: []},
  for: {
    summary: 'Repeats its body for each item of a list.',
    example: '{for: $ITEM in: $ORDER.ITEMS}',
    slots: [
      {field: 'item', accepts: ['variable'], role: 'loop-item', needs: 'a variable for the item'},
      {field: 'in', accepts: ['in'], needs: '`in:` after the item'},
      {field: 'list', accepts: ['variable'], role: 'list', needs: 'a list after `in:`'}
    ],
    ordered: true,
    parameters: named({'break-at': ['number', 'variable']})
  },
  break: {summary: 'Leaves the innermost loop.', example: '{break}', slots: []},
  comment: {summary: 'A note that leaves nothing in the mail.', example: '{comment: "Approved by legal"}', slots: []},
  mono: {
    summary: 'Marks text as code, for preprocessing.',
    example: '{mono}SAVE10{end}',
    slots: [{field: 'classes', accepts: ['string'], most: Infinity}],
    flags: ['multiline']
  },
  code: {
    summary: 'Passes its body to one target as it is.',
    example: '{code: "Liquid"}{{ shop.name }}{code}',
    slots: [{field: 'language', accepts: ['string'], needs: 'a language in quotes'}]
  },
  include: {summary: 'Stands for another template.', example: '{include: "_row.html" $ROW=$ITEM}', slots: inclusion},
  layout: {
    summary: 'Puts the rest of the file into a layout.',
    example: '{layout: "_base.html" $TITLE="Hi"}',
    slots: inclusion
  },
  slot: {summary: 'Where a layout takes the mail.', example: '{slot}', slots: []}
} satisfies Record<string, Signature>

export type CommandName = keyof typeof commandTable

function search(subtype: Subtype, summary: string, most = Infinity): Signature {
  return {
    summary,
    example: `{if ${subtype}: ${subtype.startsWith('list-') ? '$ITEMS.NAME' : '$PLAN'} "Pro"}`,
    slots: [
      variable(subtype.startsWith('list-') ? 'list' : 'tested'),
      {field: 'terms', accepts: ['string'], needs: 'a search term in quotes', most}
    ],
    flags: most > 1 ? ['insensitive', 'regex'] : ['insensitive']
  }
}

function numeric(subtype: Subtype, summary: string): Signature {
  const value: Slot = {field: 'value', accepts: ['string', 'number'], needs: 'a number'}
  return {summary, example: `{if ${subtype}: $ORDER.TOTAL 50}`, slots: [variable('tested'), value]}
}

export const commands: Readonly<Record<CommandName, Signature>> = commandTable

export const subtypes: Readonly<Record<Subtype, Signature>> = {
  variable: {
    summary: 'The value compares as stated with a string, number or variable.',
    example: '{if variable: $PLAN == "Pro"}',
    slots: [
      variable('tested'),
      {field: 'operator', accepts: ['comparator'], needs: 'one of `== != < > <= >=` after the variable'},
      {field: 'value', accepts: ['string', 'number', 'variable'], role: 'tested', needs: 'a value to compare with'}
    ],
    ordered: true,
    flags: ['insensitive']
  },
  empty: {summary: 'The value is missing, null or "".', example: '{if empty: $USER.NAME}', slots: [variable('tested')]},
  'not-empty': {summary: 'The value is not empty.', example: '{if not-empty: $USER.NAME}', slots: [variable('tested')]},
  contains: search('contains', 'The value contains one of the terms.'),
  'not-contains': search('not-contains', 'The value contains none of the terms.'),
  'begins-with': search('begins-with', 'The value begins with the term.', 1),
  'ends-with': search('ends-with', 'The value ends with the term.', 1),
  'list-contains': search('list-contains', 'The key of some record contains one of the terms.'),
  'list-not-contains': search('list-not-contains', 'The key of no record contains any of the terms.'),
  'list-equals': search('list-equals', 'The key of some record is one of the terms.'),
  'list-begins-with': search('list-begins-with', 'The key of some record begins with one of the terms.'),
  'list-ends-with': search('list-ends-with', 'The key of some record ends with one of the terms.'),
  'bigger-than': numeric('bigger-than', 'The value is a number above the given one.'),
  'smaller-than': numeric('smaller-than', 'The value is a number below the given one.'),
  'equals-number': numeric('equals-number', 'The value is the given number.')
}

export const commandNames = Object.keys(commands) as readonly CommandName[]
export const subtypeNames = Object.keys(subtypes) as readonly Subtype[]
export const comparators: readonly string[] = ['==', '!=', '<', '>', '<=', '>=']
export const codeLanguages: readonly string[] = ['ApacheVelocity', 'HubL', 'Liquid', 'Mailcode']

const commandSet: ReadonlySet<string> = new Set(commandNames)
const showSet: ReadonlySet<string> = new Set(commandNames.filter((name) => commands[name].shows))
const flagSet: ReadonlySet<string> = new Set([
  'in',
  ...[...Object.values(commands), ...Object.values(subtypes)].flatMap((signature) => signature.flags ?? [])
])

export function isCommandName(name: string): name is CommandName {
  return commandSet.has(name)
}

export function isShow(node: Node): node is Show {
  return showSet.has(node.type)
}

export function isSubtype(name: string): name is Subtype {
  return Object.hasOwn(subtypes, name)
}

export function isFlagName(name: string): name is FlagName {
  return flagSet.has(name)
}
