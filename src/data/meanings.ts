// Which data a variable may stand for, after loops, copies and branches.
import type {DataPath, Step} from './paths.js'

export interface Sources {
  /** Each path, and whether a test on the way here has found its value. */
  paths: ReadonlyMap<DataPath, boolean>
  /** There is one path, and it holds on every way here. */
  exact: boolean
}

/** The sources of a value under `''`, and those of each part that the template has set under a key such as `.A.B`. */
export type Meaning = ReadonlyMap<string, Sources>

const noSources: Sources = {paths: new Map(), exact: false}

/** A value that the template has made. */
export const noData: Meaning = new Map([['', noSources]])

// Without these bounds, a template's uses could grow with the square of its size, or faster.
const mostPaths = 32
const mostParts = 128

export const ownSources = (meaning: Meaning): Sources => meaning.get('')!

export const meaningOf = (path: DataPath): Meaning => new Map([['', {paths: new Map([[path, false]]), exact: true}]])

export function onlyPath({paths, exact}: Sources): DataPath | undefined {
  return exact ? paths.keys().next().value : undefined
}

export function withGuards(meaning: Meaning, isFound: (path: DataPath) => boolean): Meaning {
  const {paths, exact} = ownSources(meaning)
  const guarded = [...paths].map(([path, found]) => [path, found || isFound(path)] as const)
  return new Map(meaning).set('', {paths: new Map(guarded), exact})
}

/** Works out meanings, and notes the data that it loses track of. */
export class Tracer {
  readonly untraced = new Set<DataPath>()

  descend(sources: Sources, steps: readonly Step[]): Sources {
    if (steps.length === 0) return sources
    const paths = new Map<DataPath, boolean>()
    for (const start of sources.paths.keys()) {
      const path = this.follow(start, steps)
      if (path) paths.set(path, false)
    }
    return {paths, exact: sources.exact && paths.size === 1}
  }

  /** The meaning of a part such as `.A.B`. */
  part(meaning: Meaning, keys: string): Meaning {
    if (!keys) return meaning
    const part = new Map([['', this.sourcesAt(meaning, keys)]])
    for (const [other, sources] of meaning) if (isInside(other, keys)) part.set(other.slice(keys.length), sources)
    return part
  }

  withPart(meaning: Meaning, keys: string, part: Meaning): Meaning {
    const changed = new Map([...meaning].filter(([other]) => !isInside(other, keys)))
    for (const [inner, sources] of part) changed.set(keys + inner, sources)
    return this.bounded(changed)
  }

  /** What is one of two meanings. It is `first` itself where `second` adds nothing. */
  either(first: Meaning, second: Meaning): Meaning {
    if (first === second) return first
    const merged = new Map<string, Sources>()
    let grew = false
    for (const keys of new Set([...first.keys(), ...second.keys()])) {
      const before = this.sourcesAt(first, keys)
      const after = unite(before, this.sourcesAt(second, keys))
      grew ||= after !== before
      merged.set(keys, after)
    }
    return grew ? this.bounded(merged) : first
  }

  private follow(start: DataPath, steps: readonly Step[]): DataPath | undefined {
    let path = start
    for (const step of steps) {
      const child = path.child(step)
      if (!child) return void this.untraced.add(path)
      path = child
    }
    return path
  }

  private sourcesAt(meaning: Meaning, keys: string): Sources {
    const set = meaning.get(keys)
    if (set) return set
    const owner = ownerOf(meaning, keys)
    return this.descend(meaning.get(owner)!, keys.slice(owner.length + 1).split('.'))
  }

  private bounded(meaning: Meaning): Meaning {
    const all = [...meaning.values()]
    if (all.length <= mostParts && all.every(({paths}) => paths.size <= mostPaths)) return meaning
    for (const {paths} of all) for (const path of paths.keys()) this.untraced.add(path)
    return noData
  }
}

/** The innermost part of a meaning that is a part such as `.A.B`, or holds it. */
export function ownerOf(meaning: Meaning, keys: string): string {
  if (meaning.has(keys)) return keys
  let owner = ''
  for (const other of meaning.keys()) if (other.length > owner.length && isInside(keys, other)) owner = other
  return owner
}

function isInside(keys: string, owner: string): boolean {
  return keys[owner.length] === '.' && keys.startsWith(owner)
}

function unite(first: Sources, second: Sources): Sources {
  if (first === second) return first
  const paths = new Map(first.paths)
  for (const [path, found] of second.paths) paths.set(path, found && paths.get(path) !== false)
  const exact = first.exact && second.exact && paths.size === 1
  const same = exact === first.exact && [...paths].every(([path, found]) => first.paths.get(path) === found)
  return same ? first : {paths, exact}
}
