import {code, rule, type Example} from './rule.js'

const inProject = (path: string, template: string, project: Record<string, string> = {}): Example => ({
  path,
  template,
  project
})
const mjml = (body: string): string => `<mjml><mj-body>${body}</mj-body></mjml>`
const subject = '---\nsubject: Hi\n---\n'

/** What is found while a project's mails are built. */
export const projectRules = {
  'invalid-front-matter': rule<{why: string}>({
    level: 'error',
    summary: 'The front matter of a mail cannot be read, or has a misspelt key.',
    message: ({why}) => `Cannot read the front matter: ${why}`,
    wrong: inProject('a.md', '---\nsubject: Hi\nlayot: _base.html\n---\nHi'),
    right: inProject('a.md', `${subject}Hi`)
  }),
  'unused-front-matter': rule<{actual: string}>({
    level: 'note',
    summary: 'The front matter has a key that a build has no use for.',
    message: ({actual}) =>
      `${code(actual)} is ignored: the keys are \`subject\`, \`preheader\`, \`to\`, \`layout\` and \`locale\``,
    wrong: inProject('a.md', '---\nsubject: Hi\nfrom: shop@example.org\n---\nHi'),
    right: inProject('a.md', `${subject}Hi`)
  }),
  'included-front-matter': rule({
    level: 'note',
    summary:
      'An included file or a layout has front matter, which is left out. It is a warning where that names a layout.',
    message: () => 'This front matter is ignored, since only that of the mail itself counts',
    wrong: inProject('a.md', `${subject}{include: "_bye.md"}`, {'_bye.md': `${subject}Bye`}),
    right: inProject('a.md', `${subject}{include: "_bye.md"}`, {'_bye.md': 'Bye'})
  }),
  'two-preheaders': rule({
    level: 'warning',
    summary: 'A mail has both a `preheader` and an `<mj-preview>`, and mail clients would show one after the other.',
    message: () => 'This mail has an `<mj-preview>` too, and both would be shown: remove one of them',
    wrong: inProject(
      'a.mjml',
      '---\npreheader: Hi\n---\n<mjml><mj-head><mj-preview>Hi</mj-preview></mj-head><mj-body></mj-body></mjml>'
    ),
    right: inProject('a.mjml', `---\npreheader: Hi\n---\n${mjml('')}`)
  }),
  'missing-subject': rule({
    level: 'note',
    summary: 'A mail has no subject, so no `.subject.txt` is written for it.',
    message: () => 'This mail has no subject: start it with the lines `---`, `subject: …` and `---`',
    wrong: inProject('a.md', 'Hi'),
    right: inProject('a.md', `${subject}Hi`)
  }),
  'invalid-mail': rule<{why: string}>({
    level: 'error',
    summary:
      'The files of a mail do not fit together, its sample data cannot be read, or a tool that it needs is missing.',
    message: ({why}) => `Cannot build this mail: ${why}`,
    wrong: inProject('a.md', `${subject}Hi`, {'a.json': '[]'}),
    right: inProject('a.md', `${subject}Hi`, {'a.json': '{}'})
  }),
  'unconverted-markdown': rule<{actual: string}>({
    level: 'warning',
    summary: 'An HTML or MJML file includes Markdown. Includes are expanded first, so that is sent as it is written.',
    message: ({actual}) =>
      `${code(actual)} is Markdown, which is not converted here: write it as HTML, which Markdown mails can include too`,
    wrong: inProject('a.html', `${subject}{include: "_bye.md"}`, {'_bye.md': '**Bye**'}),
    right: inProject('a.html', `${subject}{include: "_bye.html"}`, {'_bye.html': '<b>Bye</b>'})
  }),
  'extra-table-cell': rule<{columns: number}>({
    level: 'warning',
    summary: 'A row of a Markdown table has more cells than its head, and Markdown leaves those out.',
    message: ({columns}) =>
      `This cell is left out, since the head of its table has only ${columns}: add a column, write a bar as \`\\|\`, or end the table with a blank line`,
    wrong: inProject('a.md', `${subject}| A |\n| - |\n| 1 | 2 |`),
    right: inProject('a.md', `${subject}| A | B |\n| - | - |\n| 1 | 2 |`)
  }),
  'invalid-mjml': rule<{why: string}>({
    level: 'warning',
    summary: "MJML's own check has found a fault. It may leave out what it does not understand.",
    message: ({why}) => `MJML says: ${why}`,
    wrong: inProject('a.mjml', subject + mjml('<mj-section colour="red" />')),
    right: inProject('a.mjml', subject + mjml('<mj-section background-color="red" />'))
  }),
  'dropped-by-mjml': rule<{why: string}>({
    level: 'error',
    summary: 'Content stands where MJML leaves it out, or a component is not closed.',
    message: ({why}) => `MJML would lose content here, since ${why}`,
    wrong: inProject('a.mjml', subject + mjml('<mj-section><mj-column>Hi</mj-column></mj-section>')),
    right: inProject('a.mjml', subject + mjml('<mj-section><mj-column><mj-text>Hi</mj-text></mj-column></mj-section>'))
  }),
  'css-not-inlined': rule<{selector?: string}>({
    level: 'note',
    summary:
      'A command chooses a class, an ID, an attribute or the position of an element, so it is not known which rules of a style sheet apply.',
    message: ({selector}) =>
      selector
        ? `The rule for ${code(selector)} stays in \`<style>\`, since this command decides what it matches; put a condition in \`style\` to reach every mail client`
        : 'No CSS is inlined into this element and its content, since a command decides which rules apply; put the condition in `style` to reach every mail client',
    wrong: inProject('a.html', `${subject}<style>.a {color: red}</style><p class="{if: $A}a{end}">Hi</p>`),
    right: inProject('a.html', `${subject}<p style="{if: $A}color: red{end}">Hi</p>`)
  }),
  'mail-clipped': rule<{kilobytes: number}>({
    level: 'warning',
    summary: 'With its sample data, the HTML of a mail is larger than the 102 KB that Gmail shows.',
    message: ({kilobytes}) =>
      `This mail has ${kilobytes} KB with its sample data, and Gmail hides all after 102 KB: make it shorter`,
    wrong: inProject(
      'a.html',
      `${subject}{setvar: $A = "a"}{for: $I in: $L}{setvar: $A = "" + $A + $A + $A + $A}{end}{showvar: $A}`,
      {'a.json': '{"L": [1, 2, 3, 4, 5, 6, 7, 8, 9]}'}
    ),
    right: inProject('a.html', `${subject}{for: $I in: $L}{showvar: $I}{end}`, {'a.json': '{"L": [1, 2, 3]}'})
  })
}
