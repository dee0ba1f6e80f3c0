import type {ProjectOptions} from '../project/types.js'

/** What each bundler's plugin takes. These options go before those of the configuration file. */
export interface BundlerOptions extends ProjectOptions {
  /** Writes the exact types of `order.mail.md` to `order.mail.d.md.ts`, for TypeScript's `allowArbitraryExtensions`. */
  declarations?: boolean | undefined
}
