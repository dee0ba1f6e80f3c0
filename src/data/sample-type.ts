// Reads sample data as a type.
import type {DataKind, DataType, Member} from './data-type.js'

type Fields = Readonly<Record<string, unknown>>

export function kindOf(value: unknown): DataKind {
  if (value === null || value === undefined) return 'null'
  if (Array.isArray(value)) return 'list'
  if (typeof value === 'string' || value instanceof Date) return 'text'
  if (typeof value === 'number' || typeof value === 'bigint') return 'number'
  if (typeof value === 'boolean') return 'boolean'
  // An instance of a class may have keys that cannot be listed.
  return [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null) ? 'record' : 'anything'
}

/** The type of all the values that a sample has in one place, such as one key of each item of a list. */
class SampleType implements DataType {
  readonly kinds: Set<DataKind>
  readonly keys: readonly string[]
  readonly open: boolean
  readonly values = undefined
  readonly description = undefined
  readonly sample: unknown
  private readonly records: readonly Fields[]
  private readonly members = new Map<string, Member>()
  private item: DataType | undefined

  constructor(private readonly found: readonly unknown[]) {
    this.kinds = new Set(found.map(kindOf))
    this.sample = found.find((value) => kindOf(value) !== 'null')
    // Null, and the items of an empty list, do not tell what other data has there.
    if (this.sample === undefined) this.kinds.add('anything')
    this.records = found.filter((value) => kindOf(value) === 'record') as Fields[]
    this.keys = [...new Set(this.records.flatMap(Object.keys))]
    this.open = this.kinds.has('anything') || (this.kinds.has('record') && this.keys.length === 0)
  }

  key(name: string): Member | undefined {
    if (!this.members.has(name)) {
      const owners = this.records.filter((record) => Object.hasOwn(record, name))
      if (owners.length === 0 && !this.open) return undefined
      const type = new SampleType(owners.map((record) => record[name]))
      this.members.set(name, {type, optional: owners.length === 0 || owners.length < this.records.length})
    }
    return this.members.get(name)
  }

  items(): DataType | undefined {
    if (!this.kinds.has('list') && !this.kinds.has('anything')) return undefined
    return (this.item ??= new SampleType(this.found.filter(Array.isArray).flat()))
  }
}

export function typeOfSample(data: unknown): DataType {
  return new SampleType([data])
}
