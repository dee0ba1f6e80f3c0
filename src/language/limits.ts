/** Each limit ends the work with a located error. */
export interface Limits {
  /** Size of a template, in bytes of UTF-8 or of the given bytes. Default: 16 MiB. */
  templateSize?: number | undefined
  /** Levels of blocks or parentheses, 500 at most. Default: 200. */
  depth?: number | undefined
  /** Messages for one file. Default: 1,000. */
  messages?: number | undefined
  /** Characters of one rendered mail. Default: 64 Mi. */
  outputSize?: number | undefined
  /** Loop turns in one rendered mail. Default: 10 million. */
  loopTurns?: number | undefined
}

export const maximumDepth = 500

export const defaultOutputSize = 67_108_864

const defaultLimits: Required<Limits> = {
  templateSize: 16 * 2 ** 20,
  depth: 200,
  messages: 1000,
  outputSize: defaultOutputSize,
  loopTurns: 10_000_000
}

export const limitNames = /* @__PURE__ */ Object.keys(defaultLimits) as ReadonlyArray<keyof Limits>

export function limitOf(options: {limits?: Limits | undefined}, name: keyof Limits): number {
  const limit = options.limits?.[name]
  // A bad value is reported with the other options; until then the default holds.
  return isValidLimit(name, limit) ? limit : defaultLimits[name]
}

export function isValidLimit(name: keyof Limits, value: unknown): value is number {
  return typeof value === 'number' && value >= 1 && (name !== 'depth' || value <= maximumDepth)
}

export function limitReason({what, limit, option}: {what: string; limit: number; option: string}): string {
  const shown = String(limit).replace(/\B(?=(\d{3})+$)/g, ',')
  return `Stopped at the limit of ${shown} ${what}; \`limits.${option}\` sets it`
}
