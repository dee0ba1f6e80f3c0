import {isRecord} from '../../language/json.js'
import {code} from '../../messages/rule.js'
import {refuse} from './parts.js'

/** For each builder that has options: which argument they are, and their names. */
export type OptionTable<Builders> = Partial<Record<keyof Builders, [argument: number, names: string]>>

/** Makes builders refuse an option that they do not know, which JavaScript would let them drop. */
export function withKnownOptions<Builders extends object>(builders: Builders, table: OptionTable<Builders>): Builders {
  const checked = Object.entries(table as Record<string, [number, string]>).map(([name, [argument, names]]) => {
    const builder = builders[name as keyof Builders] as (...values: unknown[]) => unknown
    function check(...values: unknown[]): unknown {
      const options = values[argument] ?? {}
      const known = names.split(' ')
      if (!isRecord(options) || Object.keys(options).some((option) => !known.includes(option))) {
        refuse(`\`${name}\` takes an object with the options ${known.map(code).join(', ')}`)
      }
      return builder(...values)
    }
    return [name, check] as const
  })
  return {...builders, ...Object.fromEntries(checked)}
}
