import type {Resolved} from '../../lower/nodes.js'
import {findWrites} from '../../lower/writes.js'
import type {Variable} from '../../tree/nodes.js'
import {pathOf, prefixesOf, rootOf} from '../../tree/query.js'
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
  follow(record: string, keys: readonly string[], variable: Variable): string
  takePrelude(): string
  spell(name: string): string
}

interface Scope {
  /** The loop's item; the template's own scope has none. */
  item: string | undefined
  /** Where each variable that is set is kept. */
  stores: Map<string, string>
  /** The variables that are set inside each record, at any depth. */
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
    const scope: Scope = {item: item && rootOf(item), stores: new Map(), keys: new Map()}
    let tags = ''
    for (const [name, {variable, nested}] of findWrites(body, scope.item)) {
      const natural = target.natural(variable, item !== undefined)
      const records = prefixesOf(variable).slice(0, -1)
      const settable = !item && records.length === 0 && /^\w+$/.test(natural) && (target.assignsOutliveLoops || !nested)
      const store = settable ? natural : target.newStore(name.slice(1).replaceAll('.', '_'))
      scope.stores.set(name, store)
      if (!settable) tags += target.takePrelude() + target.assign(store, natural)
      for (const record of records) if (!scope.keys.get(record)?.push(variable)) scope.keys.set(record, [variable])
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

  /** Whether the variable, or a record that it lies in, is set. */
  holds(variable: Variable): boolean {
    const {stores} = this.scopeOf(variable)
    return prefixesOf(variable).some((prefix) => stores.has(prefix))
  }

  /** `asList` reads a name whose keys are only searched, so it does not matter that one of them is kept elsewhere. */
  read(variable: Variable, asList = false): string {
    const {target} = this
    const scope = this.scopeOf(variable)
    if (!asList && scope.keys.has(variable.name)) {
      target.unsupported(
        variable,
        'use a record as a whole once one of its keys is set',
        'set a variable without a dot instead'
      )
    }
    const owner = prefixesOf(variable).findLast((prefix) => scope.stores.has(prefix))
    return owner ? this.readInside(owner, variable) : target.natural(variable, scope.item !== undefined)
  }

  /** The tags that set a variable. A new record replaces the keys that were set before. */
  write(variable: Variable, value: string): string {
    const {target} = this
    const {stores, keys} = this.scopeOf(variable)
    const store = stores.get(variable.name)!
    let tags = target.assign(store, value)
    for (const inner of keys.get(variable.name) ?? []) {
      const refill = this.readInside(variable.name, inner)
      tags += target.takePrelude() + target.assign(stores.get(inner.name)!, refill)
    }
    return tags
  }

  /** Reads a variable from the store of `owner`, which is a prefix of its name. */
  private readInside(owner: string, variable: Variable): string {
    const {target} = this
    const keys = pathOf(variable)
      .slice(pathOf({name: owner}).length)
      .map((key) => target.spell(key))
    return target.follow(this.scopeOf(variable).stores.get(owner)!, keys, variable)
  }

  private scopeOf(variable: Variable): Scope {
    const root = rootOf(variable)
    return this.scopes.findLast((scope) => scope.item === root) ?? this.scopes[0]!
  }
}
