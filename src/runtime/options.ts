import {readIsoDate, utcOffsetAt} from '../language/date-runtime.js'
import {failure, type Place} from './failure.js'

/** What a mail needs that cannot be known when it is compiled. */
export interface SendOptions {
  /**
   * The time of sending, for `showdate` without a variable: a `Date` or ISO 8601. Default: the clock on the command
   * line and in projects, and otherwise none.
   */
  now?: Date | string | undefined
  /** `(value, key) => text`, for `decrypt=`. `key` is `undefined` where the default key is meant. */
  decrypt?: ((value: string, key: string | undefined) => string) | undefined
  /** `(url, id) => url` gives the address of a tracked link. It is used in place of `trackingUrl`. */
  track?: ((url: string, id: string) => string) | undefined
  /** `(url) => url`, for links with `shorten:`. */
  shorten?: ((url: string) => string) | undefined
}

export const optionPurposes = {
  now: 'the time of sending',
  decrypt: 'an encrypted value',
  track: 'a tracked link',
  shorten: 'a short link'
} as const

function missing(option: keyof SendOptions, place: Place): Error {
  const reason = `Cannot render ${optionPurposes[option]}: the option \`${option}\` does not give it`
  return failure('missing-option', reason, place)
}

function invalid(option: keyof SendOptions, why: string, place: Place): Error {
  return failure('invalid-option', `Invalid option \`${option}\`: ${why}`, place)
}

/** A `Date` as ISO 8601, or nothing where the option is no date. */
export function isoTextOf(now: unknown): string | undefined {
  const text = now instanceof Date ? (now.toJSON() as string | null) : now
  return typeof text === 'string' && readIsoDate(text, utcOffsetAt) !== undefined ? text : undefined
}

export function nowOption(options: SendOptions | null, place: Place): string {
  const now = options?.now
  if (now === undefined) throw missing('now', place)
  const text = isoTextOf(now)
  if (text === undefined) throw invalid('now', 'expected a date in ISO 8601', place)
  return text
}

/** One of the functions, whose answer must not be mailed unless it is a text. It is not asked about an empty text. */
export function functionOption(
  options: SendOptions | null,
  option: 'decrypt' | 'track' | 'shorten',
  place: Place
): (text: string, ...rest: string[]) => string {
  const given = options?.[option] as ((...texts: string[]) => unknown) | undefined
  if (given === undefined) throw missing(option, place)
  if (typeof given !== 'function') throw invalid(option, 'expected a function', place)
  return (text, ...rest) => {
    const answer = text && given(text, ...rest)
    if (typeof answer !== 'string') throw invalid(option, 'expected it to return a string, at once', place)
    return answer
  }
}
