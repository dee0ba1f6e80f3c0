import {code, rule} from './rule.js'

const liquid = {target: 'liquid'}
const link = '{showurl: "hero"}https://example.org{showurl}'

/** What the targets, the renderer and the safeguard find. */
export const mailRules = {
  'target-unsupported': rule<{target: string; what: string; instead: string}>({
    level: 'error',
    mayWarn: true,
    summary: "The target cannot give the same text as the others. `unsupported: 'warn'` makes this a warning.",
    message: ({target, what, instead}) => `${target} cannot ${what}: ${instead}`,
    wrong: {template: '{showdate: $DATE timezone="Europe/Paris"}', options: liquid},
    right: {template: '{showdate: $DATE}', options: liquid}
  }),
  'target-differs': rule<{why: string}>({
    level: 'warning',
    summary: 'Targets may give different results here, and the compiler cannot hide it.',
    message: ({why}) => `Targets may differ here: ${why}`,
    wrong: {template: '{setvar: $HALF = $COUNT / 2}', options: liquid},
    right: {template: '{setvar: $HALF = $COUNT * 0.5}', options: liquid}
  }),
  'target-syntax-in-text': rule<{actual: string; target: string; language: string}>({
    level: 'warning',
    summary: "Text looks like the target's own tag. It is escaped, so the recipient sees it as written.",
    message: ({actual, target, language}) =>
      `${code(actual)} looks like ${target}, but is sent as text; to run it, put it in \`{code: "${language}"}\` or set \`rawText: true\``,
    wrong: {template: 'Hi {{ name }}', options: liquid},
    right: {template: 'Hi {code: "Liquid"}{{ name }}{code}', options: liquid}
  }),
  'ambiguous-url': rule({
    level: 'warning',
    summary: 'A value follows an `if` that leaves a URL open in only some of its branches. It is URL-encoded in all.',
    message: () => 'This value is URL-encoded, but is in a URL only after some branches: move it into the branches',
    wrong: {template: '{if empty: $URL}https://example.org{end}{showvar: $URL}', options: liquid},
    right: {template: '{if empty: $URL}https://example.org{else}{showvar: $URL}{end}', options: liquid}
  }),
  'code-left-out': rule<{actual: string}>({
    level: 'warning',
    summary: 'A `code` block is for another target.',
    message: ({actual}) => `This block is for ${code(actual)}, and is left out`,
    wrong: {template: '{code: "HubL"}{{ site }}{code}', options: liquid},
    right: {template: '{code: "Liquid"}{{ site }}{code}', options: liquid}
  }),
  'link-untracked': rule({
    level: 'warning',
    summary: 'A link asks for tracking, but no option says how links are tracked.',
    message: () => 'This link is not tracked: set the option `trackingUrl`, or add `no-tracking:`',
    wrong: {template: link, options: liquid},
    right: {template: link, options: {...liquid, trackingUrl: 'https://t.example/{id}?to={url}'}}
  }),
  'missing-option': rule<{what: string; option: string}>({
    level: 'error',
    summary: 'The renderer needs a snippet, a key, a link shortener or the time, and no option gives it.',
    message: ({what, option}) => `Cannot render ${what}: the option \`${option}\` does not give it`,
    wrong: {template: '{showsnippet: $footer}', data: {}},
    right: {template: '{showsnippet: $footer}', data: {}, options: {snippets: {footer: 'Bye'}}}
  }),
  'missing-variable': rule<{actual: string}>({
    level: 'warning',
    summary: 'The data has no such variable, so nothing is shown. `strict` makes this an error.',
    message: ({actual}) => `The data has no ${code(actual)}`,
    wrong: {template: '{showvar: $NAME}', data: {name: 'Ann'}},
    right: {template: '{showvar: $NAME}', data: {NAME: 'Ann'}}
  }),
  'invalid-value': rule<{name: string; actual: string; wanted: string}>({
    level: 'warning',
    summary: 'A value in the data is not what the command needs, and is shown as it is. `strict` makes this an error.',
    message: ({name, actual, wanted}) => `Expected ${wanted} in ${code(name)}, but found ${code(actual)}`,
    wrong: {template: '{shownumber: $TOTAL}', data: {TOTAL: 'twelve'}},
    right: {template: '{shownumber: $TOTAL}', data: {TOTAL: 12}}
  }),
  'placeholder-lost': rule<{actual: string}>({
    level: 'error',
    summary: 'A tool removed or changed the placeholder of a command. `partial` allows this.',
    message: ({actual}) => `${code(actual)} was lost: its placeholder is no longer in the text`,
    wrong: {template: 'Hi {showvar: $NAME}', restore: 'Hi'},
    right: {template: 'Hi {showvar: $NAME}', restore: '<p>Hi %1</p>'}
  }),
  'placeholder-calculated': rule<{actual: string; how: string}>({
    level: 'error',
    summary: 'A tool calculated with the placeholder of a command, as MJML does with sizes, so its result is wrong.',
    message: ({actual, how}) =>
      `A tool needs the value of ${code(actual)} before there is one, and ${how}: write a fixed value, or put a condition round the whole element`,
    wrong: {template: '<img height="{showvar: $H}">', restore: '<img style="height:%1px" height="NaN">'},
    right: {template: '<img height="{showvar: $H}">', restore: '<img style="height:%1px" height="%1">'}
  }),
  'emphasis-lost': rule<{actual: string; sign: string}>({
    level: 'error',
    summary: 'A Markdown parser took a placeholder for part of a word, and left the emphasis beside it as signs.',
    message: ({actual, sign}) =>
      `Markdown did not read the ${code(sign)} next to ${code(actual)} as emphasis: give \`safeguard\` the option \`markdown: true\`, without \`comments\` or \`delimiter\``,
    wrong: {template: '**Total:**{showvar: $SUM}', restore: '<p>**Total:**%1</p>'},
    right: {template: '**Total:** {showvar: $SUM}', restore: '<p><strong>Total:</strong> %1</p>'}
  }),
  'blocks-changed': rule<
    {actual: string} & (
      {how: string} | {overlaps: string} | {loses: string} | {leaves: string} | {reads: string; instead: string}
    )
  >({
    level: 'error',
    mayWarn: true,
    summary:
      'A tool moved, repeated or dropped a command or the content of a block, so that the blocks no longer mean the same; or a block does not fit the Markdown or HTML round it.',
    message(facts) {
      const command = code(facts.actual)
      if ('how' in facts) return `The blocks changed: ${command} ${facts.how}`
      if ('reads' in facts) return `In the body of ${command}, Markdown reads ${facts.reads}: ${facts.instead}`
      if ('loses' in facts) return `${command} would be parted from ${facts.loses}`
      if ('leaves' in facts)
        return `${command} would leave ${facts.leaves} unfinished: give it a line of its own in the loop`
      return `The block of ${command} overlaps ${facts.overlaps}: put all its commands inside that, or all outside`
    },
    wrong: {template: '{if empty: $A}a{end}', restore: '%2 a %1'},
    right: {template: '{if empty: $A}a{end}', restore: '%1 <p>a</p> %2'}
  })
}
