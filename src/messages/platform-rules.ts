import {rule} from './rule.js'

/** What is worth knowing about a target, or about the platform that runs it. */
export const platformRules = {
  'inexact-output': rule<{why: string}>({
    level: 'note',
    summary: 'Plain output can give another text than the preview here. The option `exact` gives the same.',
    message: ({why}) => `The mail can differ from the preview: ${why}; set \`exact\` to prevent that`,
    wrong: {template: '{showvar: $QUERY urlencode:}', options: {target: 'liquid'}},
    right: {template: '{showvar: $QUERY urlencode:}', options: {target: 'liquid', exact: true}}
  })
}
