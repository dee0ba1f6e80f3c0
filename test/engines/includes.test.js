import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {inclusions} from '../support/includes.js'
import {engines, send} from './support.js'

for (const backend of engines) {
  test(`${backend.engine} gives includes and layouts their meaning`, () => {
    assert.equal(
      send(backend, inclusions).filter(({text, wanted}) => text !== wanted),
      []
    )
  })
}

test.run()
