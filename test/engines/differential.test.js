// Random templates must give the renderer's text on each engine. SEED and RUNS change the sample.
import fc from 'fast-check'
import {check, render} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {bills, data, projects, serviceOptions, settings, templates, texts} from '../support/mails.js'
import {engines, send} from './support.js'

const seed = Number(process.env.SEED ?? 1)
const numRuns = Number(process.env.RUNS ?? 2000)

/** The promise covers data that the renderer has no doubt about; a missing value is no doubt. */
function sample(target, exact) {
  const rich = {velocity: 'all', hubl: true, liquid: false}[target]
  const alone = fc.tuple(fc.oneof(texts, templates(rich)), data)
  const project = fc.tuple(projects(rich), data).map(([[source, includes], values]) => [source, values, includes])
  const mail = fc.tuple(fc.oneof({weight: 6, arbitrary: alone}, project, bills), settings)
  return fc
    .sample(mail, {seed: seed + Number(exact), numRuns})
    .flatMap(([[source, given, includes], [chosen, fit]]) => {
      const values = fit(given)
      const options = {...chosen, exact, includes}
      if (includes && copiesSetRecord({source, options}, target)) return []
      const file = render(source, values, {...serviceOptions, ...chosen, includes})
      const doubtful = file.messages.some(({ruleId}) => ruleId === 'invalid-value' || ruleId === 'ambiguous-value')
      // Without `exact`, HubL runs the tags in a value.
      const runsData = target === 'hubl' && !exact && /\{[{%#]/.test(JSON.stringify(values))
      return doubtful || runsData ? [] : [{source, data: values, options, wanted: String(file)}]
    })
}

/** A parameter may need a copy of a record with a key that is set, which HubL and Liquid refuse. */
function copiesSetRecord({source, options}, target) {
  const {messages} = check(source, {target, ...serviceOptions, ...options})
  return messages.some(({ruleId, reason}) => ruleId === 'target-unsupported' && reason.includes('record as a whole'))
}

/** Plain output may miss a sum or a number's spelling only where a note says so. */
function hasNote({source, options}, target) {
  const {messages} = check(source, {target, ...serviceOptions, ...options})
  return messages.some(({ruleId}) => ruleId === 'inexact-output')
}

/** Removes just the differences that plain output is documented to have. */
const plain = {
  // A directive takes the line that it has to itself with it.
  velocity: (text) => text.replace(/\s+/g, ' ').trim(),
  liquid: (text) =>
    text
      .replace(/5\.0e-05|5(?:\.0)?e-0?7/g, (small) => Number(small).toFixed(Number(small.at(-1))))
      .replaceAll('&#34;', '&quot;')
      .replaceAll('&#39;', "'")
      .replace(/%(?:25)*(2[1789A]|7E)/g, (_, hex) => decodeURIComponent(`%${hex}`)),
  hubl: (text) => text.replaceAll('&lbrace;', '{').replaceAll('&rbrace;', '}')
}

for (const backend of engines) {
  for (const exact of [true, false]) {
    test(`${backend.engine} gives the renderer's text${exact ? ', byte for byte' : ''}`, () => {
      const mails = send(backend, sample(backend.target, exact))
      assert.ok(mails.length > numRuns * 0.8, `only ${mails.length} of ${numRuns} mails were compared`)
      const seen = exact ? (text) => text : plain[backend.target]
      const different = mails.filter(({text, wanted}) => seen(text) !== seen(wanted))
      const wrong = different
        .filter((mail) => exact || mail.text.startsWith('The engine failed') || !hasNote(mail, backend.target))
        .sort((a, b) => a.source.length - b.source.length)
      for (const mail of wrong.slice(0, 2)) console.log(JSON.stringify(mail, undefined, 1))
      assert.is(wrong.length, 0, `${wrong.length} of ${mails.length} mails differ`)
      assert.ok(different.length < mails.length * 0.15, `a note excuses ${different.length} of ${mails.length} mails`)
    })
  }
}

test.run()
