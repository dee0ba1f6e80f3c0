import {findShape, type Shape} from '../../data/shapes.js'
import type {Use} from '../../data/uses.js'
import {epochUnitOf, isoInputFormat} from '../../language/date-format.js'
import {resolveDate} from '../../lower/dates.js'
import type {MailOptions} from '../../options/types.js'
import type {Content} from '../../tree/nodes.js'

// A number may come as any string, since no type has just the strings that spell one.
const numberTypes = ['number', 'bigint', 'string']
const textTypes = ['string', 'number', 'bigint', 'boolean', 'Date']

/** TypeScript finds these in every object, so a record that leaves one out has the inherited one. */
const inheritedKeys: readonly string[] = [
  'constructor',
  'hasOwnProperty',
  'isPrototypeOf',
  'propertyIsEnumerable',
  'toLocaleString',
  'toString',
  'valueOf'
]

/** The `.d.ts` of a module whose templates, `parts`, share one record of data. `result` is the type that it returns. */
export function writeDeclarations(
  parts: ReadonlyArray<readonly Content[]>,
  result: string,
  options: MailOptions = {}
): string {
  return [
    "import type {SendOptions} from 'mailcode/runtime'",
    `export interface Data ${writeRecord(findShape(parts), '', options)}`,
    `export default function mail(data: Data, options?: SendOptions): ${result}\n`
  ].join('\n\n')
}

function writeRecord({keys}: Shape, indent: string, options: MailOptions): string {
  const inner = `${indent}  `
  const lines = [...keys].map(([key, shape]) => {
    const name = /^[a-z_]\w*$/i.test(key) ? key : JSON.stringify(key)
    const type = writeType(shape, inner, options)
    if (shape.required) return `${inner}${name}: ${type}\n`
    const inherited = type !== 'unknown' && inheritedKeys.includes(key) ? ` | Object['${key}']` : ''
    return `${inner}${name}?: ${type}${inherited}\n`
  })
  return lines.length > 0 ? `{\n${lines.join('')}${indent}}` : '{}'
}

/** Uses that conflict give a union, since each may stand in a branch of its own. */
function writeType(shape: Shape, indent: string, options: MailOptions): string {
  if (shape.untraced) return 'unknown'
  const {uses, item} = shape
  const types = new Set(decidingUses(uses).flatMap((use) => plainTypes(use, options)))
  if (shape.keys.size > 0) types.add(writeRecord(shape, indent, options))
  if (item || uses.some(({kind}) => kind === 'list'))
    types.add(`ReadonlyArray<${item ? writeType(item, indent, options) : 'unknown'}>`)
  if (types.size === 0) return 'unknown'
  if (shape.required) return [...types].join(' | ')

  // These fail a test just as a missing value does.
  const tests = new Set(uses.map(({test}) => test?.operator))
  if (tests.has('truthy') && !types.has('boolean')) types.add('false')
  if (tests.has('empty') && !types.has('string')) types.add("''")
  return [...types, 'null', 'undefined'].join(' | ')
}

/** What always has to be a number or a date gains nothing from being shown as a text too. */
function decidingUses(uses: readonly Use[]): readonly Use[] {
  const narrowed = uses.some(({kind, requiredIn}) => requiredIn && kind !== 'text')
  return narrowed ? uses.filter(({kind}) => kind !== 'text') : uses
}

function plainTypes({kind, node}: Use, options: MailOptions): readonly string[] {
  if (kind === 'text') return textTypes
  if (kind === 'number') return numberTypes
  if (node.type !== 'showdate') return []
  const {inputFormat} = resolveDate(node, options)
  // A pattern such as `yyyyMMdd` reads a number's digits too.
  if (epochUnitOf(inputFormat) || /^[yMdHms]+$/.test(inputFormat)) return numberTypes
  return inputFormat === isoInputFormat ? ['string', 'Date'] : ['string']
}
