import {code} from '../../messages/rule.js'
import type * as Tree from '../../tree/nodes.js'
import {condition} from './conditions.js'
import {withKnownOptions} from './options.js'
import {
  body,
  checked,
  flags,
  freeform,
  number,
  operand,
  optionalString,
  refuse,
  string,
  variable,
  type Body,
  type Name
} from './parts.js'

export type Test = Tree.Condition | {and: readonly Tree.Condition[]} | {or: readonly Tree.Condition[]}
type Setting = string | Tree.Variable

interface Encoded<Allowed = 'urlencode' | 'urldecode'> {
  /** In the order in which they apply. */
  encodings?: readonly Allowed[] | undefined
}

interface Defaulted<Allowed = 'urlencode' | 'urldecode'> extends Encoded<Allowed> {
  /** The text for a value that is missing, null or `""`. */
  default?: string | undefined
}

const setting = (value: Setting | undefined): Tree.StringLiteral | Tree.Variable | undefined =>
  typeof value === 'object' ? variable(value) : optionalString(value)

function branch(test: Test, content: Body): Tree.Branch {
  if (typeof test !== 'object' || !test) refuse('a branch needs a condition')
  const conditions = 'and' in test ? test.and : 'or' in test ? test.or : [test]
  if (conditions.length === 0) refuse('a branch needs a condition')
  const join = conditions.length < 2 ? undefined : 'or' in test ? 'or' : 'and'
  return checked({type: 'branch', conditions: [...conditions], join, children: body(content)})
}

type Parameters = Readonly<Record<string, string | number | Tree.Variable>>

function inclusion(name: string, given: Parameters): Omit<Tree.Include, 'type'> {
  const parameters = Object.entries(given).map(([key, value]): Tree.Assignment => ({
    type: 'assignment',
    variable: variable(key),
    value: operand(value)
  }))
  return {name: string(name), parameters, flags: []}
}

const builders = {
  condition,
  /** A variable, for the places where a string would be a literal. */
  variable: (name: string): Tree.Variable => variable(name),

  /** `source` is Mailcode, such as `$PRICE * 2`. */
  expression(source: string): Tree.Expression {
    const expression = freeform(source)
    return expression.type === 'opaque' ? refuse(`${code(source)} is no expression`) : expression
  },

  root: (content: Body): Tree.Root => checked({type: 'root', children: body(content)}),

  showvar: (
    name: Name,
    options: Defaulted<Tree.Encoding> & {
      decrypt?: string | undefined
      raw?: boolean | undefined
      linebreaks?: boolean | undefined
    } = {}
  ): Tree.ShowVar =>
    checked({
      type: 'showvar',
      variable: variable(name),
      decrypt: optionalString(options.decrypt),
      default: optionalString(options.default),
      flags: flags({raw: options.raw, linebreaks: options.linebreaks}, options.encodings)
    }),

  /** Without a name, the time of sending. */
  showdate: (
    name?: Name,
    options: Defaulted & {
      format?: string | undefined
      timezone?: Setting | undefined
      locale?: string | undefined
    } = {}
  ): Tree.ShowDate =>
    checked({
      type: 'showdate',
      variable: name === undefined ? undefined : variable(name),
      format: optionalString(options.format),
      timezone: setting(options.timezone),
      locale: optionalString(options.locale),
      default: optionalString(options.default),
      flags: flags({}, options.encodings)
    }),

  shownumber: (
    name: Name,
    options: Defaulted & {format?: string | undefined; absolute?: boolean | undefined} = {}
  ): Tree.ShowNumber =>
    checked({
      type: 'shownumber',
      variable: variable(name),
      format: optionalString(options.format),
      default: optionalString(options.default),
      flags: flags({absolute: options.absolute}, options.encodings)
    }),

  showprice: (
    name: Name,
    options: Defaulted & {
      currency?: Setting | undefined
      region?: Setting | undefined
      absolute?: boolean | undefined
      currencyName?: boolean | undefined
    } = {}
  ): Tree.ShowPrice =>
    checked({
      type: 'showprice',
      variable: variable(name),
      currency: setting(options.currency),
      region: setting(options.region),
      default: optionalString(options.default),
      flags: flags({absolute: options.absolute, 'currency-name': options.currencyName}, options.encodings)
    }),

  showphone: (name: Name, country: string, options: Defaulted = {}): Tree.ShowPhone =>
    checked({
      type: 'showphone',
      variable: variable(name),
      country: string(country),
      default: optionalString(options.default),
      flags: flags({}, options.encodings)
    }),

  showsnippet: (
    name: Name,
    {namespace, nohtml, encodings}: Encoded & {namespace?: string | undefined; nohtml?: boolean | undefined} = {}
  ): Tree.ShowSnippet =>
    checked({
      type: 'showsnippet',
      variable: variable(name),
      namespace: optionalString(namespace),
      flags: flags({nohtml}, encodings)
    }),

  showencoded: (text: string, encodings: readonly Tree.Encoding[]): Tree.ShowEncoded =>
    checked({type: 'showencoded', text: string(text), flags: flags({}, encodings)}),

  showurl(
    url: Body,
    options: {
      trackingId?: string | undefined
      query?: Readonly<Record<string, string>> | undefined
      noTracking?: boolean | undefined
      shorten?: boolean | undefined
    } = {}
  ): Tree.ShowUrl {
    const pairs = Object.entries(options.query ?? {})
    if ([options.trackingId, ...pairs.map(([name]) => name)].some((name) => name?.includes('='))) {
      refuse('a tracking ID or the name of a query parameter cannot hold `=`')
    }
    return checked({
      type: 'showurl',
      trackingId: optionalString(options.trackingId),
      query: pairs.map((pair) => string(pair.join('='))),
      flags: flags({'no-tracking': options.noTracking, shorten: options.shorten}),
      children: body(url)
    })
  },

  setvar(name: Name, value: string | number | Tree.Expression | {count: Name}): Tree.SetVar {
    const given =
      typeof value === 'object' && value && 'count' in value ? {count: variable(value.count)} : {value: operand(value)}
    return checked({type: 'setvar', variable: variable(name), ...given, flags: []})
  },

  /** Further branches come from `elseif` and `else`. */
  if: (test: Test, content: Body, ...branches: Tree.Branch[]): Tree.If =>
    checked({type: 'if', children: [branch(test, content), ...branches]}),
  elseif: branch,
  else: (content: Body): Tree.Branch => checked({type: 'branch', conditions: [], children: body(content)}),

  for: (
    item: Name,
    list: Name,
    content: Body,
    {breakAt}: {breakAt?: number | Tree.Variable | undefined} = {}
  ): Tree.For =>
    checked({
      type: 'for',
      item: variable(item),
      list: variable(list),
      breakAt: typeof breakAt === 'number' ? number(breakAt) : breakAt && variable(breakAt),
      flags: [],
      children: body(content)
    }),

  break: (): Tree.Break => ({type: 'break', flags: []}),
  comment: (text: string): Tree.Comment => ({type: 'comment', value: string(text).value, flags: []}),

  mono: (
    content: Body,
    {multiline, classes = []}: {multiline?: boolean | undefined; classes?: readonly string[] | undefined} = {}
  ): Tree.Mono =>
    checked({type: 'mono', classes: classes.map(string), flags: flags({multiline}), children: body(content)}),

  /** A parameter's name needs no dollar sign. A string or number is that literal; a variable has to be a node. */
  include: (name: string, parameters: Parameters = {}): Tree.Include =>
    checked({type: 'include', ...inclusion(name, parameters)}),
  layout: (name: string, parameters: Parameters = {}): Tree.Layout =>
    checked({type: 'layout', ...inclusion(name, parameters)}),
  slot: (): Tree.Slot => ({type: 'slot', flags: []}),

  code: (language: string, value: string): Tree.Code =>
    checked({type: 'code', language: string(language), value, flags: []})
}

/** Builders for every command and condition. Strings are values, never source; invalid input throws a `MailcodeError`. */
export const build = withKnownOptions(builders, {
  showvar: [1, 'decrypt default raw linebreaks encodings'],
  showdate: [1, 'format timezone locale default encodings'],
  shownumber: [1, 'format default absolute encodings'],
  showprice: [1, 'currency region default absolute currencyName encodings'],
  showphone: [2, 'default encodings'],
  showsnippet: [1, 'namespace nohtml encodings'],
  showurl: [1, 'trackingId query noTracking shorten'],
  for: [3, 'breakAt'],
  mono: [1, 'multiline classes']
})
