// Text that looks like a tag stays text wherever it stands, also where an engine renders its own output again.
import {render} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {serviceOptions} from '../support/mails.js'
import {engines, send} from './support.js'

const texts = ['{% endraw %}', '{% if %}', '{{ a }}', '{{ ( }}', '{# a', 'a{', '{', '{{{%', '\\ {% a %}']
const data = {A: 'a', N: 1234.5, D: '2026-07-01', L: [{K: 'a'}, {K: 'b'}]}
const number = '{shownumber: $N "1,000.00"}'

/** Each place makes a template of a text whose braces are escaped. */
const places = [
  (text) => `{if variable: $A != "${text}"}${number}{end}`,
  (text) => `{if empty: $A}{elseif contains: $A "${text}"}{else}{showdate: $D "Y"}{end}`,
  (text) => `{setvar: $X = "x"}{if not-empty: $A}{if variable: $A != "${text}"}{showvar: $X}{end}{end}`,
  (text) => `{setvar: $X = "${text}"}{if variable: $A != $X}${number}{end}`,
  (text) => `{setvar: $X = "${text}"}{showvar: $X}{showvar: $A}%{showvar: $X}#`,
  (text) => `{setvar: $X = "${text}"}{if begins-with: $X "${text}"}b{end}{if ends-with: $X "${text}"}e{end}`,
  (text) => `{for: $I in: $L}{setvar: $X = "${text}"}{if variable: $I.K != $X}${number}{end}{end}{showvar: $X}`,
  (text) => `{if list-contains: $L.K "${text}" "b"}${number}{end}`,
  (text) => `{showurl: no-tracking: "q=1"}https://example.org/${text}{showvar: $A}{showurl}`,
  (text) => `{showurl: "id"}https://example.org/{showvar: $MISSING default="${text}"}{showurl}`,
  (text) => `{if not-empty: $A}{showurl: "id"}{shownumber: $N default="${text}"}{showurl}{end}`
]
const sources = [
  ...places.flatMap((place) => texts.map((text) => place(text.replace(/[{}]/g, '\\$&')))),
  String.raw`{showdate: $D "Y \\{\% \%\\}"}{showvar: $A}`,
  '{setvar: $X = "%7B%23a%7B"}{showvar: $X urldecode:}{showvar: $A}',
  '{setvar: $X = $MISSING}{setvar: $Y = 5}{showvar: $X urldecode:}{showvar: $Y urldecode:}'
]
const settings = [
  {exact: true, escape: 'none'},
  {exact: true, escape: 'html'},
  {exact: false, escape: 'none'},
  {exact: false, escape: 'html'}
]
const mails = settings.flatMap((options) =>
  sources.map((source) => ({
    source,
    data,
    options,
    wanted: String(render(source, data, {...serviceOptions, escape: options.escape}))
  }))
)
const withBraces = (text) => text.replaceAll('&lbrace;', '{').replaceAll('&rbrace;', '}')

for (const backend of engines.filter(({target}) => target === 'hubl')) {
  test(`${backend.engine} keeps the braces of literals and links as text`, () => {
    const wrong = send(backend, mails).filter(
      ({text, wanted, options}) => (options.exact ? text : withBraces(text)) !== wanted
    )
    assert.equal(
      wrong.map(({source, options, text}) => `${source} with ${JSON.stringify(options)} gave ${text}`),
      []
    )
  })
}

test.run()
