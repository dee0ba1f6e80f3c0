import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {dates, zonedDates} from '../support/dates.js'
import {engines, send} from './support.js'

for (const backend of engines) {
  test(`${backend.engine} shows names, text and epoch numbers in dates`, () => {
    const now = {source: '{showdate: "l, j F Y" locale="de"}'}
    const mails = send(backend, [now, ...dates, ...(backend.target === 'liquid' ? [] : zonedDates)])
    assert.match(mails.shift().text, /^(?:\w+tag|Mittwoch), \d\d? \p{L}+ \d{4}$/u)
    assert.equal(
      mails
        .filter(({text, wanted}) => text !== wanted)
        .map(({source, text, wanted}) => [source, text, wanted].join(' | ')),
      []
    )
  })
}

test.run()
