import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {paths} from '../support/paths.js'
import {engines, send} from './support.js'

const mails = paths.map(([source, data, wanted, options]) => ({
  source,
  data,
  wanted,
  options: {exact: true, ...options}
}))

for (const backend of engines) {
  test(`${backend.engine} follows paths of any length`, () => {
    const wrong = send(backend, mails).filter(({text, wanted}) => text !== wanted)
    assert.equal(
      wrong.map(({source, text}) => `${source} gave ${text}`),
      []
    )
  })
}

test.run()
