import {
  getCountryCallingCode,
  getExampleNumber,
  parsePhoneNumberFromString,
  type CountryCode
} from 'libphonenumber-js/min'
import examples from 'libphonenumber-js/mobile/examples'
import {phoneCountries} from '../../generated/phone-countries.js'

export interface PhoneCountry {
  /** What `showphone` takes: `DE`. */
  code: string
  /** In English. */
  name: string
  /** `+49` */
  callingCode: string
  /** A mobile number, as it is written in the country and abroad. */
  example: {national: string; international: string}
}

/** The countries that `showphone` knows, by name. */
export function listPhoneCountries(): PhoneCountry[] {
  const names = new Intl.DisplayNames('en', {type: 'region'})
  return (phoneCountries as CountryCode[])
    .map((code) => {
      const example = getExampleNumber(code, examples)
      return {
        code,
        name: names.of(code) ?? code,
        callingCode: `+${getCountryCallingCode(code)}`,
        example: {national: example?.formatNational() ?? '', international: example?.formatInternational() ?? ''}
      }
    })
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
}

/** A number in E.164 form, or nothing where the text is no possible number. */
export function toE164(text: string, country: string): string | undefined {
  if (text.length > 250 || !/^[+\d\s()./-]+$/.test(text)) return undefined
  const number = parsePhoneNumberFromString(text, country as CountryCode)
  return number?.isPossible() ? number.number : undefined
}
