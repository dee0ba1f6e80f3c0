import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {additions} from '../support/additions.js'
import {engines, send} from './support.js'

for (const backend of engines) {
  test(`${backend.engine} gives \`default=\`, \`linebreaks:\` and \`trimLines\` their meaning`, () => {
    const exact = additions.map((mail) => ({...mail, options: {...mail.options, exact: true}}))
    const list = {source: '{showvar: $L default="missing"}', data: {L: []}}
    const mails = send(backend, [...additions, ...exact, list])
    // Engines print a list in their own ways.
    assert.not.match(mails.pop().text, /missing|engine failed/)
    assert.equal(
      mails.filter(({text, wanted}) => text !== wanted),
      []
    )
  })
}

test.run()
