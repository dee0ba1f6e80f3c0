// The parts of a JSON Schema, and the references between them. Nothing outside the schema is ever read.
export type SchemaObject = Readonly<Record<string, unknown>>

export const isObject = (value: unknown): value is SchemaObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** The keywords that hold schemas, by how they hold them. `items` may hold a list too. */
export const holders = {
  one: [
    'items',
    'additionalItems',
    'unevaluatedItems',
    'additionalProperties',
    'unevaluatedProperties',
    'propertyNames',
    'if',
    'then',
    'else'
  ],
  list: ['allOf', 'anyOf', 'oneOf', 'prefixItems'],
  named: ['properties', 'patternProperties', 'dependentSchemas']
} as const

/** The keywords whose values are data, in which `$id` means nothing. */
const dataKeywords = ['const', 'default', 'enum', 'example', 'examples']

export const referenceOf = (schema: SchemaObject): unknown => schema.$ref ?? schema.$dynamicRef ?? schema.$recursiveRef

export function patternOf(source: string): RegExp | undefined {
  for (const flags of ['u', '']) {
    try {
      return new RegExp(source, flags)
    } catch {
      // Many patterns have escapes that only the older syntax allows.
    }
  }
  return undefined
}

function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment)
  } catch {
    return fragment
  }
}

function absolute(address: string, base: string): string {
  return URL.canParse(address, base) ? new URL(address, base).href : address
}

const rootAddress = 'schema:/'

export class SchemaDocument {
  private readonly byAddress = new Map<string, unknown>()
  private readonly bases = new Map<object, string>()

  constructor(readonly root: unknown) {
    this.byAddress.set(rootAddress, root)
    const queue: Array<[value: unknown, base: string, holdsNames: boolean]> = [[root, rootAddress, false]]
    for (const [value, outer, holdsNames] of queue) {
      if (typeof value !== 'object' || value === null || this.bases.has(value)) continue
      const base = isObject(value) && !holdsNames ? this.register(value, outer) : outer
      this.bases.set(value, base)
      for (const [key, inner] of Object.entries(value)) {
        if (holdsNames || !dataKeywords.includes(key))
          queue.push([inner, base, !holdsNames && /^(?:properties|\$defs|definitions)$/.test(key)])
      }
    }
  }

  /** Nothing where the reference leads out of the schema, or nowhere. */
  resolve(reference: string, from: SchemaObject): unknown {
    const base = this.bases.get(from) ?? rootAddress
    const [, address = '', fragment = ''] = /^([^#]*)#?(.*)$/s.exec(reference)!
    // Generators give a part an `$id`, and still refer from it as from the root.
    const owners = address ? [absolute(address, base), absolute(address, rootAddress)] : [base, rootAddress]
    const found = owners.map((owner) => this.find(owner, decode(fragment))).find((schema) => schema !== undefined)
    return found ?? this.byAddress.get(reference)
  }

  private find(owner: string, fragment: string): unknown {
    if (fragment && !fragment.startsWith('/')) return this.byAddress.get(`${owner}#${fragment}`)
    let value = this.byAddress.get(owner)
    for (const step of fragment.split('/').slice(1)) {
      const key = step.replaceAll('~1', '/').replaceAll('~0', '~')
      if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined
      value = (value as SchemaObject)[key]
    }
    return value
  }

  /** Gives the address that references inside the schema start from. */
  private register(schema: SchemaObject, outer: string): string {
    const {$id} = schema
    let base = outer
    if (typeof $id === 'string' && $id.startsWith('#')) this.byAddress.set($id, schema)
    else if (typeof $id === 'string') {
      base = absolute($id.replace(/#$/, ''), outer)
      if (!this.byAddress.has(base)) this.byAddress.set(base, schema)
    }
    for (const anchor of [schema.$anchor, schema.$dynamicAnchor])
      if (typeof anchor === 'string') this.byAddress.set(`${base}#${anchor}`, schema)
    return base
  }
}
