import {code, rule, type Example} from './rule.js'

const mail = (body: string, project: Record<string, string> = {}): Example => ({
  path: 'a.html',
  template: `---\nsubject: Hi\n---\n${body}`,
  project
})
const hiddenByData = '<p style="{if: $A}display: none{end}">Hi</p>'

/** What is found while the text part of a mail is made from its HTML. */
export const textRules = {
  'text-part-needed': rule<{why: string; name: string}>({
    level: 'error',
    summary: 'No text part can be made from the HTML that is right for all data.',
    message: ({why, name}) =>
      `Cannot make the text part, since ${why}: change that, or write the text in ${code(name)}`,
    wrong: mail(hiddenByData),
    right: mail('{if: $A}{else}<p>Hi</p>{end}')
  }),
  'html-in-text-part': rule<{name: string}>({
    level: 'note',
    summary: 'A snippet with HTML, or a `raw:` value, goes into the text part as it is.',
    message: ({name}) => `Any HTML in this value shows in the text part as it is; to avoid that, write ${code(name)}`,
    wrong: mail('{showvar: $A raw:}'),
    right: mail('{showvar: $A raw:}', {'a.txt': '{showvar: $A_TEXT}'})
  })
}
