import {limitReason} from '../language/limits.js'
import {code, rule} from './rule.js'

/** What the parser finds. */
export const syntaxRules = {
  'invalid-file': rule<{why: string}>({
    level: 'error',
    summary: 'The file is binary, or mixes encodings so that its text cannot be known.',
    message: ({why}) => `Cannot read this file as text: ${why}`,
    wrong: {template: 'Gr\xC3\xBC\xDFe', bytes: true},
    right: {template: 'Gr\xFC\xDFe', bytes: true}
  }),
  'unknown-command': rule<{actual: string}>({
    level: 'error',
    summary: 'Braces have the shape of a command, but name none.',
    message: ({actual}) => `Unknown command ${code(actual)}; if this is text, write its brace as \`\\{\``,
    wrong: '{shwvar: $NAME}',
    right: '{showvar: $NAME}'
  }),
  'unclosed-command': rule<{name: string}>({
    level: 'error',
    summary: 'A command has no closing brace.',
    message: ({name}) => `This \`${name}\` command never closes: expected \`}\``,
    wrong: '<p>{showvar: $NAME</p>',
    right: '<p>{showvar: $NAME}</p>'
  }),
  'unclosed-string': rule({
    level: 'error',
    summary: 'A string has no closing quote. `\\"` is a quote inside the string, so write a last backslash as `&#92;`.',
    message: () => 'This string never closes: expected `"`',
    wrong: '{if contains: $PLAN "Pro}Hi{end}',
    right: '{if contains: $PLAN "Pro"}Hi{end}'
  }),
  'html-in-command': rule<{actual: string}>({
    level: 'error',
    summary: 'An HTML tag stands inside a command, as happens when part of it is formatted in an editor.',
    message: ({actual}) => `The HTML tag ${code(actual)} stands inside a command: move it outside the braces`,
    wrong: '<b>{show</b>var: $NAME}',
    right: '<b>{showvar: $NAME}</b>'
  }),
  'missing-colon': rule<{example: string}>({
    level: 'error',
    summary: 'A command has arguments, but no colon before them.',
    message: ({example}) => `Expected a colon before the arguments, as in \`${example}\``,
    wrong: '{showvar $NAME}',
    right: '{showvar: $NAME}'
  }),
  'command-in-style': rule({
    level: 'warning',
    summary: 'The content of `<style>` and `<mj-style>` is text, so a command there does not run.',
    message: () => 'A command inside a style element will not run: use a `style` attribute instead',
    wrong: '<style>p {color: {showvar: $COLOR}}</style>',
    right: '<p style="color: {showvar: $COLOR}">'
  }),
  'unknown-subtype': rule<{actual: string; command: string; takesAny: boolean}>({
    level: 'error',
    summary: 'The word before the colon is no subtype of the command.',
    message: ({actual, command, takesAny}) =>
      takesAny ? `Unknown condition ${code(actual)}` : `\`${command}\` takes no subtype, but has ${code(actual)}`,
    wrong: '{if contans: $PLAN "Pro"}Hi{end}',
    right: '{if contains: $PLAN "Pro"}Hi{end}'
  }),
  'unknown-flag': rule<{actual: string; command: string}>({
    level: 'error',
    summary: 'No command has a flag of this name.',
    message: ({actual, command}) => `Unknown flag ${code(actual)} in \`${command}\``,
    wrong: '{showvar: $QUERY urlencod:}',
    right: '{showvar: $QUERY urlencode:}'
  }),
  'unknown-parameter': rule<{actual: string; command: string}>({
    level: 'error',
    summary: 'The name of a parameter is misspelt.',
    message: ({actual, command}) => `Unknown parameter ${code(actual)} in \`${command}\``,
    wrong: '{showdate: $DATE timezon="UTC"}',
    right: '{showdate: $DATE timezone="UTC"}'
  }),
  'unexpected-token': rule<{actual: string; wanted: string}>({
    level: 'error',
    summary: 'A bare word, or a sign that has no place here.',
    message: ({actual, wanted}) => `Unexpected ${code(actual)}: expected ${wanted}`,
    wrong: '{showvar: NAME}',
    right: '{showvar: $NAME}'
  }),
  'invalid-variable': rule<{actual: string}>({
    level: 'error',
    summary:
      'A variable is `$NAME` or a path such as `$ORDER.ADDRESS.CITY`. Each part starts with an ASCII letter, then has letters, digits or `_`.',
    message: ({actual}) =>
      `Invalid variable ${code(actual)}: expected \`$NAME\` or a path such as \`$ORDER.DATE\`, each part a letter and then letters, digits or \`_\``,
    wrong: '{showvar: $1ST_NAME}',
    right: '{showvar: $FIRST_NAME}'
  }),
  'missing-argument': rule<{command: string; needs: string; example: string}>({
    level: 'error',
    summary: 'A command lacks something that it needs.',
    message: ({command, needs, example}) => `\`${command}\` needs ${needs}, as in \`${example}\``,
    wrong: '{showphone: $PHONE}',
    right: '{showphone: $PHONE "DE"}'
  }),
  'invalid-parameter': rule<{name: string; wanted: string}>({
    level: 'error',
    summary: 'A named parameter has no value, or one of the wrong kind.',
    message: ({name, wanted}) => `\`${name}=\` expects ${wanted}`,
    wrong: '{for: $ITEM in: $ITEMS break-at="3"}{end}',
    right: '{for: $ITEM in: $ITEMS break-at=3}{end}'
  }),
  'unused-argument': rule<{actual: string; command: string}>({
    level: 'warning',
    summary: 'An argument is well formed, but the command has no use for it.',
    message: ({actual, command}) => `\`${command}\` has no use for ${code(actual)}, and ignores it`,
    wrong: '{showvar: $NAME "Customer"}',
    right: '{if empty: $NAME}Customer{else}{showvar: $NAME}{end}'
  }),
  'mixed-logic': rule({
    level: 'error',
    summary: 'One command joins conditions with both `and` and `or`.',
    message: () => 'Cannot mix `and` with `or` in one command: nest two `if` blocks, or use a freeform condition',
    wrong: '{if empty: $A and empty: $B or empty: $C}x{end}',
    right: '{if empty: $A}{if empty: $B or empty: $C}x{end}{end}'
  }),
  'unclosed-block': rule<{name: string; closer: string}>({
    level: 'error',
    summary: 'A block is opened, but never closed.',
    message: ({name, closer}) => `This \`${name}\` is never closed: expected \`${closer}\``,
    wrong: '{if empty: $NAME}Hello',
    right: '{if empty: $NAME}Hello{end}'
  }),
  'misplaced-command': rule<{name: string; why: string}>({
    level: 'error',
    summary: 'An `end`, `else`, `elseif` or `break` stands outside the block that it belongs to.',
    message: ({name, why}) => `Unexpected \`${name}\`: ${why}`,
    wrong: '{if empty: $A}a{else}b{else}c{end}',
    right: '{if empty: $A}a{elseif empty: $B}b{else}c{end}'
  }),
  'invalid-tree': rule<{why: string}>({
    level: 'error',
    summary: 'A tree or a stored safeguard is damaged, or text that a tool wrote would turn off a command.',
    message: ({why}) => `Cannot use this: ${why}`,
    wrong: {template: '{showvar: $COLOR}', restore: '<style>%1</style>'},
    right: {template: '{showvar: $COLOR}', restore: '<p>%1</p>'}
  }),
  'limit-exceeded': rule<{what: string; limit: number; option: string}>({
    level: 'error',
    summary: 'A template, its messages or its output pass one of the limits.',
    message: limitReason,
    wrong: {template: '{mono}{mono}x{end}{end}', options: {limits: {depth: 1}}},
    right: {template: '{mono}x{end}', options: {limits: {depth: 1}}}
  }),
  'invalid-option': rule<{option: string; why: string}>({
    level: 'error',
    summary: 'An option has a value that cannot be used. Most such messages have no place in the template.',
    message: ({option, why}) => `Invalid option \`${option}\`: ${why}`,
    wrong: {template: '{showdate: $DATE}', options: {timezone: 'Paris'}},
    right: {template: '{showdate: $DATE}', options: {timezone: 'Europe/Paris'}}
  })
}
