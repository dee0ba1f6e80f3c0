import {DateTime} from 'luxon'
import {check, createRenderer, render, validateDateFormat} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {dates, zonedDates} from '../support/dates.js'
import {rulesOf, underlined} from '../support/problems.js'

for (const {source, data, options, wanted} of [...dates, ...zonedDates]) {
  test(`${source} with ${data.D}`, () => assert.is(String(render(source, data, {escape: 'none', ...options})), wanted))
}

test('the calendar and the zones agree with luxon', () => {
  const hours = Array.from({length: 200}, (_, index) => Date.UTC(2026, 2, 27) + index * 1_800_000 - (index % 2))
  const centuries = Array.from({length: 200}, (_, index) => -9e12 + index * 98_765_432_101)
  for (const zone of ['UTC', 'Europe/Berlin', 'America/St_Johns', 'Australia/Lord_Howe']) {
    const show = createRenderer('{showdate: $D "D Y-m-d H:i:s.v"}', {timezone: zone})
    for (const time of [...hours, ...centuries]) {
      const wanted = DateTime.fromMillis(time, {zone, locale: 'en-US'}).toFormat('EEE yyyy-MM-dd HH:mm:ss.SSS')
      assert.is(String(show({D: new Date(time)})), wanted)
    }
  }
})

test('a day without a midnight starts when its clocks do', () => {
  const shown = render('{showdate: $D "j H:i" timezone="America/Sao_Paulo"}', {D: '2018-11-04'})
  assert.is(String(shown), '4 01:00')
})

test('a day or time that does not exist is shown as it is', () => {
  for (const D of ['2026-02-29', '2026-13-01', '2026-04-31', '2026-03-05T24:00', '2026-03-05T10:00+19:00']) {
    const file = render('{showdate: $D}', {D})
    assert.equal([String(file), file.messages.length], [D, 1])
  }
})

test('an unknown locale is an error', () => {
  for (const locale of ['xx', 'german', '', 'de DE', 'und']) {
    const source = `{showdate: $D "F" locale="${locale}"}`
    assert.equal(underlined(source, check(source)), [['unknown-locale', `"${locale}"`]])
    assert.equal(rulesOf(check('x', {locale})), ['invalid-option'])
  }
})

test("another system's notation is refused although its letters are signs", () => {
  for (const format of ['YYYY-MM-DD', 'DD/MM', 'D/M/Y', 'MMMM d, yyyy']) {
    assert.match(validateDateFormat(format), "another system's notation")
  }
  assert.not.match(validateDateFormat('D, dd M'), 'write')
  assert.match(validateDateFormat('Y\\'), 'ends in a backslash')
})

test.run()
