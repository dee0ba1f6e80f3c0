import {limitReason} from '../language/limits.js'
import {itemsOf} from './data.js'
import {failure, type Place} from './failure.js'

export function outputTooLong(limit: number, place?: Place): Error {
  return failure('limit-exceeded', limitReason({what: 'characters of output', limit, option: 'outputSize'}), place)
}

/** The limits of one mail of a compiled module. */
export class Limits {
  private turns = 0

  constructor(
    private readonly outputSize: number,
    private readonly loopTurns: number
  ) {}

  /** Counts a turn for each item of a list, and gives the items. */
  takeItems(list: unknown, place: Place): readonly unknown[] {
    const items = itemsOf(list)
    this.turn(place, items.length)
    return items
  }

  turn(place: Place, count = 1): void {
    if ((this.turns += count) <= this.loopTurns) return
    throw failure(
      'limit-exceeded',
      limitReason({what: 'loop turns', limit: this.loopTurns, option: 'loopTurns'}),
      place
    )
  }

  /** Gives a value back, unless it is a text that is too long for a mail. */
  fit<Value>(value: Value, place: Place): Value {
    if (typeof value === 'string' && value.length > this.outputSize) throw outputTooLong(this.outputSize, place)
    return value
  }
}
