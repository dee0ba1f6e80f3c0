import {compile} from 'mailcode'
import {runJobs, whyUnavailable} from '../../scripts/engines/engines.js'
import {serviceOptions, services} from '../support/mails.js'

const all = [
  {engine: 'velocity', target: 'velocity'},
  {engine: 'velocity2', target: 'velocity', optional: true},
  {engine: 'liquid', target: 'liquid'},
  {engine: 'liquidjs', target: 'liquid'},
  {engine: 'jinjava', target: 'hubl', optional: true},
  {engine: 'jinjava-two-pass', target: 'hubl', optional: true}
]

/** The engines to test. One that is not optional fails its tests where it is missing. ENGINES=a,b picks some. */
export const engines = all.filter(({engine, optional}) => {
  if (process.env.ENGINES && !process.env.ENGINES.split(',').includes(engine)) return false
  const why = optional && whyUnavailable(engine)
  if (why) console.log(`Not testing on ${engine}: ${why}`)
  return !why
})

export function lowerKeys(value) {
  if (Array.isArray(value)) return value.map(lowerKeys)
  if (value === null || typeof value !== 'object') return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key.toLowerCase(), lowerKeys(item)]))
}

/** Compiles each `{source, data, options}`, and gives it back with the `template` and the `text` that the engine makes of it. */
export function send({engine, target}, mails) {
  const jobs = mails.map(({source, data = {}, options}) => ({
    template: String(compile(source, {target, ...serviceOptions, ...options})),
    data: target === 'hubl' ? lowerKeys(data) : data,
    services
  }))
  return runJobs(engine, jobs).map(({out, error}, index) => ({
    ...mails[index],
    template: jobs[index].template,
    text: out ?? `The engine failed: ${error}`
  }))
}
