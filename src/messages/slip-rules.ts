import {code, rule} from './rule.js'

const mjml = (body: string): {template: string; path: string; options: {target: string}} => ({
  template: `<mj-body>${body}</mj-body>`,
  path: 'mail.mjml',
  options: {target: 'liquid'}
})

/** What is valid Mailcode, but most likely not what its author meant. */
export const slipRules = {
  'mistyped-condition': rule<{actual: string; why: string}>({
    level: 'warning',
    summary: 'A freeform condition has a sign, a word or a shape that does not test what it seems to.',
    message: ({actual, why}) => `In this condition, ${code(actual)} ${why}`,
    wrong: '{if: $PLAN === "Pro"}Hi{end}',
    right: '{if: $PLAN == "Pro"}Hi{end}'
  }),
  'mistyped-command': rule<{actual: string; why: string}>({
    level: 'warning',
    summary: 'Something that is nearly a command is sent as text. Where it is meant as text, write its brace as `\\{`.',
    message: ({actual, why}) => `${code(actual)} ${why}`,
    wrong: 'Hi {$NAME}',
    right: 'Hi {showvar: $NAME}'
  }),
  'unread-front-matter': rule({
    level: 'note',
    summary: "A template starts with a mail's front matter, which `compile` and `render` take as text.",
    message: () =>
      'This front matter stays in the mail as text: only `build`, `merge`, the playground and the bundler plugins read it',
    wrong: {template: '---\nsubject: Hi\n---\nHello', options: {target: 'liquid'}},
    right: {template: 'Hello', options: {target: 'liquid'}}
  }),
  'foreign-tag': rule<{actual: string; instead: string}>({
    level: 'note',
    summary: "Text looks like another template system's tag, which Mailcode does not fill in.",
    message: ({actual, instead}) =>
      `${code(actual)} looks like another system's tag, and is sent as text; Mailcode has ${instead}`,
    wrong: 'Hi *|FNAME|*',
    right: 'Hi {showvar: $FNAME}'
  }),
  'foreign-date-format': rule<{actual: string; why: string; fromOption: boolean}>({
    level: 'warning',
    summary: "A date format is in another system's notation, so its signs show something else.",
    message: ({actual, why, fromOption}) =>
      `The ${fromOption ? 'option `dateFormat`' : 'date format'} ${code(actual)} is in another system's notation: ${why}`,
    wrong: '{showdate: $DATE "dd.mm.yyyy"}',
    right: '{showdate: $DATE "d.m.Y"}'
  }),
  'line-break-in-string': rule({
    level: 'warning',
    summary: 'A string runs over two lines, as a formatter may leave it. Write a line break that is meant as `&#10;`.',
    message: () => 'The line break and any indentation are part of this string: put it on one line',
    wrong: '{if variable: $PLAN == "Pro\n  Plus"}Hi{end}',
    right: '{if variable: $PLAN == "Pro Plus"}Hi{end}'
  }),
  'value-in-link-string': rule<{actual: string; instead: string}>({
    level: 'warning',
    summary: 'A query parameter or tracking ID of `showurl` holds a command or variable, which is not filled in there.',
    message: ({actual, instead}) => `${code(actual)} is not filled in inside a string: ${instead}`,
    wrong: '{showurl: no-tracking: "from=$CITY"}https://example.org/{showurl}',
    right: '{showurl: no-tracking:}https://example.org/?from={showvar: $CITY}{showurl}'
  }),
  'command-between-components': rule({
    level: 'warning',
    summary: 'An `.mjml` file is compiled before MJML has run, and MJML drops what stands between its components.',
    message: () =>
      'MJML drops this command, since it stands between components: put each of its tags in `<mj-raw>`, or run MJML first, under `safeguard` with `comments: true`',
    wrong: mjml('{if: $VIP}<mj-section />{end}'),
    right: mjml('<mj-raw>{if: $VIP}</mj-raw><mj-section /><mj-raw>{end}</mj-raw>')
  })
}
