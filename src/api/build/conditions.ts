import type * as Tree from '../../tree/nodes.js'
import {withKnownOptions} from './options.js'
import {checkedCondition, flags, freeform, operand, string, variable, type Name} from './parts.js'

export interface CaseOptions {
  insensitive?: boolean | undefined
}

export interface SearchOptions extends CaseOptions {
  regex?: boolean | undefined
}

type Search<Terms, Options> = (name: Name, terms: Terms, options?: Options) => Tree.SearchCondition

const empty =
  (subtype: Tree.EmptyCondition['subtype']) =>
  (name: Name): Tree.EmptyCondition => ({type: 'condition', subtype, variable: variable(name), flags: []})

const search =
  (subtype: Tree.SearchCondition['subtype']): Search<string | readonly string[], SearchOptions> =>
  (name, terms, {insensitive, regex} = {}) =>
    checkedCondition({
      type: 'condition',
      subtype,
      variable: variable(name),
      terms: [terms].flat().map(string),
      flags: flags({insensitive, regex})
    })

const numeric =
  (subtype: Tree.NumberCondition['subtype']) =>
  (name: Name, value: number | string): Tree.NumberCondition =>
    checkedCondition({type: 'condition', subtype, variable: variable(name), value: operand<never>(value), flags: []})

const builders = {
  variable: (
    name: Name,
    operator: Tree.Comparator,
    value: string | number | Tree.Variable,
    {insensitive}: CaseOptions = {}
  ): Tree.VariableCondition =>
    checkedCondition({
      type: 'condition',
      subtype: 'variable',
      variable: variable(name),
      operator,
      value: operand(value),
      flags: flags({insensitive})
    }),
  empty: empty('empty'),
  notEmpty: empty('not-empty'),
  contains: search('contains'),
  notContains: search('not-contains'),
  beginsWith: search('begins-with') as Search<string, CaseOptions>,
  endsWith: search('ends-with') as Search<string, CaseOptions>,
  listContains: search('list-contains'),
  listNotContains: search('list-not-contains'),
  listEquals: search('list-equals'),
  listBeginsWith: search('list-begins-with'),
  listEndsWith: search('list-ends-with'),
  biggerThan: numeric('bigger-than'),
  smallerThan: numeric('smaller-than'),
  equalsNumber: numeric('equals-number'),
  /** `source` is Mailcode, such as `$A + 1 > 2`, so never put text from elsewhere into it. */
  freeform: (source: string): Tree.FreeformCondition => ({
    type: 'condition',
    subtype: 'freeform',
    expression: freeform(source),
    flags: []
  })
}

const searchOptions: [number, string] = [2, 'insensitive regex']

export const condition = withKnownOptions(builders, {
  variable: [3, 'insensitive'],
  beginsWith: [2, 'insensitive'],
  endsWith: [2, 'insensitive'],
  contains: searchOptions,
  notContains: searchOptions,
  listContains: searchOptions,
  listNotContains: searchOptions,
  listEquals: searchOptions,
  listBeginsWith: searchOptions,
  listEndsWith: searchOptions
})
