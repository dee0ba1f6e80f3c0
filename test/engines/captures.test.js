// HubL captures a link's text in a block of its own. What is set in there must hold, in the link and after it.
import {render} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {serviceOptions} from '../support/mails.js'
import {engines, send} from './support.js'

const data = {A: 'a', L: [{K: 'a'}, {K: 'b'}]}
const link = (body) => `{showurl: "id"}https://example.org/${body}{showurl}`
const bodies = [
  '{setvar: $X = 2.5}{showvar: $X}',
  '{showvar: $X}{setvar: $X = "x"}',
  '{setvar: $R.K = "x"}{showvar: $R.K}',
  '{if not-empty: $A}{setvar: $X = "x"}{end}{showvar: $X}'
]
const sources = [
  ...bodies.map(link).flatMap((text) => [text, `{if not-empty: $A}${text}{end}`, `{for: $I in: $L}${text}{end}`]),
  `{for: $I in: $L}${link('{setvar: $I.K = "x"}{showvar: $I.K}')}{showvar: $I.K}{end}`
].map((source) => `${source}[{showvar: $X}{showvar: $R.K}]`)
const mails = sources.map((source) => ({
  source,
  data,
  options: {exact: true, escape: 'none'},
  wanted: String(render(source, data, {...serviceOptions, escape: 'none'}))
}))

for (const backend of engines.filter(({target}) => target === 'hubl')) {
  test(`${backend.engine} keeps what is set inside a link`, () => {
    const wrong = send(backend, mails).filter(({text, wanted}) => text !== wanted)
    assert.equal(
      wrong.map(({source, text}) => `${source} gave ${text}`),
      []
    )
  })
}

test.run()
