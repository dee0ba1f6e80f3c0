import {readFileSync, writeFileSync} from 'node:fs'
import {check, render} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {serviceOptions} from '../support/mails.js'
import {meanings} from '../support/meanings.js'
import {engines, send} from './support.js'

const order = {
  source: readFileSync('docs/examples/order.html', 'utf8'),
  data: JSON.parse(readFileSync('docs/examples/order.json', 'utf8'))
}
const squeeze = (text) => text.replace(/\s+/g, ' ')

for (const backend of engines) {
  const {engine, target} = backend
  test(`${engine} gives each command its meaning`, () => {
    const supported = meanings.filter(
      ({source, options}) => !check(source, {target, ...serviceOptions, ...options}).messages.some(({fatal}) => fatal)
    )
    assert.is(meanings.length - supported.length, {velocity: 0, hubl: 3, liquid: 8}[target])
    const mails = send(backend, supported)
    assert.equal(
      mails.filter(({text, wanted}) => text !== wanted),
      []
    )
    // Only what has just passed on Jinjava becomes the fixture that is compared where Jinjava is missing.
    if (target === 'hubl' && process.env.UPDATE_FIXTURES) {
      const verified = mails.map(({source, options, template}) => ({source, options, template}))
      writeFileSync('test/fixtures/hubl.json', `${JSON.stringify(verified, undefined, 2)}\n`)
    }
  })

  test(`${engine} sends the example order mail`, () => {
    const [{text, template}] = send(backend, [order])
    assert.is(squeeze(text), squeeze(String(render(order.source, order.data, {escape: 'none'}))))
    if (target === 'hubl' && process.env.UPDATE_FIXTURES) writeFileSync('test/fixtures/order.hubl.html', template)
  })

  test(`${engine} shows a whole float without a fraction`, () => {
    // JSON from JavaScript has no `5.0`, so the template's own code makes one.
    const set = {velocity: '#set($a = 5.0)', hubl: '{% set a = 5.0 %}', liquid: '{% assign a = 5.0 %}'}[target]
    const source = `{code: "Mailcode"}${set}{code}{showvar: $a}{if variable: $a == "5"}={end}`
    assert.is(send(backend, [{source, options: {exact: true}}])[0].text, '5=')
  })

  if (target !== 'liquid') continue
  test(`${engine} shows the time of sending`, () => {
    const before = new Date().getUTCFullYear()
    const [{text}] = send(backend, [{source: '{showdate: "Y"}'}])
    assert.ok([before, new Date().getUTCFullYear()].includes(Number(text)), text)
  })
}

test.run()
