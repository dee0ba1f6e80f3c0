// Every use that a template makes of a recipient's data, in every branch.
import {lowerValue} from '../language/values.js'
import {lowerBranch, type Predicate} from '../lower/predicates.js'
import type {Branch, Content, For, If, Nodes, SetVar, Show, Variable} from '../tree/nodes.js'
import {childrenOf, rootOf, splitLastKey} from '../tree/query.js'
import {decidedBy, foundBy, operandsIn, testsIn, type Kind, type Test} from './conditions.js'
import {
  meaningOf,
  noData,
  onlyPath,
  ownerOf,
  ownSources,
  Tracer,
  withGuards,
  type Meaning,
  type Sources
} from './meanings.js'
import {DataPath, eachItem, innerOf, type Step} from './paths.js'

/** A variable that may stand for several paths has one use for each. */
export interface Use {
  variable: Variable
  /** The command that the variable stands in, or the branch whose condition it is in. */
  node: Show | SetVar | For | Branch
  path: DataPath
  /** The variable stands for this path on every way here. */
  exact: boolean
  /** How many of the path's first steps another variable has spelt: a loop's list, or the value of a `setvar`. */
  inherited: number
  /** The loops round it, innermost first. */
  loops: readonly For[]
  kind: Kind
  /** `computed` is an operand in `setvar`, or a setting such as `currency=`. Only it and `shown` need a value. */
  role: 'shown' | 'computed' | 'tested' | 'looped' | 'counted' | 'copied'
  /** It has a `default=`, or a test on the way here has found the value. */
  guarded: boolean
  /** The longest start of the path that tests and loops on the way here have found. */
  found: DataPath
  /** All data that has this start of the path needs the rest too. Nothing where the need depends on other data. */
  requiredIn?: DataPath | undefined
  test?: Test
  /** `count=$A.B` has two readings, and one must fit: this path, `A`, is a list of records, or a record with a list. */
  eitherAt?: DataPath | undefined
}

export interface Uses {
  uses: Use[]
  /** Data that was copied in too many ways, or is nested too deeply, to follow. Anything inside it may have more uses. */
  untraced: ReadonlySet<DataPath>
}

/** How often a template is walked at most, to follow what one turn of a loop sets for the next. */
const mostPasses = 6

/** `content` is valid and has its includes expanded. The time is linear in its size, for a given depth. */
export function findUses(content: readonly Content[]): Uses {
  const shared: Shared = {root: new DataPath(), tracer: new Tracer(), carried: new Map()}
  const {untraced} = shared.tracer
  for (let pass = 1; ; pass++) {
    const walk = new Walk(shared)
    walk.addAll(content)
    const {uses, settled} = walk
    if (!settled && pass < mostPasses) continue
    if (!settled) for (const {role, path} of uses) if (role === 'copied') untraced.add(path)
    return {uses, untraced}
  }
}

interface Shared {
  root: DataPath
  tracer: Tracer
  /** What the names that a loop sets may mean after a turn. */
  carried: Map<For, Map<string, Meaning>>
}

/** The body of a branch, of a loop or of the template. */
interface Scope {
  /** This point is reached for all data that has this path. */
  given: DataPath | undefined
  /** What the names that the body sets meant before it. */
  before: Map<string, Meaning>
  /** The paths that tests have found, until the body ends. */
  found: DataPath[]
  /** A use of each path that every run of the body needs. */
  needs: Map<DataPath, Use>
}

/** One way through an `if`. */
interface Way {
  scope: Scope
  after: Map<string, Meaning>
}

const newScope = (given: DataPath | undefined): Scope => ({
  given,
  before: new Map(),
  found: [],
  needs: new Map()
})

const shownKinds = {
  showvar: 'text',
  showphone: 'text',
  shownumber: 'number',
  showprice: 'number',
  showdate: 'date'
} as const

/** Whether a node holds a `break` of the loop that it stands in. */
function hasBreak(node: Nodes): boolean {
  return node.type === 'break' || (node.type !== 'for' && childrenOf(node).some(hasBreak))
}

class Walk {
  readonly uses: Use[] = []
  /** No loop has set anything that the walk before did not know. */
  settled = true
  private readonly tracer: Tracer
  private readonly names = new Map<string, Meaning>()
  /** How many of the open scopes' tests have found each path, or something inside it. */
  private readonly found = new Map<DataPath, number>()
  private scope: Scope
  private loops: readonly For[] = []
  private loop: {node: For; breaks: boolean} | undefined

  constructor(private readonly shared: Shared) {
    this.tracer = shared.tracer
    this.scope = newScope(shared.root)
  }

  addAll(nodes: readonly Content[]): void {
    for (const node of nodes) {
      if (node.type === 'if') this.addIf(node)
      else if (node.type === 'for') this.addLoop(node)
      else if (node.type === 'setvar') this.addSet(node)
      else if (node.type === 'showurl' || node.type === 'mono') this.addAll(node.children)
      else if (node.type === 'break' && this.loop) this.loop.breaks = true
      else if (Object.hasOwn(shownKinds, node.type))
        this.addShow(node as Extract<Show, {type: keyof typeof shownKinds}>)
    }
  }

  private addShow(node: Extract<Show, {type: keyof typeof shownKinds}>): void {
    const {variable} = node
    const hasDefault = variable !== undefined && node.default !== undefined
    if (variable) this.add({variable, node, kind: shownKinds[node.type], role: 'shown', guarded: hasDefault})
    const settings =
      node.type === 'showprice' ? [node.currency, node.region] : 'timezone' in node ? [node.timezone] : []
    const outer = this.scope
    // The settings are not read where the default is shown.
    if (hasDefault) this.scope = newScope(undefined)
    for (const setting of settings)
      if (setting?.type === 'variable') this.add({variable: setting, node, kind: 'text', role: 'computed'})
    this.scope = outer
  }

  private addSet(node: SetVar): void {
    const value = node.value && lowerValue(node.value)
    let meaning = noData
    if (node.count) this.addCount(node, node.count)
    else if (value?.type === 'variable') {
      this.add({variable: value, node, kind: 'anything', role: 'copied'})
      meaning = withGuards(this.read(value), (path) => this.found.has(path))
    } else if (value) for (const operand of operandsIn(value, 'text')) this.add({...operand, node, role: 'computed'})
    const name = rootOf(node.variable)
    this.set(name, this.tracer.withPart(this.get(name), node.variable.name.slice(name.length + 1), meaning))
  }

  private addCount(node: SetVar, variable: Variable): void {
    const [owner, key] = splitLastKey(variable)
    const start = this.uses.length
    this.add({variable, node, kind: 'list', role: 'counted'})
    if (key === undefined) return
    const owners = this.sourcesOf(owner)
    for (const use of this.uses.slice(start)) if (owners.paths.has(use.path.parent!)) use.eitherAt = use.path.parent
    const middle = this.uses.length
    this.add({variable, node, kind: 'anything', role: 'counted'}, owner, [eachItem, key])
    for (const use of this.uses.slice(middle)) use.eitherAt = use.path.parent!.parent
  }

  private addLoop(node: For): void {
    const {list, breakAt} = node
    const {scope: outer, loop: outerLoop, loops} = this
    const item = rootOf(node.item)
    const hidden = this.get(item)
    const lists = this.sourcesOf(list)
    this.add({variable: list, node, kind: 'list', role: 'looped'})

    // A loop that stops early needs nothing of its later items.
    const mayStop = breakAt !== undefined || node.children.some(hasBreak)
    this.scope = newScope(mayStop ? undefined : innerOf(outer.given, onlyPath(lists)))
    this.loop = {node, breaks: false}
    this.loops = [node, ...loops]
    this.markFound(lists.paths.keys())
    for (const [name, meaning] of this.carriedBy(node))
      this.names.set(name, this.tracer.either(this.keep(name), meaning))
    this.names.set(item, new Map([['', this.tracer.descend(lists, [eachItem])]]))
    if (breakAt?.type === 'variable') this.add({variable: breakAt, node, kind: 'number', role: 'computed'})
    this.addAll(node.children)

    for (const [name, meaning] of this.leave(outer).after) this.carry(name, meaning)
    this.names.set(item, hidden)
    this.loop = outerLoop
    this.loops = loops
    for (const [name, meaning] of this.carriedBy(node)) this.set(name, this.tracer.either(this.get(name), meaning))
  }

  private carriedBy(node: For): Map<string, Meaning> {
    const {carried} = this.shared
    if (!carried.has(node)) carried.set(node, new Map())
    return carried.get(node)!
  }

  /** Notes a meaning with which a turn of the innermost loop may end. */
  private carry(name: string, meaning: Meaning): void {
    const {node} = this.loop!
    if (name === rootOf(node.item)) return
    const carried = this.carriedBy(node)
    const known = carried.get(name)
    carried.set(name, known ? this.tracer.either(known, meaning) : meaning)
    if (carried.get(name) !== known) this.settled = false
  }

  private addIf(node: If): void {
    const outer = this.scope
    // What holds once the conditions so far have failed.
    const rest = newScope(outer.given)
    const foundFrom = new Map<DataPath, number>()
    const ways: Way[] = []
    const branches: Array<Branch | undefined> = [...node.children]
    if (node.children.at(-1)?.conditions.length !== 0) branches.push(undefined)

    for (const branch of branches) {
      this.scope = rest
      const predicate = branch?.conditions.length ? this.addTests(branch) : undefined
      this.scope = newScope(predicate ? this.givenBy(predicate, true) : rest.given)
      if (predicate) this.markFound(this.pathsFoundBy(predicate, true))
      this.addAll(branch?.children ?? [])
      ways.push(this.leave(rest))
      if (!predicate) continue
      rest.given = this.givenBy(predicate, false)
      const paths = this.pathsFoundBy(predicate, false)
      this.markFound(paths)
      for (const path of paths) if (!foundFrom.has(path)) foundFrom.set(path, ways.length)
    }

    this.leave(outer)
    this.joinNames(ways, foundFrom)
    for (const [path, use] of ways[0]!.scope.needs) if (ways.every(({scope}) => scope.needs.has(path))) this.need(use)
    const firstOnward = branches.findIndex((branch) => !branch?.children.some(({type}) => type === 'break'))
    this.markFound([...foundFrom].filter(([, from]) => from <= firstOnward).map(([path]) => path))
  }

  /** `foundFrom` has the first way on which failed conditions have found a path. */
  private joinNames(ways: readonly Way[], foundFrom: ReadonlyMap<DataPath, number>): void {
    const joined = new Map<string, {meaning: Meaning; count: number; firstWithout: number}>()
    for (const [index, {after}] of ways.entries()) {
      for (const [name, meaning] of after) {
        const entry = joined.get(name) ?? {meaning, count: 0, firstWithout: 0}
        entry.meaning = this.tracer.either(entry.meaning, meaning)
        entry.count++
        if (entry.firstWithout === index) entry.firstWithout++
        joined.set(name, entry)
      }
    }

    const foundOn = ways.map(({scope}) => new Set(scope.found))
    for (const [name, {meaning, count, firstWithout}] of joined) {
      const isFound = (path: DataPath): boolean =>
        (foundFrom.get(path) ?? Infinity) <= firstWithout ||
        (count === ways.length - 1 && foundOn[firstWithout]!.has(path))
      this.set(name, count < ways.length ? this.tracer.either(meaning, withGuards(this.get(name), isFound)) : meaning)
    }
  }

  private addTests(node: Branch): Predicate {
    const conditions = node.conditions.filter((condition) => condition.type === 'condition')
    const predicate = lowerBranch({...node, conditions, children: []})
    for (const {variable, kind, test, inRecords} of testsIn(predicate, conditions)) {
      const use = {variable, node, kind, role: 'tested', test} as const
      const [list, key] = splitLastKey(variable)
      if (inRecords && key !== undefined) {
        this.add({variable, node, kind: 'list', role: 'tested'}, list)
        this.add(use, list, [eachItem, key])
      } else this.add(use)
    }
    return predicate
  }

  private givenBy(predicate: Predicate, outcome: boolean): DataPath | undefined {
    const variable = decidedBy(predicate, outcome)
    return variable && innerOf(this.scope.given, onlyPath(this.sourcesOf(variable)))
  }

  private pathsFoundBy(predicate: Predicate, outcome: boolean): DataPath[] {
    return foundBy(predicate, outcome).flatMap((variable) => [...this.sourcesOf(variable).paths.keys()])
  }

  private markFound(paths: Iterable<DataPath>): void {
    for (let path of paths) {
      for (; path.parent; path = path.parent) {
        this.found.set(path, (this.found.get(path) ?? 0) + 1)
        this.scope.found.push(path)
      }
    }
  }

  /** Ends the current scope, and takes back what it has set and found. */
  private leave(outer: Scope): Way {
    const {scope} = this
    const after = new Map<string, Meaning>()
    for (const [name, meaning] of scope.before) {
      after.set(name, this.get(name))
      this.names.set(name, meaning)
    }
    for (const path of scope.found) {
      const count = this.found.get(path)! - 1
      if (count > 0) this.found.set(path, count)
      else this.found.delete(path)
    }
    this.scope = outer
    return {scope, after}
  }

  /** The use is of `start`, which is the variable or a beginning of it, and of the `steps` from there. */
  private add(
    facts: Pick<Use, 'variable' | 'node' | 'kind' | 'role' | 'test'> & {guarded?: boolean},
    start = facts.variable,
    steps: readonly Step[] = []
  ): void {
    const sources = this.tracer.descend(this.sourcesOf(start), steps)
    const {exact} = sources
    for (const [path, wasFound] of sources.paths) {
      let found = path
      if (!wasFound) while (found.parent && !this.found.has(found)) found = found.parent
      const inherited = this.inheritedSteps(start, path.steps.slice(0, path.steps.length - steps.length))
      const guarded = facts.guarded === true || found === path
      const use: Use = {...facts, path, exact, inherited, loops: this.loops, found, guarded}
      this.uses.push(use)
      if (exact && !use.guarded && (use.role === 'shown' || use.role === 'computed')) this.need(use)
    }
  }

  private inheritedSteps(variable: Variable, steps: readonly Step[]): number {
    const name = rootOf(variable)
    const meaning = this.names.get(name)
    if (!meaning || (!steps.includes(eachItem) && `$${steps.join('.')}` === variable.name)) return 0
    const keys = variable.name.slice(name.length + 1)
    return steps.length - (keys.slice(ownerOf(meaning, keys).length).split('.').length - 1)
  }

  private need(use: Use): void {
    const {given, needs} = this.scope
    if (given && use.path.isWithin(given)) use.requiredIn = given
    needs.set(use.path, use)
  }

  private get(name: string): Meaning {
    return this.names.get(name) ?? meaningOf(this.shared.root.child(name)!)
  }

  /** Gives a name's meaning, and notes it for the end of the scope. */
  private keep(name: string): Meaning {
    const meaning = this.get(name)
    if (!this.scope.before.has(name)) this.scope.before.set(name, meaning)
    return meaning
  }

  private set(name: string, meaning: Meaning): void {
    const before = this.keep(name)
    // A `break` may have left the loop with the old meaning.
    if (this.loop?.breaks) this.carry(name, before)
    this.names.set(name, meaning)
  }

  private read(variable: Variable): Meaning {
    const name = rootOf(variable)
    return this.tracer.part(this.get(name), variable.name.slice(name.length + 1))
  }

  private sourcesOf(variable: Variable): Sources {
    return ownSources(this.read(variable))
  }
}
