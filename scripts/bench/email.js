// One shipping notice in four template languages. A section has 10 commands in about 1.9 KB; 30 sections make 57 KB.
const inEta = (name) => (name.startsWith('LINE.') ? name : `it.${name}`)

const dialects = {
  mailcode: {
    value: (name) => `{showvar: $${name}}`,
    encoded: (name) => `{showvar: $${name} urlencode:}`,
    choice: (name, value, yes, no) => `{if variable: $${name} == "${value}"}${yes}{else}${no}{end}`,
    present: (name, body) => `{if not-empty: $${name}}${body}{end}`,
    loop: (item, list, body) => `{for: $${item} in: $${list}}${body}{end}`
  },
  liquid: {
    value: (name) => `{{ ${name} }}`,
    encoded: (name) => `{{ ${name} | url_encode }}`,
    choice: (name, value, yes, no) => `{% if ${name} == "${value}" %}${yes}{% else %}${no}{% endif %}`,
    present: (name, body) => `{% if ${name} != blank %}${body}{% endif %}`,
    loop: (item, list, body) => `{% for ${item} in ${list} %}${body}{% endfor %}`
  },
  eta: {
    value: (name) => `<%= ${inEta(name)} %>`,
    encoded: (name) => `<%~ encodeURIComponent(${inEta(name)}) %>`,
    choice: (name, value, yes, no) => `<% if (${inEta(name)} === "${value}") { %>${yes}<% } else { %>${no}<% } %>`,
    present: (name, body) => `<% if (${inEta(name)}) { %>${body}<% } %>`,
    loop: (item, list, body) => `<% for (const ${item} of ${inEta(list)}) { %>${body}<% } %>`
  },
  handlebars: {
    value: (name) => `{{{${name}}}}`,
    encoded: (name) => `{{{encode ${name}}}}`,
    choice: (name, value, yes, no) => `{{#if (same ${name} "${value}")}}${yes}{{else}}${no}{{/if}}`,
    present: (name, body) => `{{#if ${name}}}${body}{{/if}}`,
    loop: (item, list, body) => `{{#each ${list} as |${item}|}}${body}{{/each}}`
  }
}

export const handlebarsHelpers = {same: (a, b) => a === b, encode: encodeURIComponent}

const style =
  'padding:10px 20px;color:#26251f;font-family:Georgia,Times,serif;font-size:15px;line-height:23px;text-align:left;'
const cell = (content) => `<td style="${style}">${content}</td>`
const row = (...cells) => `<tr>${cells.map(cell).join('')}</tr>\n`
const prose =
  'Our tea is weighed and sealed by hand in Zürich, so please allow a working day before the carrier collects it. '

function section({value, encoded, choice, present, loop}, index) {
  const link = `<a href="https://tea.example/item?code=${encoded('LINE.CODE')}">Show</a>`
  return [
    '<table role="presentation" border="0" width="100%" cellspacing="0" cellpadding="0">\n',
    row(`Dear ${value(`READER.NAME${index}`)},`),
    row(prose.repeat(6)),
    row(choice('PARCEL.STAGE', `stage${index % 2}`, 'The carrier has your parcel.', 'Your parcel is being packed.')),
    loop('LINE', 'LINES', row(value('LINE.TITLE'), link)),
    row(present(`READER.NAME${index}`, 'Reply to this mail if anything is amiss.')),
    '</table>\n'
  ].join('')
}

export function email(dialect, sections) {
  const body = Array.from({length: sections}, (_, index) => section(dialects[dialect], index)).join('')
  // A string read from a file is flat; one built from pieces is not.
  return Buffer.from(
    `<!doctype html>\n<html><head><style>p{margin:0} a{color:#1f4d3f}</style></head><body>\n${body}</body></html>\n`
  ).toString()
}

/** The same in Markdown, for the remark plugin. */
export function markdown(sections) {
  const {value, encoded, choice, present, loop} = dialects.mailcode
  const part = (index) =>
    [
      `## Dear ${value(`READER.NAME${index}`)}`,
      prose.repeat(14),
      choice('PARCEL.STAGE', 'packed', '\nThe carrier has your parcel.\n', '\nYour parcel is being *packed*.\n'),
      loop('LINE', 'LINES', `\n- [${value('LINE.TITLE')}](https://tea.example/item?code=${encoded('LINE.CODE')})\n`),
      `Thank you. ${present(`READER.NAME${index}`, 'Reply to this mail if anything is amiss.')}\n\n`
    ].join('\n\n')
  return Array.from({length: sections}, (_, index) => part(index)).join('')
}

export function recipient(sections) {
  return {
    READER: Object.fromEntries(Array.from({length: sections}, (_, index) => [`NAME${index}`, `Reader ${index}`])),
    PARCEL: {STAGE: 'stage0'},
    LINES: ['Sencha', 'Assam', 'Mint'].map((TITLE, index) => ({TITLE, CODE: `T-${index}/b`}))
  }
}
