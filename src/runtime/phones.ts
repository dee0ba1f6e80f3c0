import {toE164} from '../language/phones.js'

/** A text that is no phone number is shown as it is. */
export function showPhone(text: string, country: string): string {
  return toE164(text, country) ?? text
}
