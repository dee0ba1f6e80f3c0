import fc from 'fast-check'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {places} from '../support/places.js'
import {misread, readMails} from '../support/readers.js'
import {engines, send} from './support.js'

for (const backend of engines) {
  test(`${backend.engine} encodes and escapes a value for where it stands`, () => {
    assert.equal(
      send(backend, places).filter(({text, wanted}) => text !== wanted),
      []
    )
  })

  test(`${backend.engine} writes random values so that their reader gets them back`, () => {
    const sample = fc.sample(readMails, {seed: Number(process.env.SEED ?? 1), numRuns: 600})
    assert.equal(misread(send(backend, sample)).slice(0, 2), [])
  })

  test(`${backend.engine} never runs escaped data`, () => {
    const sources = ['{showurl: no-tracking:}{showvar: $V}{showurl}', '{shownumber: $V}', '{showdate: $V}']
    const data = {V: '{{ secret }}$SECRET', SECRET: 's3'}
    for (const {text} of send(
      backend,
      sources.map((source) => ({source, data, options: {escape: 'html'}}))
    )) {
      assert.is(text.replaceAll('&lbrace;', '{').replaceAll('&rbrace;', '}'), data.V)
    }
  })

  if (backend.engine !== 'liquid') continue
  test('Ruby takes the deepest blocks that compile', () => {
    const nested = (opener, count) => `${opener.repeat(count)}x${'{end}'.repeat(count)}`
    const sources = [nested('{if not-empty: $L}', 100), nested('{for: $I in: $L}', 99)]
    const mails = send(
      backend,
      sources.map((source) => ({source, data: {L: [1]}}))
    )
    assert.equal(
      mails.map(({text}) => text),
      ['x', 'x']
    )
  })
}

test.run()
