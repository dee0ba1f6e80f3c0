// The fixtures have run on Jinjava. After a change, verify and rewrite them: `UPDATE_FIXTURES=1 npm run test:engines`.
import {readFileSync} from 'node:fs'
import {compile} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {serviceOptions} from '../support/mails.js'

const read = (path) => readFileSync(path, 'utf8')
const hubl = (source, options) => String(compile(source, {target: 'hubl', ...serviceOptions, ...options}))

for (const {source, options, template} of JSON.parse(read('test/fixtures/hubl.json'))) {
  test(source, () => assert.is(hubl(source, options), template))
}

test('the example order mail', () =>
  assert.is(hubl(read('docs/examples/order.html')), read('test/fixtures/order.hubl.html')))

test.run()
