import type {Resolved} from '../../lower/nodes.js'
import {findWrites} from '../../lower/writes.js'
import type {Variable} from '../../tree/nodes.js'
import {pathOf} from '../../tree/query.js'
import type {TargetContext} from '../target.js'

/** What the storage needs from a target. */
export interface Dialect extends Pick<TargetContext, 'unsupported'> {
  /** Whether a plain variable that is set inside a loop keeps its value after it. */
  readonly assignsOutliveLoops: boolean
  /** The tag that gives a name a value. */
  assign(name: string, value: string): string
  /** A new place for a variable whose own name cannot be set. */
  newStore(name: string): string
  /** The expression for a variable as the data has it; `own` is a loop's item or a key of one. */
  natural(variable: Variable, own: boolean): string
  member(record: string, key: string): string
  spell(name: string): string
}

interface Scope {
  /** The loop's item; the template's own scope has none. */
  item: string | undefined
  /** Where each variable that is set is kept. */
  stores: Map<string, string>
  /** The keys that are set, for each record. */
  keys: Map<string, Variable[]>
}

/**
 * Neither HubL nor Liquid can set a record's key or a loop's item, and HubL forgets what a loop has set. Such a variable
 * gets a store of its own, which starts out with the value from the data.
 */
export class Storage {
  private readonly scopes: Scope[] = []

  constructor(private readonly target: Dialect) {}

  /** Starts the scope of the template or of a loop, and gives the tags that fill its stores. */
  open(body: readonly Resolved[], item?: Variable): string {
    const {target} = this
    const scope: Scope = {item: item && pathOf(item)[0], stores: new Map(), keys: new Map()}
    let tags = ''
    for (const [name, {variable, nested}] of findWrites(body, scope.item)) {
      const natural = target.natural(variable, item !== undefined)
      const [root, key] = pathOf(variable)
      const settable = !item && !key && /^\w+$/.test(natural) && (target.assignsOutliveLoops || !nested)
      const store = settable ? natural : target.newStore(name.slice(1).replace('.', '_'))
      scope.stores.set(name, store)
      if (!settable) tags += target.assign(store, natural)
      if (key && !scope.keys.get(root)?.push(variable)) scope.keys.set(root, [variable])
    }
    this.scopes.push(scope)
    return tags
  }

  close(): void {
    this.scopes.pop()
  }

  isSet(variable: Variable): boolean {
    return this.scopeOf(variable).stores.has(variable.name)
  }

  /** `asList` reads a name whose keys are only searched, so it does not matter that one of them is kept elsewhere. */
  read(variable: Variable, asList = false): string {
    const {target} = this
    const scope = this.scopeOf(variable)
    const [root, key] = pathOf(variable)
    if (!key && !asList && scope.keys.has(root)) {
      target.unsupported(
        variable,
        'use a record as a whole once one of its keys is set',
        'set a variable without a dot instead'
      )
    }
    const record = key && scope.stores.get(`$${root}`)
    return (
      scope.stores.get(variable.name) ??
      (record ? target.member(record, target.spell(key)) : target.natural(variable, scope.item !== undefined))
    )
  }

  /** The tags that set a variable. A new record replaces the keys that were set before. */
  write(variable: Variable, value: string): string {
    const {target} = this
    const {stores, keys} = this.scopeOf(variable)
    const store = stores.get(variable.name)!
    const refills = (keys.get(variable.name.slice(1)) ?? []).map((key) =>
      target.assign(stores.get(key.name)!, target.member(store, target.spell(pathOf(key)[1]!)))
    )
    return target.assign(store, value) + refills.join('')
  }

  private scopeOf(variable: Variable): Scope {
    const [root] = pathOf(variable)
    return this.scopes.findLast((scope) => scope.item === root) ?? this.scopes[0]!
  }
}
