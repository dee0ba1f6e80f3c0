// What a sending system makes of a built project is what `merge` gives.
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {runJobs} from '../../scripts/engines/engines.js'
import {inFolder} from '../support/cli.js'
import {engines, lowerKeys} from './support.js'

const files = {subject: '.subject.txt', html: '.html', text: '.txt'}

for (const {engine, target} of engines) {
  test(
    `${engine} sends the starter project as merge does`,
    inFolder({}, ({run, read}) => {
      run('init')
      assert.is(run(`build --frail --target ${target}`).code, 0)
      const cases = ['order.md', 'welcome.html'].flatMap((mail) => {
        const name = mail.split('.')[0]
        const sample = JSON.parse(read(`mails/${name}.json`))
        const awkward = {
          ...sample,
          VOUCHER: '',
          CUSTOMER: {NAME: 'O\'Neil & "Co" <b>\r\n$x #if', EMAIL: 'a+b@example.org'}
        }
        return [sample, awkward].flatMap((data) => {
          const merged = JSON.parse(run(`merge mails/${mail} --data -`, {input: JSON.stringify(data)}).out)
          return Object.entries(files).map(([part, extension]) => ({
            template: String(read(`build/${target}/${name}${extension}`)),
            data: target === 'hubl' ? lowerKeys(data) : data,
            wanted: merged[part]
          }))
        })
      })
      assert.equal(
        runJobs(engine, cases),
        cases.map(({wanted}) => ({out: wanted}))
      )
    })
  )
}

test.run()
