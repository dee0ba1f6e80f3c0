// The uses of data, gathered by their place in it.
import type {Content} from '../tree/nodes.js'
import {eachItem, type DataPath} from './paths.js'
import {findUses, type Use} from './uses.js'

export interface Shape {
  /** The uses of this value itself. */
  uses: Use[]
  keys: Map<string, Shape>
  item?: Shape
  /** Wherever the record or list round it is given, this value is needed. */
  required: boolean
  /** It may have uses that are not known. */
  untraced: boolean
}

const newShape = (): Shape => ({uses: [], keys: new Map(), required: false, untraced: false})

/** The shape of the one record that all these templates get. */
export function findShape(parts: ReadonlyArray<readonly Content[]>): Shape {
  const root = newShape()

  function shapeAt({steps}: DataPath, requiredIn?: DataPath): Shape {
    let shape = root
    for (const [index, step] of steps.entries()) {
      if (step !== eachItem && !shape.keys.has(step)) shape.keys.set(step, newShape())
      shape = step === eachItem ? (shape.item ??= newShape()) : shape.keys.get(step)!
      if (requiredIn && index >= requiredIn.steps.length) shape.required = true
    }
    return shape
  }

  /** Other uses may tell which reading of a `count=` is meant. */
  function fits({path, eitherAt}: Use): boolean {
    const owner = shapeAt(eitherAt!)
    const isList = owner.item !== undefined || owner.uses.some(({kind}) => kind === 'list')
    const isRecord = owner.keys.size > 0
    return isList === isRecord || isList === (path.steps[eitherAt!.steps.length] === eachItem)
  }

  const add = (use: Use): void => void shapeAt(use.path, use.requiredIn).uses.push(use)
  const found = parts.map(findUses)
  const uses = found.flatMap((part) => part.uses)
  uses.filter((use) => !use.eitherAt).forEach(add)
  uses.filter((use) => use.eitherAt && fits(use)).forEach(add)
  for (const {untraced} of found) for (const path of untraced) shapeAt(path).untraced = true
  return root
}
