import {code, rule} from './rule.js'
import {slipRules} from './slip-rules.js'

/** What validation finds in the values of well-formed commands. */
export const valueRules = {
  'invalid-date-format': rule<{why: string}>({
    level: 'error',
    summary: 'A date format is empty, or holds a character that is no date sign.',
    message: ({why}) => `Invalid date format: ${why}`,
    wrong: '{showdate: $DATE "jS F Y"}',
    right: '{showdate: $DATE "j F Y"}'
  }),
  'unknown-locale': rule<{actual: string}>({
    level: 'error',
    summary: "A date's locale is not the tag of a known language.",
    message: ({actual}) => `Unknown locale ${code(actual)}: expected a language such as \`de\` or \`pt-BR\``,
    wrong: '{showdate: $DATE "j F" locale="german"}',
    right: '{showdate: $DATE "j F" locale="de"}'
  }),
  'unknown-timezone': rule<{actual: string}>({
    level: 'error',
    summary: 'A time zone is not an IANA name, spelt with its case.',
    message: ({actual}) => `Unknown time zone ${code(actual)}: expected an IANA name`,
    wrong: '{showdate: $DATE timezone="Europe/Pari"}',
    right: '{showdate: $DATE timezone="Europe/Paris"}'
  }),
  'invalid-number-format': rule<{actual: string}>({
    level: 'error',
    summary: 'A number format is not the number 1000, written as the value should be.',
    message: ({actual}) =>
      `Invalid number format ${code(actual)}: expected 1000 as it should look, such as \`1,000.00\`, \`1 000,0\` or \`1000:##\``,
    wrong: '{shownumber: $WEIGHT "#,##0.00"}',
    right: '{shownumber: $WEIGHT "1,000.00"}'
  }),
  'unknown-country': rule<{actual: string; example: string}>({
    level: 'error',
    summary: "A phone number's country, or a price's region, is not known.",
    message: ({actual, example}) => `Unknown country ${code(actual)}: expected a code such as ${example}`,
    wrong: '{showphone: $PHONE "UK"}',
    right: '{showphone: $PHONE "GB"}'
  }),
  'unknown-language': rule<{actual: string; known: readonly string[]}>({
    level: 'error',
    summary: 'A `code` block names no target.',
    message: ({actual, known}) => `Unknown language ${code(actual)}: expected ${known.map(code).join(', ')}`,
    wrong: '{code: "Velocity"}$foo{code}',
    right: '{code: "ApacheVelocity"}$foo{code}'
  }),
  'invalid-number': rule<{actual: string; wanted: string}>({
    level: 'error',
    summary: 'A value must be a number here.',
    message: ({actual, wanted}) => `Expected ${wanted}, but found ${code(actual)}`,
    wrong: '{if bigger-than: $TOTAL "ten"}x{end}',
    right: '{if bigger-than: $TOTAL "10"}x{end}'
  }),
  'invalid-regex': rule<{why: string}>({
    level: 'error',
    summary: 'A `regex:` term is no Java pattern, or needs backtracking, which the renderer does not do.',
    message: ({why}) => `Cannot use this regular expression: ${why}`,
    wrong: '{if list-contains: $ITEMS.SKU regex: "(A|B"}x{end}',
    right: '{if list-contains: $ITEMS.SKU regex: "(A|B).*"}x{end}'
  }),
  'invalid-list-key': rule<{actual: string}>({
    level: 'error',
    summary: 'A list test needs the list and the key to search in its records.',
    message: ({actual}) => `Expected a list and a key, such as ${code(`${actual}.NAME`)}, but found ${code(actual)}`,
    wrong: '{if list-contains: $ITEMS "Pro"}x{end}',
    right: '{if list-contains: $ITEMS.NAME "Pro"}x{end}'
  }),
  'invalid-loop-item': rule<{actual: string; why: string}>({
    level: 'error',
    summary: "A loop's item is a name without a dot, and not the list's own name.",
    message: ({actual, why}) => `Cannot call the loop's item ${code(actual)}: ${why}`,
    wrong: '{for: $ITEMS in: $ITEMS}{end}',
    right: '{for: $ITEM in: $ITEMS}{end}'
  }),
  'invalid-class': rule<{actual: string}>({
    level: 'error',
    summary: 'A string of `mono` holds something that is no CSS class name.',
    message: ({actual}) =>
      `Invalid class name ${code(actual)}: expected a letter, then letters, digits, \`-\` or \`_\``,
    wrong: '{mono: ".voucher"}SAVE10{end}',
    right: '{mono: "voucher"}SAVE10{end}'
  }),
  'invalid-query': rule<{actual: string}>({
    level: 'error',
    summary: 'A query parameter of `showurl` has no name.',
    message: ({actual}) => `Invalid query parameter ${code(actual)}: expected \`name=value\``,
    wrong: '{showurl: "=mail"}https://example.org{showurl}',
    right: '{showurl: "source=mail"}https://example.org{showurl}'
  }),
  'conflicting-arguments': rule<{first: string; second: string}>({
    level: 'error',
    summary: 'Two arguments exclude each other.',
    message: ({first, second}) => `Cannot use ${code(second)} together with ${code(first)}: remove one of them`,
    wrong: '{showvar: $QUERY urlencode: urldecode:}',
    right: '{showvar: $QUERY urlencode:}'
  }),
  'ambiguous-value': rule<{actual: string; why: string}>({
    level: 'warning',
    summary: 'A number or date, in the template or the data, can be read in two ways.',
    message: ({actual, why}) => `${code(actual)} is ambiguous: ${why}`,
    wrong: '{if bigger-than: $TOTAL "1,000"}x{end}',
    right: '{if bigger-than: $TOTAL "1000"}x{end}'
  }),
  ...slipRules
}
