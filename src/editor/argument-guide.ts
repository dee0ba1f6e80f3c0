import type {FlagName} from '../tree/nodes.js'

const flags: Record<FlagName, string> = {
  urlencode: 'Encodes the value for use in a URL.',
  urldecode: 'Decodes a value that is encoded for a URL.',
  idnencode: 'Writes a domain name in ASCII, as Punycode.',
  idndecode: 'Turns a domain name in Punycode back into Unicode.',
  absolute: 'Leaves out the minus sign.',
  'currency-name': 'Shows the code of the default currency in place of its symbol.',
  in: 'Comes before the list that the loop runs over.',
  insensitive: 'Compares without regard to upper and lower case.',
  linebreaks: 'Shows the line breaks of the value as line breaks in HTML.',
  multiline: 'Marks the text as a block of code, not as code within a line.',
  'no-tracking': 'Leaves the link untracked.',
  nohtml: 'Keeps the line breaks of the snippet, which otherwise become HTML.',
  raw: 'Shows the value without escaping it. Use it only for values that you trust.',
  regex: 'Reads the terms as regular expressions.',
  shorten: 'Shortens the link.'
}

/** What each flag and named argument does, by its name. */
export const argumentGuide: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...flags,
    default: 'The text for a value that is missing, null or empty.',
    decrypt: 'Decrypts the value with the key of this name. An empty name means the default key.',
    timezone: 'The time zone to show the date in, such as "Europe/Paris".',
    locale: 'The language of the names of months and days, such as "de".',
    currency: 'The code of the currency, such as "EUR".',
    region: 'The region whose way of writing prices applies, such as "US" or "de_DE".',
    namespace: 'The group of snippets that has this one.',
    count: 'Sets the variable to the number of items in this list.',
    'break-at': 'Ends the loop after this many items.'
  })
)
