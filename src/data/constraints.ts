// The types that a schema's parts stand for, and how `anyOf` and `allOf` join them.
import type {DataKind, DataType, Member, Scalar} from './data-type.js'

/** What a schema says of the keys that it does not name. `unsaid` leaves that to the schemas it is joined with. */
export type Rest = 'open' | 'closed' | 'unsaid'

export interface Facts {
  kinds: ReadonlySet<DataKind>
  keys?: readonly string[]
  rest?: Rest
  values?: readonly Scalar[] | undefined
  description?: string | undefined
  sample?: unknown
  /** A key that the schema names, or allows in so many words. */
  member?: (name: string) => Field | undefined
  item?: () => Constraint
  /** What this is one of, or all of. */
  joined?: {by: 'any' | 'all'; parts: readonly Constraint[]}
}

export interface Field extends Member {
  type: Constraint
}

export class Constraint implements DataType {
  readonly kinds: ReadonlySet<DataKind>
  readonly keys: readonly string[]
  readonly rest: Rest
  readonly open: boolean
  readonly values: readonly Scalar[] | undefined
  readonly description: string | undefined
  readonly sample: unknown
  private readonly members = new Map<string, Field | undefined>()
  private item: Constraint | undefined

  constructor(readonly facts: Facts) {
    this.kinds = facts.kinds
    this.keys = (this.mayBe('record') && facts.keys) || []
    this.rest = facts.rest ?? 'unsaid'
    this.open = this.mayBe('record') && this.rest !== 'closed'
    this.values = facts.values
    this.description = facts.description
    this.sample = facts.sample ?? facts.values?.[0]
  }

  mayBe(kind: DataKind): boolean {
    return this.kinds.has(kind) || this.kinds.has('anything')
  }

  member(name: string): Field | undefined {
    if (!this.members.has(name)) this.members.set(name, this.mayBe('record') ? this.facts.member?.(name) : undefined)
    return this.members.get(name)
  }

  key(name: string): Field | undefined {
    return this.member(name) ?? (this.open && this.rest === 'unsaid' ? {type: anything(), optional: true} : undefined)
  }

  items(): Constraint | undefined {
    return this.mayBe('list') ? (this.item ??= this.facts.item?.() ?? anything()) : undefined
  }
}

export const anything = (): Constraint => new Constraint({kinds: new Set(['anything'])})
export const nothing = (): Constraint => new Constraint({kinds: new Set(), values: []})

const unique = <Item>(items: readonly Item[]): Item[] => [...new Set(items)]

/** Without this, the parts of a recursive schema would multiply with each step into it. */
function flatten(by: 'any' | 'all', parts: readonly Constraint[]): Constraint[] {
  return unique(parts.flatMap((part) => (part.facts.joined?.by === by ? part.facts.joined.parts : [part])))
}

function sharedFacts(by: 'any' | 'all', parts: readonly Constraint[]): Omit<Facts, 'kinds'> {
  return {
    joined: {by, parts},
    keys: unique(parts.flatMap(({keys}) => keys)),
    description: parts.find(({description}) => description !== undefined)?.description,
    sample: parts.find(({sample}) => sample !== undefined)?.sample
  }
}

export function anyOf(choices: readonly Constraint[]): Constraint {
  const parts = flatten('any', choices)
  if (parts.length === 1) return parts[0]!
  const records = parts.filter((part) => part.mayBe('record'))
  return new Constraint({
    ...sharedFacts('any', parts),
    kinds: new Set(parts.flatMap(({kinds}) => [...kinds])),
    rest: (['unsaid', 'open'] as const).find((rest) => records.some((part) => part.rest === rest)) ?? 'closed',
    values: parts.every(({values}) => values) ? unique(parts.flatMap(({values}) => values!)) : undefined,
    member(name) {
      if (!records.some((part) => part.member(name))) return undefined
      const fields = records.map((part) => part.key(name))
      return {
        type: anyOf(fields.flatMap((field) => field?.type ?? [])),
        optional: fields.some((field) => field?.optional ?? true)
      }
    },
    item: () => anyOf(parts.flatMap((part) => part.items() ?? []))
  })
}

export function allOf(demands: readonly Constraint[]): Constraint {
  const parts = flatten('all', demands)
  if (parts.length === 1) return parts[0]!
  const kinds = parts.flatMap((part) => [...part.kinds]).filter((kind) => parts.every((part) => part.mayBe(kind)))
  const lists = parts.flatMap(({values}) => (values ? [values] : []))
  return new Constraint({
    ...sharedFacts('all', parts),
    kinds: new Set(kinds),
    rest: (['open', 'closed'] as const).find((rest) => parts.some((part) => part.rest === rest)) ?? 'unsaid',
    values: lists[0]?.filter((value) => lists.every((list) => list.includes(value))),
    member(name) {
      // A part that names the key says more of it than one that only allows others.
      const naming = parts.filter(({keys}) => keys.includes(name))
      const fields = (naming.length > 0 ? naming : parts).flatMap((part) => part.member(name) ?? [])
      if (fields.length === 0) return undefined
      return {type: allOf(fields.map(({type}) => type)), optional: fields.every(({optional}) => optional)}
    },
    item: () => allOf(parts.flatMap((part) => part.items() ?? []))
  })
}
