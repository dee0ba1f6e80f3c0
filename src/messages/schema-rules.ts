import {code, rule} from './rule.js'

const schema = {
  type: 'object',
  properties: {NAME: {type: 'string'}, NICKNAME: {type: 'string'}, PLAN: {enum: ['free', 'pro']}},
  required: ['NAME', 'PLAN']
}
const example = (template: string): {template: string; options: {schema: object}} => ({template, options: {schema}})

/** What the variables are checked against. */
export type Authority = 'schema' | 'sample data'

/** What is found where a template's variables are checked against a schema, or against sample data. */
export const schemaRules = {
  'unknown-variable': rule<{actual: string; authority: Authority; why?: string | undefined; needed?: string}>({
    level: 'error',
    mayWarn: true,
    summary: 'The schema has no such variable. With sample data in place of a schema, this is a warning.',
    message: ({actual, authority, why, needed}) =>
      needed
        ? `The included file uses no ${code(actual)}, and the ${authority} has no ${code(needed)}, which it needs`
        : `The ${authority} has no ${code(actual)}${why ? `: ${why}` : ''}`,
    wrong: example('{showvar: $NAEM}'),
    right: example('{showvar: $NAME}')
  }),
  'wrong-kind': rule<{actual: string; authority: Authority; wanted: string; found: string}>({
    level: 'error',
    mayWarn: true,
    summary:
      'By the schema, a variable is never what the command needs. With sample data in place of a schema, this is a warning.',
    message: ({actual, authority, wanted, found}) =>
      `Expected ${wanted} in ${code(actual)}, but the ${authority} has ${found}`,
    wrong: example('{for: $LETTER in: $NAME}x{end}'),
    right: example('{showvar: $NAME}')
  }),
  'impossible-value': rule<{name: string; actual: string; values: readonly string[]}>({
    level: 'warning',
    summary: 'A condition looks for a value that the schema does not allow, so its outcome is the same for everyone.',
    message: ({name, actual, values}) =>
      `${code(name)} never matches ${code(actual)}: the schema allows ${values.slice(0, 8).map(code).join(', ')}` +
      (values.length > 8 ? ` and ${values.length - 8} more` : ''),
    wrong: example('{if variable: $PLAN == "por"}x{end}'),
    right: example('{if variable: $PLAN == "pro"}x{end}')
  }),
  'unread-variable': rule<{actual: string}>({
    level: 'warning',
    summary:
      'Nothing reads what a `setvar` sets, and its name is one slip away from one that is read or in the schema.',
    message: ({actual}) => `${code(actual)} is set, but never read`,
    wrong: example('{setvar: $NAEM = "Ann"}{showvar: $NAME}'),
    right: example('{setvar: $NAME = "Ann"}{showvar: $NAME}')
  }),
  'optional-variable': rule<{actual: string; others: readonly string[]}>({
    level: 'note',
    summary: 'A variable that may be missing or null is shown with no `default=`, and no condition guards it.',
    message: ({actual, others}) =>
      `${code(actual)} may be missing: give it a \`default=\`, or test it first` +
      (others.length > 0 ? `. The same goes for ${others.slice(0, 8).map(code).join(', ')}` : '') +
      (others.length > 8 ? ` and ${others.length - 8} more` : ''),
    wrong: example('Hi {showvar: $NICKNAME}'),
    right: example('Hi {showvar: $NICKNAME default="there"}')
  })
}
