// Why a value cannot be read as a JSON Schema.
import {nearest} from '../language/suggest.js'
import {code} from '../messages/rule.js'
import {holders, isObject, patternOf, referenceOf, SchemaDocument, type SchemaObject} from './schema-document.js'
import {kindsByName} from './schema-type.js'

const keywords = ['type', '$ref', '$schema', 'description', 'required', ...Object.values(holders).flat()]

export function schemaProblem(root: unknown): string | undefined {
  if (!isObject(root)) return 'expected a JSON Schema as an object'
  if ('_zod' in root || '_def' in root)
    return 'expected a JSON Schema, which `z.toJSONSchema()` makes from a Zod schema'
  const names = Object.keys(root)
  if (names.length > 0 && !names.some((name) => keywords.includes(name))) {
    return names.some((name) => /^(?:openapi|swagger|\$defs|definitions)$/.test(name))
      ? 'expected a `$ref` at its top that names the schema of the data, such as `#/components/schemas/Order`'
      : 'expected a JSON Schema, but it has no `type`, `properties` or `$ref`'
  }

  const document = new SchemaDocument(root)
  // Only what the data can reach is read, so the rest of an OpenAPI document may hold anything.
  const places = new Map<unknown, string>([[root, '#']])
  for (const [schema, place] of places) {
    if (typeof schema === 'boolean') continue
    if (!isObject(schema)) return `expected a schema at ${code(place)}`
    const why = keywordProblem(schema) ?? referenceProblem(schema, document)
    if (why) return `${why}, at ${code(place)}`
    const reference = referenceOf(schema) as string | undefined
    const inner = partsOf(schema, place)
    if (reference !== undefined) inner.push([document.resolve(reference, schema), reference])
    for (const [part, at] of inner) if (!places.has(part)) places.set(part, at)
  }
  const types = [root.type ?? 'object'].flat()
  return types.includes('object')
    ? undefined
    : `expected the schema of an object, but its type is ${code(types.join())}`
}

function partsOf(schema: SchemaObject, place: string): Array<[schema: unknown, place: string]> {
  return Object.values(holders)
    .flat()
    .flatMap((keyword): Array<[unknown, string]> => {
      const value = schema[keyword]
      if (value === undefined) return []
      const holdsMany = Array.isArray(value) || (holders.named as readonly string[]).includes(keyword)
      if (!holdsMany) return [[value, `${place}/${keyword}`]]
      return Object.entries(value as object).map(([key, part]) => [part, `${place}/${keyword}/${key}`])
    })
}

function keywordProblem(schema: SchemaObject): string | undefined {
  const given = (keyword: string): boolean => schema[keyword] !== undefined
  const noList = [...holders.list, 'enum', 'required'].find(
    // Draft 3 and Swagger tools put `required: true` on the property itself.
    (keyword) => given(keyword) && !Array.isArray(schema[keyword]) && typeof schema[keyword] !== 'boolean'
  )
  if (noList) return `expected a list for ${code(noList)}`
  const noObject = holders.named.find((keyword) => given(keyword) && !isObject(schema[keyword]))
  if (noObject) return `expected an object for ${code(noObject)}`
  const pattern = Object.keys(schema.patternProperties ?? {}).find((source) => !patternOf(source))
  if (pattern !== undefined) return `${code(pattern)} is no regular expression`
  const type = (given('type') ? [schema.type].flat() : []).find((name) => !kindsByName.has(name))
  if (type === undefined) return undefined
  if (typeof type !== 'string') return 'expected a name such as `string` for `type`'
  const near = nearest(type, kindsByName.keys() as Iterable<string>)
  return `there is no type ${code(type)}${near ? `, but there is ${code(near)}` : ''}`
}

function referenceProblem(schema: SchemaObject, document: SchemaDocument): string | undefined {
  const followed = new Set<unknown>()
  for (let at: unknown = schema; isObject(at) && referenceOf(at) !== undefined;) {
    const reference = referenceOf(at)
    if (typeof reference !== 'string') return 'expected a string for `$ref`'
    if (followed.has(at)) return `the reference ${code(reference)} leads only to itself`
    followed.add(at)
    at = document.resolve(reference, at)
    if (at !== undefined) continue
    return reference.startsWith('#')
      ? `the reference ${code(reference)} leads nowhere`
      : `the reference ${code(reference)} leads out of the schema and is never fetched; copy its target into \`$defs\``
  }
  return undefined
}
