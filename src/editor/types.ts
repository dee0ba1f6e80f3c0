// The types of what a template makes itself, and ways through types.
import type {DataKind, DataType} from '../data/data-type.js'

export function plainType(kind: DataKind, sample?: unknown): DataType {
  const nothing = (): undefined => undefined
  const facts = {kinds: new Set([kind]), keys: [], open: kind === 'anything', values: undefined, description: undefined}
  return {...facts, sample, key: nothing, items: nothing}
}

export function typeAt(type: DataType | undefined, keys: readonly string[]): DataType | undefined {
  return keys.reduce((owner, key) => owner?.key(key)?.type, type)
}

/** The type after a `setvar` of a path inside it. */
export function withPart(owner: DataType | undefined, [key, ...rest]: readonly string[], part: DataType): DataType {
  if (key === undefined) return part
  const type = withPart(owner?.key(key)?.type, rest, part)
  return {
    ...plainType('record'),
    open: owner?.open ?? true,
    keys: [...new Set([...(owner?.keys ?? []), key])],
    key: (name) => (name === key ? {type, optional: false} : owner?.key(name))
  }
}

export function either(a: DataType, b: DataType): DataType {
  if (a === b) return a
  const both = (x?: DataType, y?: DataType): DataType | undefined => (x && y ? either(x, y) : (x ?? y))
  return {
    kinds: new Set([...a.kinds, ...b.kinds]),
    keys: [...new Set([...a.keys, ...b.keys])],
    open: a.open || b.open,
    values: a.values && b.values && [...new Set([...a.values, ...b.values])],
    description: a.description ?? b.description,
    sample: a.sample ?? b.sample,
    key(name) {
      const [x, y] = [a.key(name), b.key(name)]
      const type = both(x?.type, y?.type)
      return type && {type, optional: !x || !y || x.optional || y.optional}
    },
    items: () => both(a.items(), b.items())
  }
}

/** Such as `text or null`, or `list of records`. */
export function nameOfType(type: DataType): string {
  const items = [...(type.items()?.kinds ?? [])]
  const list = items.length === 1 && items[0] !== 'anything' ? `list of ${items[0]}s` : 'list'
  return [...type.kinds].map((kind) => (kind === 'list' ? list : kind)).join(' or ')
}
