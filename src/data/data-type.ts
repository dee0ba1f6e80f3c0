// What data may be. A JSON Schema and sample data are both read into this model, a step at a time, so it may be endless.

/** `anything` is a value of which nothing is known. It may stand beside kinds that are known. */
export type DataKind = 'text' | 'number' | 'boolean' | 'list' | 'record' | 'null' | 'anything'

export type Scalar = string | number | boolean

export interface Member {
  type: DataType
  /** A record may lack the key. A value that may be null has that among its kinds instead. */
  optional: boolean
}

export interface DataType {
  readonly kinds: ReadonlySet<DataKind>
  /** The keys that are known by name. */
  readonly keys: readonly string[]
  /** It may have other keys too. */
  readonly open: boolean
  /** All values that it may have besides null, where they are listed. */
  readonly values: readonly Scalar[] | undefined
  readonly description: string | undefined
  /** A value that it may have, or `undefined`. */
  readonly sample: unknown
  /** Nothing where it cannot have this key. */
  key(name: string): Member | undefined
  /** Nothing where it cannot be a list. */
  items(): DataType | undefined
}
