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
  /** The schemas that are being read for one value: how deep each is, and how many demands led to it. */
  private readonly open = new Map<SchemaObject, {level: number; demands: number}>()
  /** The types in a cycle that is being read. They lack what its outer schemas say, so they hold only inside it. */
  private readonly partial = new Map<SchemaObject, {type: Constraint; reach: number}>()
  /** The schemas in a cycle, each with the round in which it was last read whole. A round reads one value. */
  private readonly cyclic = new Map<SchemaObject, number>()
  private round = 0
  /** The level of the outermost open schema that the current one has led back to. */
  private reach = Infinity
  /** A schema that is one of its own choices adds nothing to them. */
  private readonly ownChoice = nothing()
  /** A schema that demands itself, as a child does through its parent, asks for nothing more. */
  private readonly ownDemand = anything()

  constructor(private readonly document: SchemaDocument) {}

  /** `demands` counts the steps on the way here that were no choice, such as `allOf`. */
  read(schema: unknown, demands = 0): Constraint {
    if (schema === false) return nothing()
    const level = this.open.size
    if (!isObject(schema) || level > mostLevels) return anything()
    const open = this.open.get(schema)
    const known = open
      ? {type: demands > open.demands ? this.ownDemand : this.ownChoice, reach: open.level}
      : this.partial.get(schema)
    if (known) {
      this.reach = Math.min(this.reach, known.reach)
      return known.type
    }
    // A type from a cycle is read anew, once a round, inside another schema, which may be in that cycle too.
    const kept = this.types.get(schema)
    if (kept && (level === 0 || (this.cyclic.get(schema) ?? this.round) === this.round)) return kept
    if (level === 0) this.round++

    const outerReach = this.reach
    this.reach = Infinity
    this.open.set(schema, {level, demands})
    const type = this.join(schema, demands)
    this.open.delete(schema)
    if (this.reach === level) this.cyclic.set(schema, this.round)
    if (this.reach < level) this.partial.set(schema, {type, reach: this.reach})
    else {
      if (!kept) this.types.set(schema, type)
      for (const [inner, {reach}] of this.partial) if (reach >= level) this.partial.delete(inner)
    }
    const isPartial = this.reach < level
    this.reach = Math.min(outerReach, isPartial ? this.reach : Infinity)
    return isPartial ? type : (kept ?? type)
  }

  private join(schema: SchemaObject, demands: number): Constraint {
    if (isObject(schema.not) && Object.keys(schema.not).length === 0) return nothing()
    const readAll = (schemas: readonly unknown[], count: number): Constraint[] =>
      schemas.map((inner) => this.read(inner, count))
    const reference = referenceOf(schema)
    const isAlias = reference !== undefined && Object.keys(schema).length === 1
    const parts = readAll(listOf(schema.allOf), demands + 1)
    if (typeof reference === 'string')
      parts.push(this.read(this.document.resolve(reference, schema), isAlias ? demands : demands + 1))
    for (const listed of [schema.anyOf, schema.oneOf]) {
      if (!Array.isArray(listed)) continue
      const choices = readAll(listed, demands)
      // The child that led to its parent has made the parent's choice.
      const isMade = choices.includes(this.ownDemand) || (listed.length === 1 && choices[0] === this.ownChoice)
      if (!isMade) parts.push(anyOf(choices))
    }
    const conditional = [schema.then, schema.else, ...Object.values(recordOf(schema.dependentSchemas))].filter(isObject)
    if (conditional.length > 0) parts.push(anyOf([...readAll(conditional, demands), anything()]))
    if (!isAlias) parts.unshift(this.readOwn(schema))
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
