import {code, rule} from './rule.js'

const liquid = {target: 'liquid'}

const unsafePlaces = {
  unquoted: 'in an attribute without quotes, where a space starts another attribute: put quotes round it',
  tag: 'inside a tag, where data can add attributes: move it into an attribute with quotes, or write `&lt;` for a `<` of the text',
  event: 'in an attribute that is run as a script: move it into another attribute',
  script: 'in a script: move it out, or into a string of JSON-LD'
}

/** What follows from where a value stands in HTML or a URL. */
export const placeRules = {
  'value-as-host': rule({
    level: 'note',
    summary: 'A value is the host of a URL. It is URL-encoded, which is right for a bare domain and for nothing more.',
    message: () => 'This value is URL-encoded, so it can only be a domain: add `raw:` if it may have a port or a path',
    wrong: 'https://{showvar: $HOST}/orders',
    right: 'https://{showvar: $HOST raw:}/orders'
  }),
  'value-after-host': rule({
    level: 'warning',
    summary:
      'A value stands straight after the host of a URL. It is URL-encoded, so a `/` in it does not start a path.',
    message: () =>
      'This value is URL-encoded, so its `/` would become `%2F`: write the `/` before it, or add `raw:` for a whole path',
    wrong: 'https://shop.example{showvar: $PATH}',
    right: 'https://shop.example{showvar: $PATH raw:}'
  }),
  'unencoded-value': rule({
    level: 'warning',
    summary:
      'A value stands in the query of a link that does not start with `http`, where it is not URL-encoded unasked.',
    message: () =>
      'This value is not URL-encoded, so a `&` or `+` in it would break the link: add `urlencode:`, or `raw:` if it is encoded already',
    wrong: '<a href="{showvar: $BASE}/reset?email={showvar: $EMAIL}">',
    right: '<a href="{showvar: $BASE}/reset?email={showvar: $EMAIL urlencode:}">'
  }),
  'unsafe-place': rule<{place: keyof typeof unsafePlaces}>({
    level: 'warning',
    summary: "With `escape: 'html'`, a value stands where no escaping keeps data from changing the HTML round it.",
    message: ({place}) => `No escaping makes a value safe ${unsafePlaces[place]}`,
    wrong: {template: '<img alt={showvar: $NAME}>', options: {escape: 'html'}},
    right: {template: '<img alt="{showvar: $NAME}">', options: {escape: 'html'}}
  }),
  'unescaped-value': rule<{actual: string}>({
    level: 'note',
    summary:
      'An HTML mail is compiled without the option `escape`. The preview escapes values, and this output does not.',
    message: ({actual}) =>
      `${code(actual)} goes into HTML as it is, so a \`<\` or \`"\` in the data becomes markup: set \`escape: 'html'\``,
    wrong: {template: '<p>{showvar: $NAME}</p>', options: liquid},
    right: {template: '<p>{showvar: $NAME}</p>', options: {...liquid, escape: 'html'}}
  })
}
