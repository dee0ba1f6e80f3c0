import {code, rule} from './rule.js'

/** What is worth knowing about a target, or about the platform that runs it. */
export const platformRules = {
  'inexact-output': rule<{why: string}>({
    level: 'note',
    summary: 'Without the option `exact`, the compiled template can give a different text from the preview here.',
    message: ({why}) => `The mail can differ from the preview: ${why}; set \`exact\` to prevent that`,
    wrong: {template: '{showvar: $QUERY urlencode:}', options: {target: 'liquid'}},
    right: {template: '{showvar: $QUERY urlencode:}', options: {target: 'liquid', exact: true}}
  }),
  'target-runs-data': rule<{actual: string}>({
    level: 'note',
    summary: 'HubL runs the tags that it finds in a printed value. The options `escape` and `exact` each prevent that.',
    message: ({actual}) =>
      `HubL runs any \`{{ … }}\` that the data has in ${code(actual)}: set \`escape: 'html'\` or \`exact\``,
    wrong: {template: 'Hi {showvar: $NAME}', options: {target: 'hubl'}},
    right: {template: 'Hi {showvar: $NAME}', options: {target: 'hubl', exact: true}}
  }),
  'platform-name': rule<{actual: string; name: string}>({
    level: 'note',
    summary: 'In lower case, a variable has a name that HubSpot gives to data of its own.',
    message: ({actual, name}) =>
      `${code(actual)} reads HubSpot's own ${code(name)}; if you mean your own data, give it another name with \`rename\``,
    wrong: {template: '{showvar: $ACCOUNT.ID}', options: {target: 'hubl'}},
    right: {template: '{showvar: $ACCOUNT.ID}', options: {target: 'hubl', rename: {$ACCOUNT: 'custom.account'}}}
  }),
  'rename-conflict': rule<{actual: string; other: string; renamed: string}>({
    level: 'warning',
    summary: 'The option `rename` gives two variables one name, so the mail has one value where the preview has two.',
    message: ({actual, other, renamed}) =>
      `${code(actual)} and ${code(other)} both become ${code(renamed)}: give one of them another name in \`rename\``,
    wrong: {template: '{showvar: $A} {showvar: $B}', options: {target: 'liquid', rename: {$A: 'name', $B: 'name'}}},
    right: {template: '{showvar: $A} {showvar: $B}', options: {target: 'liquid', rename: {$A: 'name', $B: 'plan'}}}
  })
}
