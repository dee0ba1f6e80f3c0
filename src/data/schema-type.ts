// Reads a JSON Schema as a type.
import {allOf, anyOf, anything, Constraint, nothing, type Facts, type Field} from './constraints.js'
import type {DataKind, DataType, Scalar} from './data-type.js'
import {kindOf} from './sample-type.js'
import {isObject, patternOf, referenceOf, SchemaDocument, type SchemaObject} from './schema-document.js'

/** The names that `type` takes. TypeBox adds those from `Date` on. */
export const kindsByName: ReadonlyMap<unknown, DataKind> = new Map<unknown, DataKind>([
  ['string', 'text'],
  ['number', 'number'],
  ['integer', 'number'],
  ['boolean', 'boolean'],
  ['array', 'list'],
  ['object', 'record'],
  ['null', 'null'],
  ['Date', 'text'],
  ['RegExp', 'text'],
  ['bigint', 'number'],
  ['undefined', 'null'],
  ['void', 'null'],
  ...['Uint8Array', 'symbol', 'Function', 'Constructor', 'Promise', 'Iterator', 'AsyncIterator'].map(
    (name) => [name, 'anything'] as const
  )
])

/** Schemas that stand for one value and are nested more deeply than this count as anything. */
const mostLevels = 200

const listOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : [])
const recordOf = (value: unknown): SchemaObject => (isObject(value) ? value : {})
const isScalar = (value: unknown): value is Scalar => ['string', 'number', 'boolean'].includes(typeof value)
const onlyNull = (): Constraint => new Constraint({kinds: new Set(['null']), values: []})

function listedIn(schema: SchemaObject): readonly unknown[] | undefined {
  return schema.const !== undefined ? [schema.const] : Array.isArray(schema.enum) ? schema.enum : undefined
}

function kindsIn(schema: SchemaObject): DataKind[] {
  const listed = listedIn(schema)
  if (listed) return listed.map(kindOf)
  if (schema.type !== undefined) return [schema.type].flat().map((name) => kindsByName.get(name) ?? 'anything')
  // OpenAPI documents often leave out a type that goes without saying.
  const isJoined = ['anyOf', 'oneOf', '$ref'].some((keyword) => keyword in schema)
  if (!isJoined && schema.properties && !schema.items) return ['record']
  return !isJoined && schema.items && !schema.properties ? ['list'] : ['anything']
}

class SchemaReader {
  private readonly types = new Map<SchemaObject, Constraint>()
  private level = 0

  constructor(private readonly document: SchemaDocument) {}

  read(schema: unknown): Constraint {
    if (schema === false) return nothing()
    if (!isObject(schema) || this.level > mostLevels) return anything()
    if (!this.types.has(schema)) {
      // A schema that is one of its own choices adds nothing to them.
      this.types.set(schema, nothing())
      this.level++
      this.types.set(schema, this.join(schema))
      this.level--
    }
    return this.types.get(schema)!
  }

  private join(schema: SchemaObject): Constraint {
    if (isObject(schema.not) && Object.keys(schema.not).length === 0) return nothing()
    const readAll = (schemas: readonly unknown[]): Constraint[] => schemas.map((inner) => this.read(inner))
    const reference = referenceOf(schema)
    const parts = readAll(listOf(schema.allOf))
    if (typeof reference === 'string') parts.push(this.read(this.document.resolve(reference, schema)))
    for (const choices of [schema.anyOf, schema.oneOf]) if (Array.isArray(choices)) parts.push(anyOf(readAll(choices)))
    const conditional = [schema.then, schema.else, ...Object.values(recordOf(schema.dependentSchemas))].filter(isObject)
    if (conditional.length > 0) parts.push(anyOf([...readAll(conditional), anything()]))
    if (reference === undefined || Object.keys(schema).length > 1) parts.unshift(this.readOwn(schema))
    const type = allOf(parts)
    return schema.nullable === true || schema['x-nullable'] === true ? anyOf([type, onlyNull()]) : type
  }

  private readOwn(schema: SchemaObject): Constraint {
    const kinds = kindsIn(schema)
    const listed = (listedIn(schema) ?? (kinds.every((kind) => kind === 'null') ? [] : undefined))?.filter(
      (value) => value !== null
    )
    return new Constraint({
      kinds: new Set(kinds),
      values: listed?.every(isScalar) ? listed : undefined,
      description: [schema.description, schema.title].find((text) => typeof text === 'string'),
      sample: listOf(schema.examples)[0] ?? schema.example ?? schema.default,
      item: () => this.readItems(schema),
      ...this.readKeys(schema)
    })
  }

  private readItems(schema: SchemaObject): Constraint {
    const first = listOf(schema.prefixItems ?? schema.items)
    const later = Array.isArray(schema.items) ? schema.additionalItems : (schema.items ?? schema.unevaluatedItems)
    const all = later === undefined && first.length > 0 ? first : [...first, later]
    return anyOf(all.map((item) => this.read(item)))
  }

  private readKeys(schema: SchemaObject): Pick<Facts, 'keys' | 'rest' | 'member'> {
    const properties = recordOf(schema.properties)
    const patterns = Object.entries(recordOf(schema.patternProperties))
    const required = new Set(listOf(schema.required).filter((name) => typeof name === 'string'))
    const names = schema.propertyNames === undefined ? undefined : this.read(schema.propertyNames).values?.map(String)
    const others = schema.additionalProperties ?? schema.unevaluatedProperties
    const allowsOthers = others !== undefined && others !== false && !names
    // JSON Schema allows other keys unless told not to. But a schema that lists keys means those, or no slip would show.
    const listsKeys = others === false || names !== undefined || Object.keys(properties).length + patterns.length > 0
    const keys = new Set([...Object.keys(properties), ...required, ...(names ?? [])])

    const member = (name: string): Field | undefined => {
      const optional = !required.has(name)
      if (Object.hasOwn(properties, name)) return {type: this.read(properties[name]), optional}
      const matching = patterns.filter(([source]) => patternOf(source)?.test(name) ?? true)
      if (matching.length > 0) return {type: allOf(matching.map(([, inner]) => this.read(inner))), optional}
      return allowsOthers || keys.has(name) ? {type: this.read(others || true), optional} : undefined
    }
    const rest = allowsOthers || patterns.length > 0 ? 'open' : listsKeys ? 'closed' : 'unsaid'
    return {keys: [...keys], rest, member}
  }
}

/** It never throws: a part that cannot be read stands for anything. */
export function typeOfSchema(schema: unknown): DataType {
  return new SchemaReader(new SchemaDocument(schema)).read(schema)
}
