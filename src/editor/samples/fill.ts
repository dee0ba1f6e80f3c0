import {parse} from '../../index.js'
import {isRecord} from '../../language/json.js'
import {editObject} from '../json.js'
import {needsOf, type Need} from './needs.js'
import {sampleOf, type SampleOptions} from './values.js'

/**
 * The JSON text `data`, with a sample for all that the template needs and it lacks. No value of the author's is changed.
 * Throws where `data` is not an object.
 */
export function fillSamples(template: string, data: string, options: SampleOptions = {}): string {
  const needs = needsOf(parse(template))
  return editObject(data, (object) => fill(object, needs, {name: '', index: 0, lists: 0, options}))
}

interface Place {
  name: string
  index: number
  /** How many lists lie round it. */
  lists: number
  options: SampleOptions
}

function fill(value: unknown, need: Need, place: Place): unknown {
  const {item, fields, hints} = need
  if (item) {
    // Two items at every level would double the data with each loop.
    const list = value === undefined ? Array.from({length: place.lists < 3 ? 2 : 1}) : value
    if (!Array.isArray(list)) return list
    return list.map((member, index) => fill(member, item, {...place, index, lists: place.lists + 1}))
  }
  if (fields.size === 0) return value === undefined ? sampleOf(place.name, hints, place.index, place.options) : value

  const record = value === undefined ? {} : value
  if (!isRecord(record)) return record
  for (const [name, field] of fields) {
    record[name] = fill(Object.hasOwn(record, name) ? record[name] : undefined, field, {...place, name})
  }
  return record
}
